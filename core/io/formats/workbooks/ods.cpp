#include "core/data/base/number.h"
#include "core/io/formats/archive.h"
#include "core/io/formats/markup_exports.h"
#include "core/io/formats/workbook.h"
#include "core/io/formats/workbooks/workbook_builder.h"
#include "core/io/translation.h"

#include <QRegularExpression>

#include <set>

namespace plateau {
namespace {

/// Reads an ISO 8601 duration such as PT110H30M00S.
std::optional<double> daysOfIsoDuration(std::string_view text)
{
    static const QRegularExpression parts(R"(^(-?)P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$)");
    const QRegularExpressionMatch match = parts.match(toQString(text));
    if (!match.hasMatch())
        return std::nullopt;
    const auto part = [&match](int group) { return match.captured(group).toDouble(); };
    return (match.captured(1).isEmpty() ? 1 : -1) * (part(2) + (part(3) + (part(4) + part(5) / 60) / 60) / 24);
}

/// Goes by local names, since a writer may choose any prefixes.
class OdsReader : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        const bool isAside =
            tag.name == "annotation" || tag.name == "shapes" || tag.name == "frame" || tag.name == "dde-links";
        if (m_skippedDepth > 0 || isAside || (m_cell && tag.name == "table"))
            ++m_skippedDepth;
        else if (m_cell)
            startInCell(tag);
        else if (tag.name == "table-cell" || tag.name == "covered-table-cell")
            startCell(tag);
        else
            startOutsideCells(tag);
    }

    void end(std::string_view name) override
    {
        if (m_skippedDepth > 0) {
            --m_skippedDepth;
        } else if (name == "p") {
            m_isInParagraph = false;
        } else if (m_cell && (name == "table-cell" || name == "covered-table-cell")) {
            endCell();
        } else if (!m_cell && name == "table-row") {
            m_book.repeatRow(m_row, m_rowCopies - 1);
            m_row = advanced(m_row, m_rowCopies);
        }
    }

    void text(std::string_view piece) override
    {
        if (m_cell && m_isInParagraph && m_skippedDepth == 0)
            m_cell->shown += piece;
    }

    std::vector<Sheet> finish() { return m_book.finish(); }

private:
    struct Cell {
        int copies = 1;
        std::string date = {};
        std::optional<double> number = {};
        CellKind kind = CellKind::Number;
        std::string shown = {};
    };

    static int countOf(const MarkupTag& tag, std::string_view attribute)
    {
        return std::clamp(tag.number(attribute).value_or(1), 1, 1 << 24);
    }
    static int advanced(int place, int count) { return std::min(place + count, 1 << 30); }

    void startOutsideCells(const MarkupTag& tag)
    {
        if (tag.name == "table-row") {
            m_rowCopies = countOf(tag, "number-rows-repeated");
            m_column = 0;
        } else if (tag.name == "table") {
            m_book.startSheet(tag["name"], m_hiddenStyles.contains(tag["style-name"]));
            m_row = 0;
        } else if (tag.name == "style") {
            m_styleName = tag["name"];
        } else if (tag.name == "table-properties" && tag["display"] == "false") {
            m_hiddenStyles.insert(m_styleName);
        }
    }

    void startCell(const MarkupTag& tag)
    {
        m_cell = Cell{countOf(tag, "number-columns-repeated")};
        m_book.merge({m_row, m_column, m_row + countOf(tag, "number-rows-spanned") - 1,
                      m_column + countOf(tag, "number-columns-spanned") - 1});
        // LibreOffice says so in a second value-type, beside a value of 0.
        if (std::ranges::count(tag.attributes, "error", &MarkupTag::Attribute::value) > 0)
            return;
        m_cell->date = tag["date-value"];
        m_cell->number = parseNumber(tag["value"]);
        if (const std::string_view time = tag["time-value"]; !time.empty()) {
            m_cell->number = daysOfIsoDuration(time);
            m_cell->kind = m_cell->number >= 1.0 && m_cell->number < 20'000.0 ? CellKind::Duration : CellKind::Clock;
        }
        if (!tag["formula"].empty() && tag["value-type"].empty() && !m_cell->number)
            m_isFormulaWithoutValue = true;
    }

    void startInCell(const MarkupTag& tag)
    {
        m_isInParagraph = m_isInParagraph || tag.name == "p";
        if (tag.name == "p" || tag.name == "line-break")
            m_cell->shown += '\n';
        else if (tag.name == "s" || tag.name == "tab")
            m_cell->shown += ' ';
    }

    void endCell()
    {
        if (m_isFormulaWithoutValue && m_cell->shown.empty())
            m_book.noteFormulaWithoutValue();
        m_isFormulaWithoutValue = false;
        const bool isFilled = !m_cell->date.empty() || m_cell->number || !trimmed(m_cell->shown).empty();
        for (int copy = 0; isFilled && copy < m_cell->copies; ++copy) {
            if (!m_cell->date.empty())
                m_book.putIsoDate(m_row, m_column + copy, m_cell->date);
            else if (m_cell->number)
                m_book.putNumber(m_row, m_column + copy, *m_cell->number, m_cell->kind);
            else
                m_book.putText(m_row, m_column + copy, m_cell->shown);
        }
        m_column = advanced(m_column, m_cell->copies);
        m_cell.reset();
    }

    WorkbookBuilder m_book;
    std::set<std::string, std::less<>> m_hiddenStyles;
    std::string m_styleName;
    std::optional<Cell> m_cell;
    int m_row = 0;
    int m_rowCopies = 1;
    int m_column = 0;
    int m_skippedDepth = 0;
    bool m_isInParagraph = false;
    bool m_isFormulaWithoutValue = false;
};

bool isOpenDocument(const FormatInput& input)
{
    if (isZip(input.bytes))
        return ZipReader(input.bytes).find("content.xml").has_value();
    return rootElementOf(input) == "document" && input.opening().contains("opendocument:xmlns:office");
}

std::vector<Sheet> readOpenDocument(const FormatInput& input)
{
    if (!isZip(input.bytes))
        return readOds(input.bytes, input.progress);
    ZipReader zip(input.bytes);
    if (zip.read("META-INF/manifest.xml").contains("encryption-data"))
        throw protectedByPassword();
    return readOds(zip.read("content.xml"), input.progress);
}

} // namespace

std::vector<Sheet> readOds(const QByteArray& contentXml, const Progress& progress)
{
    OdsReader reader;
    parseXml(viewOfBytes(contentXml), reader, progress);
    return reader.finish();
}

Format odsFormat()
{
    return {"ods fods", isOpenDocument, readOpenDocument};
}

} // namespace plateau
