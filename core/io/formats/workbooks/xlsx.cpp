#include "core/data/base/number.h"
#include "core/data/base/parallel.h"
#include "core/io/formats/archive.h"
#include "core/io/formats/format.h"
#include "core/io/formats/markup.h"
#include "core/io/formats/workbook.h"
#include "core/io/formats/workbooks/number_format.h"
#include "core/io/formats/workbooks/workbook_builder.h"
#include "core/io/translation.h"

#include <QDir>
#include <QUrl>

#include <charconv>

namespace plateau {
namespace {

/// Visits each tag of a part that says everything in its tags.
void forEachTag(const QByteArray& document, const std::function<void(const MarkupTag&)>& visit)
{
    struct Handler : MarkupHandler {
        std::function<void(const MarkupTag&)> onTag;
        void start(const MarkupTag& tag) override { onTag(tag); }
    } handler;
    handler.onTag = visit;
    parseXml(viewOfBytes(document), handler, runToTheEnd);
}

/// The parts that one part refers to.
class Relationships {
public:
    /// An empty `owner` is the package itself.
    Relationships(const PartReader& part, const QString& owner)
    {
        const QString folder = owner.left(owner.lastIndexOf('/') + 1);
        forEachTag(part(folder + "_rels/" + owner.mid(folder.size()) + ".rels"), [&](const MarkupTag& tag) {
            const QString target = QUrl::fromPercentEncoding(toQString(tag["Target"]).toUtf8()).replace('\\', '/');
            const QString path = QDir::cleanPath(target.startsWith('/') ? target.mid(1) : folder + target);
            const QString type = toQString(tag["Type"]).section('/', -1);
            m_byId[toQString(tag["Id"])] = {type, path};
            m_byType.insert(type, path);
        });
    }

    QString ofType(const QString& type, const QString& usualPath) const { return m_byType.value(type, usualPath); }
    QString typeOf(const QString& id) const { return m_byId.value(id).first; }
    QString pathOf(const QString& id) const { return m_byId.value(id).second; }

private:
    QHash<QString, std::pair<QString, QString>> m_byId;
    QHash<QString, QString> m_byType;
};

/// Excel writes a character that XML cannot hold as _x000D_.
void unescapeCharacters(std::string& text)
{
    if (text.find("_x") == std::string::npos)
        return;
    const QString escaped = toQString(text);
    QString plain;
    for (qsizetype at = 0; at < escaped.size(); ++at) {
        const QStringView rest = QStringView(escaped).mid(at, 7);
        bool isCode = rest.size() == 7 && rest.startsWith(u"_x") && rest.endsWith('_');
        const ushort code = isCode ? rest.mid(2, 4).toUShort(&isCode, 16) : 0;
        plain += isCode ? QChar(code == 0 ? u' ' : static_cast<char16_t>(code)) : escaped[at];
        at += isCode ? 6 : 0;
    }
    text = plain.toStdString();
}

/// Gathers the text of <t> and <v> elements, without the phonetic guides of Japanese text.
class XlsxText : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        m_isPhonetic = m_isPhonetic || tag.name == "rPh";
        m_isInside = !m_isPhonetic && (tag.name == "t" || tag.name == "v");
    }
    void end(std::string_view name) override
    {
        m_isPhonetic = m_isPhonetic && name != "rPh";
        m_isInside = false;
    }
    void text(std::string_view piece) override
    {
        if (m_isInside)
            m_text += piece;
    }

protected:
    std::string& gathered() { return m_text; }

private:
    std::string m_text;
    bool m_isInside = false;
    bool m_isPhonetic = false;
};

class SharedStrings : public XlsxText {
public:
    void end(std::string_view name) override
    {
        XlsxText::end(name);
        if (name != "si")
            return;
        unescapeCharacters(gathered());
        m_all += gathered();
        m_ends.push_back(m_all.size());
        gathered().clear();
    }

    std::string_view at(std::string_view number) const
    {
        std::size_t index = m_ends.size();
        std::from_chars(number.data(), number.data() + number.size(), index);
        if (index >= m_ends.size())
            throw Refusal(Text::tr("The workbook is damaged: a cell refers to a text that is missing."));
        const std::size_t first = index == 0 ? 0 : m_ends[index - 1];
        return std::string_view(m_all).substr(first, m_ends[index] - first);
    }

private:
    std::string m_all;
    std::vector<std::size_t> m_ends;
};

class XlsxStyles : public MarkupHandler {
public:
    void start(const MarkupTag& tag) override
    {
        if (tag.name == "numFmts" || tag.name == "cellXfs")
            m_section = tag.name;
        else if (tag.name == "numFmt" && m_section == "numFmts")
            m_formats.define(tag.number("numFmtId").value_or(0), tag["formatCode"]);
        else if (tag.name == "xf" && m_section == "cellXfs")
            m_formats.addStyle(tag.number("numFmtId").value_or(0));
    }
    void end(std::string_view name) override
    {
        if (name == m_section)
            m_section.clear();
    }
    const NumberFormats& formats() const { return m_formats; }

private:
    NumberFormats m_formats;
    std::string m_section;
};

