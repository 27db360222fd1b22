#include "core/io/formats/workbook.h"
#include "core/io/refusal.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <map>

namespace plateau {
namespace {

/// Calls `visit` at the start of every element.
template <typename Visit>
void forEachElement(const QByteArray& document, Visit visit)
{
    if (document.isEmpty())
        return;
    QXmlStreamReader xml(document);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
    }
    checkXml(xml);
}

QString attribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& entry : xml.attributes()) {
        if (entry.name() == name)
            return entry.value().toString();
    }
    return {};
}

/// The runs of a string, without the phonetic guides of Japanese text. Reads to the end of the element.
std::string readString(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText(QXmlStreamReader::SkipChildElements);
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return std::string(trimmed(text.toStdString()));
}

bool isDateFormat(int id, const std::map<int, QString>& custom)
{
    static const QRegularExpression literals(R"("[^"]*"|\\.|\[[^\]]*\]|General)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression dateLetters("[dDyY]|mmm");
    if (const auto found = custom.find(id); found != custom.end())
        return found->second.left(200).remove(literals).contains(dateLetters);
    return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || id == 36 || (id >= 50 && id <= 58);
}

struct Place {
    int row = 0;
    int column = 0;
};

/// "B7" is row 7, column 1.
Place placeOf(QStringView reference)
{
    int column = 0;
    qsizetype letters = 0;
    for (; letters < std::min<qsizetype>(reference.size(), 4) && reference[letters] >= 'A' && reference[letters] <= 'Z';
         ++letters)
        column = 26 * column + reference[letters].unicode() - 'A' + 1;
    return {reference.mid(letters).toInt(), column - 1};
}

class XlsxReader {
public:
    XlsxReader(const PartReader& part, const Progress& progress) : m_part(part), m_progress(progress)
    {
        forEachElement(part("xl/sharedStrings.xml"), [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                m_strings.push_back(readString(xml));
        });
        readStyles();
    }

    std::vector<Sheet> sheets()
    {
        std::map<QString, QString> targets;
        forEachElement(m_part("xl/_rels/workbook.xml.rels"), [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            targets[attribute(xml, u"Id")] = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        });
        std::vector<Sheet> all;
        forEachElement(m_part("xl/workbook.xml"), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && QStringList{"1", "true"}.contains(attribute(xml, u"date1904")))
                m_dateOffset = 1462;
            if (xml.name() == u"sheet")
                all.push_back({attribute(xml, u"name").toStdString(), readCells(m_part(targets[attribute(xml, u"id")])),
                               SheetFormat::Workbook});
        });
        return all;
    }

private:
    void readStyles()
    {
        std::map<int, QString> custom;
        forEachElement(m_part("xl/styles.xml"), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt")
                custom[attribute(xml, u"numFmtId").toInt()] = attribute(xml, u"formatCode");
            if (xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                m_isDateStyle.push_back(isDateFormat(attribute(xml, u"numFmtId").toInt(), custom));
        });
    }

    Table readCells(const QByteArray& document) const
    {
        Table table;
        std::vector<std::pair<Place, int>> merges;
        int line = 0;
        forEachElement(document, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"mergeCell") {
                const QStringList corners = attribute(xml, u"ref").split(':');
                merges.emplace_back(placeOf(corners.front()), placeOf(corners.back()).row);
            }
            if (xml.name() != u"row")
                return;
            reportOrStop(m_progress, static_cast<double>(xml.characterOffset()) / document.size());
            const int previous = line;
            line = std::clamp(attribute(xml, u"r").toInt(), line + 1, std::max(line + 1, 1 << 24));
            if (line > previous + 1)
                appendWithinLimits(table, {}, previous + 1);
            appendWithinLimits(table, readRow(xml), line);
        });
        fillMerged(table, merges);
        return table;
    }

    Row readRow(QXmlStreamReader& xml) const
    {
        Row cells;
        for (int column = -1; xml.readNextStartElement();) {
            column = std::max(column + 1, placeOf(attribute(xml, u"r")).column);
            if (std::string text = readCell(xml); !text.empty()) {
                cells.resize(std::min(column, mostColumns));
                cells.push_back(std::move(text));
            }
        }
        return cells;
    }

    std::string readCell(QXmlStreamReader& xml) const
    {
        const QString type = attribute(xml, u"t");
        const std::size_t style = attribute(xml, u"s").toUInt();
        std::string text;
        QString value;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is")
                text = readString(xml);
            else if (xml.name() == u"v")
                value = xml.readElementText(QXmlStreamReader::SkipChildElements);
            else
                xml.skipCurrentElement();
        }
        if (value.isEmpty())
            return text;
        if (type == "s")
            return value.toUInt() < m_strings.size() ? m_strings[value.toUInt()] : "#REF!";
        bool isNumber = false;
        const double number = value.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(number) || (!type.isEmpty() && type != "n"))
            return std::string(trimmed(value.toStdString()));
        const bool isDate = style < m_isDateStyle.size() && m_isDateStyle[style];
        return (isDate ? serialDateText(number + m_dateOffset) : std::nullopt).value_or(cellNumberText(number));
    }

    /// A cell merged downwards, such as one date for several reports, holds for each of its rows.
    static void fillMerged(Table& table, const std::vector<std::pair<Place, int>>& merges)
    {
        std::multimap<int, std::pair<int, int>> startingAt;
        for (const auto& merge : merges) {
            if (merge.second > merge.first.row && merge.first.column >= 0 && merge.first.column < mostColumns)
                startingAt.emplace(merge.first.row, std::pair(merge.first.column, merge.second));
        }
        if (startingAt.empty())
            return;
        Table filled;
        std::map<int, std::pair<int, std::string>> running;
        for (int row = 0; row < table.rowCount(); ++row) {
            const int line = table.sourceLine(row);
            Row cells = table.row(row);
            std::erase_if(running, [line](const auto& entry) { return entry.second.first < line; });
            for (const auto& entry : running) {
                cells.resize(std::max<std::size_t>(cells.size(), entry.first + 1));
                cells[entry.first] = entry.second.second;
            }
            for (auto merge = startingAt.lower_bound(line); merge != startingAt.upper_bound(line); ++merge)
                running[merge->second.first] = {merge->second.second,
                                                std::string(table.cell(row, merge->second.first))};
            appendWithinLimits(filled, table.isBlank(row) ? Row() : cells, line);
        }
        table = filled;
    }

    const PartReader& m_part;
    const Progress& m_progress;
    std::vector<std::string> m_strings;
    std::vector<bool> m_isDateStyle;
    double m_dateOffset = 0;
};

} // namespace

std::vector<Sheet> readXlsx(const PartReader& part, const Progress& progress)
{
    return XlsxReader(part, progress).sheets();
}

} // namespace plateau
