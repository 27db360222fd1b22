#include "core/io/output/workbook_output.h"

#include "core/io/output/output_file.h"

#include <QBuffer>
#include <QLocale>
#include <QRegularExpression>
#include <QXmlStreamWriter>

#include <cmath>
#include <quazip.h>
#include <quazipfile.h>

namespace plateau {
namespace {

constexpr qsizetype longestCellText = 32'767;
constexpr qsizetype longestSheetName = 31;
constexpr std::size_t mostColumnsOnASheet = 16'384;
/// The width is in characters. Longer text wraps.
constexpr qsizetype widestSheetColumn = 90;

const QString spreadsheetNamespace = QStringLiteral("http://schemas.openxmlformats.org/spreadsheetml/2006/main");
const QString relationNamespace = QStringLiteral("http://schemas.openxmlformats.org/officeDocument/2006/relationships");
const QString packageNamespace = QStringLiteral("http://schemas.openxmlformats.org/package/2006");

/// The cell formats in `xlsxStyles`, in its order. A cell of the style Text stays text when it is edited, even if it
/// begins with "=".
enum class XlsxStyle { Plain, Text, Prose, Header, Percent, Date, Moment };

constexpr std::string_view xlsxStyles = R"(<?xml version="1.0" encoding="UTF-8"?>
<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<numFmts count="3"><numFmt numFmtId="164" formatCode="0.0%"/><numFmt numFmtId="165" formatCode="yyyy-mm-dd"/>
<numFmt numFmtId="166" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="2"><border/><border><left/><right/><top/><bottom style="thin"/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="7">
<xf numFmtId="0" xfId="0" applyAlignment="1"><alignment vertical="top"/></xf>
<xf numFmtId="49" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>
<xf numFmtId="0" xfId="0" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>
<xf numFmtId="49" xfId="0" fontId="1" borderId="1" applyNumberFormat="1" applyFont="1" applyBorder="1"/>
<xf numFmtId="164" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>
<xf numFmtId="165" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>
<xf numFmtId="166" xfId="0" applyNumberFormat="1" applyAlignment="1"><alignment vertical="top"/></xf>
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>)";

/// Cuts the text, but never between the halves of one character.
QString cutToLength(const QString& text, qsizetype most, const QString& mark = {})
{
    if (text.size() <= most)
        return text;
    const qsizetype kept = most - mark.size();
    return text.left(text.at(kept - 1).isHighSurrogate() ? kept - 1 : kept) + mark;
}

QString textOfXlsxCell(const QString& text)
{
    // A spreadsheet reads _x0041_ as the letter A, unless the underscore is itself written that way.
    static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
    return cutToLength(printable(text).replace(escape, "_x005F_"), longestCellText, QStringLiteral("…"));
}

using XmlAttributes = std::initializer_list<std::pair<const char*, QString>>;

void openElement(QXmlStreamWriter& xml, const char* name, XmlAttributes attributes = {})
{
    xml.writeStartElement(name);
    for (const auto& [attribute, value] : attributes)
        xml.writeAttribute(attribute, value);
}

void writeLeaf(QXmlStreamWriter& xml, const char* name, XmlAttributes attributes)
{
    openElement(xml, name, attributes);
    xml.writeEndElement();
}

/// The cell in row 1 and column 27 is AA1.
QString xlsxAddressOf(std::size_t row, std::size_t column)
{
    QString address = QString::number(row);
    for (; column > 0; column = (column - 1) / 26)
        address.prepend(QChar(static_cast<int>('A' + (column - 1) % 26)));
    return address;
}

void writeXlsxCell(QXmlStreamWriter& xml, const QString& address, const SheetCell& cell, bool isHeader)
{
    const auto open = [&](const char* type, XlsxStyle style) {
        openElement(xml, "c", {{"r", address}, {"s", QString::number(static_cast<int>(style))}, {"t", type}});
    };
    const auto writeValue = [&](double value, XlsxStyle style, const char* type = "n") {
        if (!std::isfinite(value))
            return;
        open(type, style);
        xml.writeTextElement("v", QString::number(value, 'G', QLocale::FloatingPointShortest));
        xml.writeEndElement();
    };
    if (const auto* number = std::get_if<double>(&cell.value)) {
        writeValue(*number, XlsxStyle::Plain);
    } else if (const auto* share = std::get_if<Share>(&cell.value)) {
        writeValue(share->value, XlsxStyle::Percent);
    } else if (const auto* truth = std::get_if<bool>(&cell.value)) {
        writeValue(*truth ? 1 : 0, XlsxStyle::Plain, "b");
    } else if (const auto* stamp = std::get_if<DateTime>(&cell.value)) {
        constexpr double dayOf1970 = 25'569;
        writeValue(dayOf1970 + static_cast<double>(stamp->timestamp) / secondsPerDay,
                   stamp->hasTime ? XlsxStyle::Moment : XlsxStyle::Date);
    } else if (const auto* text = std::get_if<QString>(&cell.value); text && !text->isEmpty()) {
        const XlsxStyle style =
            text->size() > widestSheetColumn || text->contains('\n') ? XlsxStyle::Prose : XlsxStyle::Text;
        open("inlineStr", isHeader ? XlsxStyle::Header : style);
        openElement(xml, "is");
        openElement(xml, "t", {{"xml:space", "preserve"}});
        xml.writeCharacters(textOfXlsxCell(*text));
        for (int depth = 0; depth < 3; ++depth)
            xml.writeEndElement();
    }
}

/// Rows are numbered from 1.
void writeXlsxRow(QXmlStreamWriter& xml, std::size_t row, const SheetRow& cells, bool isHeader)
{
    if (cells.size() > mostColumnsOnASheet)
        throw Refusal(Text::tr("A table has more columns than a sheet of a workbook can hold."));
    openElement(xml, "row", {{"r", QString::number(row)}});
    for (std::size_t column = 0; column < cells.size(); ++column)
        writeXlsxCell(xml, xlsxAddressOf(row, column + 1), cells[column], isHeader);
    xml.writeEndElement();
}

/// The first rows decide the widths. A date that does not fit its column would show as ####.
void writeColumnWidths(QXmlStreamWriter& xml, const OutputSheet& table, std::size_t first, std::size_t end)
{
    constexpr qsizetype ofANumber = 11;
    constexpr qsizetype ofAMoment = 19;
    std::vector<qsizetype> widths;
    const auto take = [&](const SheetRow& cells) {
        widths.resize(std::max(widths.size(), cells.size()), ofANumber);
        for (std::size_t column = 0; column < cells.size(); ++column) {
            const auto* stamp = std::get_if<DateTime>(&cells[column].value);
            // A character of Japanese is as wide as two, and takes three bytes.
            if (const auto* text = std::get_if<QString>(&cells[column].value))
                widths[column] = std::max(widths[column], (text->size() + text->toUtf8().size()) / 2);
            else if (stamp && stamp->hasTime)
                widths[column] = std::max(widths[column], ofAMoment);
        }
    };
    take(SheetRow(table.header.begin(), table.header.end()));
    for (std::size_t index = first; index < std::min(end, first + 200); ++index)
        take(table.rowAt(index));
    if (widths.empty())
        return;
    openElement(xml, "cols");
    for (std::size_t column = 0; column < widths.size(); ++column) {
        const QString number = QString::number(column + 1);
        const double width = 1.1 * static_cast<double>(std::min(widths[column], widestSheetColumn)) + 2;
        writeLeaf(xml, "col",
                  {{"min", number}, {"max", number}, {"width", QString::number(width)}, {"customWidth", "1"}});
    }
    xml.writeEndElement();
}

class XlsxWriter {
public:
    XlsxWriter() : m_zip(&m_buffer)
    {
        m_zip.setDataDescriptorWritingEnabled(false);
        check(m_zip.open(QuaZip::mdCreate));
    }

