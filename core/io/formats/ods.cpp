#include "core/io/formats/workbook.h"
#include "core/io/refusal.h"

#include <QXmlStreamReader>

namespace plateau {
namespace {

int repeats(const QXmlStreamAttributes& attributes, const char* name)
{
    return std::clamp(attributes.value(QLatin1String(name)).toInt(), 1, 2 * mostRows);
}

/// The paragraphs of a cell, without its comment. Reads to the end of the cell.
QString readParagraphs(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        const QXmlStreamReader::TokenType token = xml.readNext();
        if (token == QXmlStreamReader::Characters && depth > 1) {
            text += xml.text();
        } else if (token == QXmlStreamReader::EndElement) {
            --depth;
        } else if (token == QXmlStreamReader::StartElement && xml.name() == u"annotation") {
            xml.skipCurrentElement();
        } else if (token == QXmlStreamReader::StartElement) {
            ++depth;
            if (xml.name() == u"p" || xml.name() == u"s")
                text += xml.name() == u"p" ? '\n' : ' ';
        }
    }
    return text;
}

std::string readCell(QXmlStreamReader& xml)
{
    const QXmlStreamAttributes attributes = xml.attributes();
    const QString shown = readParagraphs(xml);
    if (attributes.hasAttribute("office:date-value"))
        return std::string(
            trimmed(attributes.value("office:date-value").left(19).toString().replace('T', ' ').toStdString()));
    bool isNumber = false;
    const double number = attributes.value("office:value").toDouble(&isNumber);
    const bool isError = attributes.value("calcext:value-type") == u"error";
    return isNumber && std::isfinite(number) && !isError ? cellNumberText(number)
                                                         : std::string(trimmed(shown.toStdString()));
}

/// `above` is the row before, which lends its text to cells that a merge covers from above.
Row readRow(QXmlStreamReader& xml, const Row& above)
{
    Row cells;
    int spannedUntil = 0;
    for (int column = 0; xml.readNextStartElement();) {
        const int count = repeats(xml.attributes(), "table:number-columns-repeated");
        const bool isCovered = xml.name() == u"covered-table-cell";
        if (!isCovered)
            spannedUntil = column + repeats(xml.attributes(), "table:number-columns-spanned");
        const std::string own = readCell(xml);
        const int end = std::min(column + count, mostColumns + 1);
        for (; column < end && (!own.empty() || (isCovered && column < std::ssize(above))); ++column) {
            cells.resize(column);
            cells.push_back(own.empty() && column >= spannedUntil ? above[column] : own);
        }
        column = end;
    }
    return cells;
}

} // namespace

std::vector<Sheet> readOds(const QByteArray& contentXml, const Progress& progress)
{
    std::vector<Sheet> sheets;
    QXmlStreamReader xml(contentXml);
    Row cells;
    qint64 line = 1;
    quint64 unpacked = 0;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"table") {
            sheets.push_back(
                {xml.attributes().value("table:name").toString().toStdString(), {}, SheetFormat::Workbook});
            line = 1;
        }
        if (xml.name() != u"table-row" || sheets.empty())
            continue;
        reportOrStop(progress, static_cast<double>(xml.characterOffset()) / contentXml.size());
        const int count = repeats(xml.attributes(), "table:number-rows-repeated");
        cells = readRow(xml, cells);
        // Repeats are a second kind of compression, and a sheet ends in a million empty rows written as one.
        const int copies = cells.empty() ? 1 : count;
        for (const std::string& cell : cells)
            checkSize(unpacked += (cell.size() + 8) * copies);
        for (int copy = 0; copy < copies; ++copy)
            appendWithinLimits(sheets.back().cells, cells, static_cast<int>(std::min<qint64>(line + copy, 1 << 30)));
        line += count;
    }
    checkXml(xml);
    return sheets;
}

} // namespace plateau
