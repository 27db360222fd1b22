#include "core/io/formats/markup_exports.h"
#include "core/io/formats/workbooks/workbook_builder.h"
#include "core/io/refusal.h"
#include "core/io/translation.h"

#include <QRegularExpression>

#include <map>

namespace plateau {
namespace {

struct HtmlCell {
    CellRange range;
    std::string text = {};
    /// What Jira's icons for the type and the priority stand for.
    std::string pictured = {};
};

struct HtmlTable {
    std::string id;
    std::vector<HtmlCell> cells = {};
    int row = -1;
    int nextColumn = 0;
    bool isInCell = false;
    /// The last row that a cell from above covers, for each column.
    std::map<int, int> coveredUntil = {};
};

/// A table inside a cell is a table of its own, and no part of that cell's text.
class HtmlTableReader : public MarkupHandler {
public:
    explicit HtmlTableReader(const Progress& progress) : m_progress(progress) {}

    void start(const MarkupTag& tag) override
    {
        if (tag.name == "table") {
            m_open.push_back(m_tables.size());
            m_tables.push_back({std::string(tag["id"])});
        } else if (tag.name == "br" || tag.name == "p" || tag.name == "div" || tag.name == "li") {
            text(" ");
        } else if (!m_open.empty()) {
            startInTable(m_tables[m_open.back()], tag);
        }
    }

    void end(std::string_view name) override
    {
        if (!m_open.empty() && name == "table")
            m_open.pop_back();
        else if (!m_open.empty() && (name == "td" || name == "th"))
            m_tables[m_open.back()].isInCell = false;
    }

    void text(std::string_view piece) override
    {
        const bool isInCell = !m_open.empty() && m_tables[m_open.back()].isInCell;
        std::string& target = isInCell ? m_tables[m_open.back()].cells.back().text : m_prose;
        for (const char c : piece) {
            if (static_cast<unsigned char>(c) > ' ')
                target += c;
            else if (!target.ends_with(' '))
                target += ' ';
        }
    }

    std::vector<Sheet> finish()
    {
        // Jira's own table is the export; any others are its banner, or stand in a description.
        const bool hasIssueTable = std::ranges::count(m_tables, "issuetable", &HtmlTable::id) > 0;
        WorkbookBuilder book;
        int number = 0;
        for (const HtmlTable& table : m_tables) {
            ++number;
            if (table.row < 1 || (hasIssueTable && table.id != "issuetable")) {
                for (const HtmlCell& cell : table.cells)
                    m_prose += ' ' + cell.text;
                continue;
            }
            book.startSheet(table.id.empty() ? std::to_string(number) : table.id, false);
            for (const HtmlCell& cell : table.cells) {
                book.putText(cell.range.firstRow, cell.range.firstColumn,
                             trimmed(cell.text).empty() ? cell.pictured : cell.text);
                book.merge(cell.range);
            }
        }
        std::vector<Sheet> sheets = book.finish();
        if (sheets.empty())
            throw Refusal(Text::tr("This is a web page without a table, whatever its name says. Did the download ask "
                                   "for a login? Export as CSV or JSON."));
        const std::int64_t total = statedTotal();
        for (Sheet& sheet : sheets)
            sheet.paging.statedTotal = total;
        return sheets;
    }

private:
    void startInTable(HtmlTable& table, const MarkupTag& tag)
    {
        if (tag.name == "tr") {
            reportOrStop(m_progress, 0.5);
            ++table.row;
            table.nextColumn = 0;
            std::erase_if(table.coveredUntil, [&table](const auto& entry) { return entry.second < table.row; });
        } else if (tag.name == "td" || tag.name == "th") {
            startCell(table, tag);
        } else if (tag.name == "img" && table.isInCell && table.cells.back().pictured.empty()) {
            table.cells.back().pictured = tag["alt"];
        }
    }

    static void startCell(HtmlTable& table, const MarkupTag& tag)
    {
        table.row = std::max(table.row, 0);
        while (table.coveredUntil.contains(table.nextColumn))
            ++table.nextColumn;
        const int column = table.nextColumn;
        // The bounds are those of the HTML standard.
        const int lastRow = table.row + std::clamp(tag.number("rowspan").value_or(1), 1, 65'534) - 1;
        table.nextColumn = std::min(column + std::clamp(tag.number("colspan").value_or(1), 1, 1000), mostColumns + 1);
        for (int covered = column; lastRow > table.row && covered < table.nextColumn; ++covered)
            table.coveredUntil[covered] = lastRow;
        table.cells.push_back({{table.row, column, lastRow, table.nextColumn - 1}});
        table.isInCell = true;
    }

    /// From Jira's "Displaying issues 1 to 1,000 of 4,800 matching issues", and Trac's "Results (1 - 100 of 480)".
    std::int64_t statedTotal() const
    {
        static const QRegularExpression phrase(
            R"((?:Displaying|Results|Viewing Issues) [^.]{0,40}?\d (?:of|/) (\d[\d,]{0,12}))");
        return phrase.match(toQString(m_prose).simplified()).captured(1).remove(',').toLongLong();
    }

    const Progress& m_progress;
    std::vector<HtmlTable> m_tables;
    std::vector<std::size_t> m_open;
    std::string m_prose;
};

std::vector<Sheet> readHtmlTables(const FormatInput& input)
{
    const DecodedText text = decodeMarkup(input);
    // The parser would supply the missing end, and so hide the loss.
    const QByteArray lower = text.utf8.toLower();
    if (std::max(lower.lastIndexOf("</table"), lower.lastIndexOf("</html")) < lower.lastIndexOf("<tr"))
        throw Refusal(Text::tr("The page stops in the middle of a table. Was the download cut off?"));
    HtmlTableReader reader(input.progress);
    parseHtml(viewOfBytes(text.utf8), reader);
    std::vector<Sheet> sheets = reader.finish();
    for (Sheet& sheet : sheets)
        sheet.encoding = text.encoding;
    return sheets;
}

} // namespace

/// Each table of a web page as a sheet. Jira's "Excel" export is such a page.
Format htmlFormat()
{
    return {"html htm xls",
            [](const FormatInput& input) {
                static const QStringList roots{"html",  "head", "meta",   "style", "body", "div", "table",
                                               "title", "link", "script", "h1",    "h2",   "p"};
                return roots.contains(rootElementOf(input));
            },
            readHtmlTables};
}

} // namespace plateau