    /// Adds the rows from `first` up to `end`, under the header.
    void addSheet(const OutputSheet& table, std::size_t first, std::size_t end, const Progress& progress)
    {
        m_names += freeName(table.name);
        addXml("xl/" + sheetPart(m_names.size()), [&](QXmlStreamWriter& xml) {
            openElement(xml, "worksheet", {{"xmlns", spreadsheetNamespace}});
            if (!table.header.isEmpty()) {
                openElement(xml, "sheetViews");
                openElement(xml, "sheetView", {{"workbookViewId", "0"}});
                writeLeaf(xml, "pane",
                          {{"ySplit", "1"}, {"topLeftCell", "A2"}, {"activePane", "bottomLeft"}, {"state", "frozen"}});
                xml.writeEndElement();
                xml.writeEndElement();
            }
            writeColumnWidths(xml, table, first, end);
            openElement(xml, "sheetData");
            std::size_t row = 0;
            if (!table.header.isEmpty())
                writeXlsxRow(xml, ++row, SheetRow(table.header.begin(), table.header.end()), true);
            for (std::size_t index = first; index < end; ++index) {
                if (index % 1024 == 0)
                    reportOrStop(progress, static_cast<double>(index) / static_cast<double>(table.rowCount));
                writeXlsxRow(xml, ++row, table.rowAt(index), false);
            }
        });
    }

