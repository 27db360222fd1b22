#include "core/data/base/number.h"
#include "core/io/formats/markup_exports.h"
#include "core/io/formats/workbooks/workbook_builder.h"

namespace plateau {
namespace {

class XmlSpreadsheetReader : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        if (tag.name == "Worksheet") {
            m_book.startSheet(tag["Name"], false);
            m_isHidden.push_back(false);
            m_nextRow = 0;
        } else if (tag.name == "Row") {
            m_row = placeOf(tag, m_nextRow);
            m_nextRow = m_row + 1 + extentOf(tag, "Span");
            m_nextColumn = 0;
        } else if (tag.name == "Cell") {
            m_column = placeOf(tag, m_nextColumn);
            m_nextColumn = m_column + 1 + extentOf(tag, "MergeAcross");
            m_book.merge({m_row, m_column, m_row + extentOf(tag, "MergeDown"), m_nextColumn - 1});
        } else if (tag.name == "Data" || tag.name == "Visible") {
            // A comment's Data has no type.
            m_type = tag["Type"];
            m_text.clear();
        }
    }

    void end(std::string_view name) override
    {
        if (name == "Visible" && !m_isHidden.empty())
            m_isHidden.back() = m_text.ends_with("Hidden");
        if (name != "Data" || m_type.empty())
            return;
        const std::optional<double> number = m_type == "Number" ? parseNumber(trimmed(m_text)) : std::nullopt;
        if (number)
            m_book.putNumber(m_row, m_column, *number, CellKind::Number);
        else if (m_type == "DateTime")
            putDateTime();
        else
            m_book.putText(m_row, m_column, m_text);
    }

    void text(std::string_view piece) override { m_text += piece; }

    std::vector<Sheet> finish()
    {
        std::vector<Sheet> sheets = m_book.finish();
        for (std::size_t i = 0; i < sheets.size(); ++i)
            sheets[i].isHidden = m_isHidden[i];
        return sheets;
    }

private:
    static int placeOf(const MarkupTag& tag, int next)
    {
        return std::clamp(tag.number("Index").value_or(next + 1), 1, 1 << 25) - 1;
    }
    static int extentOf(const MarkupTag& tag, std::string_view attribute)
    {
        return std::min(tag.number(attribute).value_or(0), 1 << 24);
    }

    /// A duration is written as a date, counted from the last day of 1899.
    void putDateTime()
    {
        const bool isFirstDay = m_text.starts_with("1899-12-31T");
        const bool isDuration = m_text.size() >= 19 && (isFirstDay || m_text.starts_with("1900-01-"));
        if (!isDuration) {
            m_book.putIsoDate(m_row, m_column, m_text);
            return;
        }
        const auto field = [this](std::size_t at) { return parseNumber(m_text.substr(at, 2)).value_or(0); };
        const double days = (isFirstDay ? 0 : field(8)) + (field(11) + (field(14) + field(17) / 60) / 60) / 24;
        m_book.putNumber(m_row, m_column, days, isFirstDay ? CellKind::Clock : CellKind::Duration);
    }

    WorkbookBuilder m_book;
    std::vector<bool> m_isHidden;
    int m_row = 0;
    int m_nextRow = 0;
    int m_column = 0;
    int m_nextColumn = 0;
    std::string m_type;
    std::string m_text;
};

} // namespace

/// Excel 2003's XML, which Mantis writes as its "Excel" export.
Format xmlSpreadsheetFormat()
{
    return {"xml xls", [](const FormatInput& input) { return rootElementOf(input) == "workbook"; },
            [](const FormatInput& input) {
                XmlSpreadsheetReader reader;
                parseExportedXml(input, reader);
                return reader.finish();
            }};
}

} // namespace plateau