/// "B7" is row 6 and column 1. What is missing is -1.
std::pair<int, int> rowAndColumnOf(std::string_view reference)
{
    int column = 0;
    std::size_t letters = 0;
    for (;
         letters < std::min<std::size_t>(reference.size(), 4) && reference[letters] >= 'A' && reference[letters] <= 'Z';
         ++letters)
        column = 26 * column + reference[letters] - 'A' + 1;
    unsigned row = 0;
    std::from_chars(reference.data() + letters, reference.data() + reference.size(), row);
    return {static_cast<int>(std::min(row, 1U << 30U)) - 1, column - 1};
}

class XlsxCells : public XlsxText {
public:
    XlsxCells(WorkbookBuilder& book, const SharedStrings& strings, const NumberFormats& formats)
        : m_book(book),
          m_strings(strings),
          m_formats(formats)
    {}

    void start(const MarkupTag& tag) override
    {
        XlsxText::start(tag);
        if (tag.name == "c") {
            const int column = rowAndColumnOf(tag["r"]).second;
            m_column = column < 0 ? m_column + 1 : column;
            m_type = tag["t"];
            m_style = tag.number("s").value_or(0);
            m_isFormula = false;
            gathered().clear();
        } else if (tag.name == "f") {
            m_isFormula = true;
        } else if (tag.name == "row") {
            const int number = tag.number("r").value_or(0);
            m_row = number > 0 ? number - 1 : m_row + 1;
            m_column = -1;
        } else if (tag.name == "mergeCell") {
            const std::string_view range = tag["ref"];
            const std::pair first = rowAndColumnOf(range);
            const std::pair last = rowAndColumnOf(range.substr(range.find(':') + 1));
            m_book.merge({first.first, first.second, last.first, last.second});
        }
    }

    void end(std::string_view name) override
    {
        XlsxText::end(name);
        if (name == "c")
            putCell(gathered());
    }

private:
    void putCell(std::string& value)
    {
        const bool isNumeric = m_type.empty() || m_type == "n";
        if (value.empty()) {
            if (m_isFormula && isNumeric)
                m_book.noteFormulaWithoutValue();
        } else if (m_type == "s") {
            m_book.putText(m_row, m_column, m_strings.at(trimmed(value)));
        } else if (const std::optional<double> number = isNumeric ? parseNumber(trimmed(value)) : std::nullopt) {
            m_book.putNumber(m_row, m_column, *number, m_formats.kindOfStyle(m_style));
        } else if (m_type == "b") {
            m_book.putText(m_row, m_column, value == "1" || value == "true" ? "TRUE" : "FALSE");
        } else if (m_type == "d") {
            m_book.putIsoDate(m_row, m_column, value);
        } else {
            unescapeCharacters(value);
            m_book.putText(m_row, m_column, value);
        }
    }

    WorkbookBuilder& m_book;
    const SharedStrings& m_strings;
    const NumberFormats& m_formats;
    int m_row = -1;
    int m_column = -1;
    std::string m_type;
    int m_style = 0;
    bool m_isFormula = false;
};

struct XlsxSheetEntry {
    std::string name;
    QString id;
    bool isHidden;
};

} // namespace

std::vector<Sheet> readXlsx(const PartReader& part, const Progress& progress)
{
    const QString workbook = Relationships(part, {}).ofType("officeDocument", "xl/workbook.xml");
    WorkbookBuilder book;
    std::vector<XlsxSheetEntry> entries;
    forEachTag(workbook.endsWith(".bin") ? QByteArray() : part(workbook), [&](const MarkupTag& tag) {
        if (tag.name == "workbookPr" && (tag["date1904"] == "1" || tag["date1904"] == "true"))
            book.useDatesFrom1904();
        if (tag.name == "sheet")
            entries.push_back({std::string(tag["name"]), toQString(tag["id"]),
                               tag["state"] == "hidden" || tag["state"] == "veryHidden"});
    });
    if (entries.empty())
        throw Refusal(Text::tr("This kind of office document cannot be read. Save the table as xlsx or CSV."));

    const Relationships related(part, workbook);
    SharedStrings strings;
    parseXml(viewOfBytes(part(related.ofType("sharedStrings", "xl/sharedStrings.xml"))), strings,
             partOf(progress, 0, 0.2));
    XlsxStyles styles;
    parseXml(viewOfBytes(part(related.ofType("styles", "xl/styles.xml"))), styles, runToTheEnd);
    const double share = 0.8 / entries.size();
    double done = 0.2;
    for (const XlsxSheetEntry& entry : entries) {
        book.startSheet(entry.name, entry.isHidden);
        const QByteArray document = part(related.pathOf(entry.id));
        if (document.isEmpty() && related.typeOf(entry.id) == "worksheet")
            throw Refusal(Text::tr("The workbook is damaged: the sheet “%1” is missing.").arg(excerpt(entry.name)));
        XlsxCells cells(book, strings, styles.formats());
        parseXml(viewOfBytes(document), cells, partOf(progress, done, done + share));
        done += share;
    }
    return book.finish();
}

Format xlsxFormat()
{
    return {"xlsx xlsm", [](const FormatInput& input) { return isZip(input.bytes); },
            [](const FormatInput& input) {
                ZipReader zip(input.bytes);
                return readXlsx([&zip](const QString& name) { return zip.read(name); }, input.progress);
            }};
}

} // namespace plateau