    QByteArray finish(const QString& title)
    {
        addPart("xl/styles.xml", [](QIODevice& file) { check(file.write(xlsxStyles.data(), xlsxStyles.size()) > 0); });
        addXml("xl/workbook.xml", [this](QXmlStreamWriter& xml) {
            openElement(xml, "workbook", {{"xmlns", spreadsheetNamespace}, {"xmlns:r", relationNamespace}});
            openElement(xml, "bookViews");
            writeLeaf(xml, "workbookView", {});
            xml.writeEndElement();
            openElement(xml, "sheets");
            for (qsizetype number = 1; number <= m_names.size(); ++number)
                writeLeaf(xml, "sheet",
                          {{"name", m_names[number - 1]},
                           {"sheetId", QString::number(number)},
                           {"r:id", relationId(number)}});
        });
        addXml("docProps/core.xml", [&title](QXmlStreamWriter& xml) {
            openElement(xml, "coreProperties",
                        {{"xmlns", packageNamespace + "/metadata/core-properties"},
                         {"xmlns:dc", "http://purl.org/dc/elements/1.1/"}});
            xml.writeTextElement("dc:title", cutToLength(printable(title), 255));
        });
        addRelations("_rels/.rels",
                     {{relationNamespace + "/officeDocument", "xl/workbook.xml"},
                      {packageNamespace + "/relationships/metadata/core-properties", "docProps/core.xml"}});
        std::vector<Relation> ofWorkbook;
        for (qsizetype number = 1; number <= m_names.size(); ++number)
            ofWorkbook.push_back({relationNamespace + "/worksheet", sheetPart(number)});
        ofWorkbook.push_back({relationNamespace + "/styles", "styles.xml"});
        addRelations("xl/_rels/workbook.xml.rels", ofWorkbook);
        addContentTypes();
        m_zip.close();
        check(m_zip.getZipError() == ZIP_OK);
        return m_buffer.data();
    }

private:
    struct Relation {
        QString type;
        QString target;
    };

    static QString sheetPart(qsizetype number) { return QStringLiteral("worksheets/sheet%1.xml").arg(number); }
    static QString relationId(qsizetype number) { return QStringLiteral("rId%1").arg(number); }

    static void check(bool isWritten)
    {
        if (!isWritten)
            throw Refusal(Text::tr("The data could not be compressed."));
    }

    void addPart(const QString& name, const std::function<void(QIODevice&)>& write)
    {
        QuaZipFile file(&m_zip);
        QuaZipNewInfo info(name);
        info.setPermissions(QFile::ReadOwner | QFile::WriteOwner);
        check(file.open(QIODevice::WriteOnly, info, nullptr, 0, Z_DEFLATED, Z_BEST_SPEED));
        write(file);
        file.close();
        check(file.getZipError() == ZIP_OK);
    }

    /// The elements that `write` leaves open are closed.
    void addXml(const QString& name, const std::function<void(QXmlStreamWriter&)>& write)
    {
        addPart(name, [&write](QIODevice& file) {
            QXmlStreamWriter xml(&file);
            xml.writeStartDocument();
            write(xml);
            xml.writeEndDocument();
            check(!xml.hasError());
        });
    }

    void addRelations(const QString& name, const std::vector<Relation>& relations)
    {
        addXml(name, [&relations](QXmlStreamWriter& xml) {
            openElement(xml, "Relationships", {{"xmlns", packageNamespace + "/relationships"}});
            qsizetype number = 0;
            for (const Relation& relation : relations)
                writeLeaf(xml, "Relationship",
                          {{"Id", relationId(++number)}, {"Type", relation.type}, {"Target", relation.target}});
        });
    }

    void addContentTypes()
    {
        addXml("[Content_Types].xml", [this](QXmlStreamWriter& xml) {
            const auto typeOf = [](const QString& kind) -> QString {
                return "application/vnd.openxmlformats-" + kind + "+xml";
            };
            const auto declare = [&](const QString& part, const QString& kind) {
                writeLeaf(xml, "Override", {{"PartName", part}, {"ContentType", typeOf(kind)}});
            };
            openElement(xml, "Types", {{"xmlns", packageNamespace + "/content-types"}});
            writeLeaf(xml, "Default", {{"Extension", "rels"}, {"ContentType", typeOf("package.relationships")}});
            writeLeaf(xml, "Default", {{"Extension", "xml"}, {"ContentType", "application/xml"}});
            declare("/docProps/core.xml", "package.core-properties");
            declare("/xl/workbook.xml", "officedocument.spreadsheetml.sheet.main");
            declare("/xl/styles.xml", "officedocument.spreadsheetml.styles");
            for (qsizetype number = 1; number <= m_names.size(); ++number)
                declare("/xl/" + sheetPart(number), "officedocument.spreadsheetml.worksheet");
        });
    }

    QString freeName(const QString& wanted) const
    {
        static const QRegularExpression forbidden(R"([\[\]:*?/\\])");
        // Excel keeps the name History for itself.
        const QStringList taken = m_names + QStringList{QString(), "History"};
        const QString stem = printable(wanted).replace(forbidden, " ").replace('\'', QChar(0x2019)).simplified();
        QString name = cutToLength(stem, longestSheetName).trimmed();
        for (int number = 2; taken.contains(name, Qt::CaseInsensitive); ++number) {
            const QString suffix = QStringLiteral(" (%1)").arg(number);
            name = (cutToLength(stem, longestSheetName - suffix.size()) + suffix).trimmed();
        }
        return name;
    }

    QBuffer m_buffer;
    QuaZip m_zip;
    QStringList m_names;
};

} // namespace

QByteArray toXlsx(const QString& title, const std::vector<OutputSheet>& sheets, const Progress& progress,
                  std::size_t rowsOnASheet)
{
    XlsxWriter writer;
    for (std::size_t place = 0; place < sheets.size(); ++place) {
        const OutputSheet& table = sheets[place];
        const auto own = [&](double fraction) {
            return progress((static_cast<double>(place) + fraction) / static_cast<double>(sheets.size()));
        };
        const std::size_t room = rowsOnASheet - 1;
        for (std::size_t first = 0; first == 0 || first < table.rowCount; first += room)
            writer.addSheet(table, first, std::min(first + room, table.rowCount), own);
    }
    return writer.finish(title);
}

} // namespace plateau
