#include "core/io/formats/json_records.h"

#include "core/data/number.h"
#include "core/io/refusal.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace plateau {
namespace {

constexpr int mostFields = 1000;

/// What stands for an object such as a user, a label or a status.
QString nameOf(const QJsonObject& object)
{
    for (const char* key : {"name", "title", "value", "displayName", "login", "username", "key"}) {
        if (const QJsonValue name = object[QLatin1String(key)]; name.isString())
            return name.toString();
    }
    return {};
}

QString textOf(const QJsonValue& value)
{
    if (value.isDouble())
        return QString::fromStdString(plainNumber(value.toDouble()));
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    if (value.isObject())
        return value["nodes"].isArray() ? textOf(value["nodes"]) : nameOf(value.toObject());
    if (!value.isArray())
        return value.toString();
    QStringList parts;
    for (const auto& element : value.toArray())
        parts += textOf(element);
    parts.removeAll(QString());
    return parts.join(", ");
}

/// The list of records that a page wraps, if the object is a page and no record itself.
std::optional<QJsonValue> wrappedIn(const QJsonObject& object)
{
    static const QStringList wrappers{"issues",     "bugs",    "items", "values",   "value", "results",
                                      "records",    "entries", "data",  "nodes",    "edges", "node",
                                      "repository", "project", "rows",  "workItems"};
    const bool isRecord = object.contains("fields") || object.contains("created_at") || object.contains("createdAt");
    for (auto field = object.begin(); field != object.end() && !isRecord; ++field) {
        const bool isList = field->isArray() && (field->toArray().isEmpty() || field->toArray().first().isObject());
        const bool isAlone = object.size() == 1 || (field.key() == "node" && object.size() == 2);
        if ((isList && wrappers.contains(field.key())) || (isAlone && (isList || field->isObject())))
            return field.value();
    }
    return std::nullopt;
}

/// Grows a table as records bring new fields.
class RecordCollector {
public:
    RecordCollector() { m_table.append({}); }

    void add(const QJsonValue& value, int line)
    {
        if (value.isArray()) {
            for (const auto& element : value.toArray())
                add(element, line);
            return;
        }
        const QJsonObject record = value.toObject();
        if (const std::optional<QJsonValue> inner = wrappedIn(record)) {
            m_statedTotal = std::max({m_statedTotal, record["total"].toInteger(), record["total_count"].toInteger()});
            add(*inner, line);
            return;
        }
        Row cells;
        addFields(record, cells);
        addFields(record["fields"].toObject(), cells);
        appendWithinLimits(m_table, cells, line);
    }

    Sheet finish()
    {
        if (m_names.empty())
            throw Refusal(Text::tr("The JSON holds no list of records."));
        Sheet sheet{{}, std::move(m_table), SheetFormat::Json};
        sheet.cells.apply({0, 1, {m_names}});
        sheet.hasOwnHeader = true;
        if (const int records = sheet.cells.rowCount() - 1; m_statedTotal > records)
            sheet.warnings.push_back(
                Text::tr("A file holds %1 of the %2 records that the tracker reported. Open all pages together.")
                    .arg(records)
                    .arg(m_statedTotal));
        return sheet;
    }

private:
    void addFields(const QJsonObject& object, Row& cells)
    {
        for (auto field = object.begin(); field != object.end(); ++field) {
            const QString key = field.key();
            if (key == "self" || key == "expand" || key == "fields" || key.endsWith("url"))
                continue;
            const QString text = key == "pull_request" && field->isObject() ? "true" : textOf(field.value());
            if (text.isEmpty() || (!m_columns.contains(key) && m_names.size() >= mostFields))
                continue;
            if (!m_columns.contains(key)) {
                m_columns[key] = m_names.size();
                m_names.emplace_back(trimmed(key.toStdString()));
            }
            cells.resize(std::max(cells.size(), m_columns[key] + 1));
            cells[m_columns[key]] = trimmed(text.toStdString());
        }
    }

    Table m_table;
    Row m_names;
    QHash<QString, std::size_t> m_columns;
    qint64 m_statedTotal = 0;
};

/// Finds the outermost objects, so that Qt parses them one at a time: a whole file would not fit its limits,
/// and it takes only one value to a document.
class ObjectScanner {
public:
    explicit ObjectScanner(std::string_view text) : m_text(text) {}

    /// Empty at the end.
    std::string_view next()
    {
        std::size_t start = 0;
        for (int depthAtStart = -1; m_at < m_text.size(); ++m_at) {
            const char c = m_text[m_at];
            if (c == '{' && depthAtStart < 0) {
                start = m_at;
                m_startLine = m_line;
                depthAtStart = m_depth;
            }
            if (depthAtStart < 0 && std::string_view("[], \t\r\n").find(c) == std::string_view::npos)
                throw Refusal(Text::tr("Line %1: the JSON is not a list of records.").arg(m_line));
            pass(c);
            if (m_depth == depthAtStart)
                return m_text.substr(start, ++m_at - start);
        }
        if (m_depth != 0)
            throw Refusal(Text::tr("Line %1: the JSON stops short. Was the download cut off?").arg(m_line));
        return {};
    }

    int startLine() const { return m_startLine; }
    double fractionRead() const { return static_cast<double>(m_at) / m_text.size(); }

private:
    void pass(char c)
    {
        if (c == '"') {
            for (++m_at; m_at < m_text.size() && m_text[m_at] != '"';)
                m_at += m_text[m_at] == '\\' ? 2 : 1;
        } else if (c == '\n') {
            ++m_line;
        } else if (c == '}' || c == ']') {
            if (--m_depth < 0)
                throw Refusal(Text::tr("Line %1: the JSON closes a bracket that is not open.").arg(m_line));
        } else if ((c == '{' || c == '[') && ++m_depth > deepestNesting) {
            throw Refusal(Text::tr("Line %1: the JSON is nested more than %2 deep, which is the limit.")
                              .arg(m_line)
                              .arg(deepestNesting));
        }
    }

    std::string_view m_text;
    std::size_t m_at = 0;
    int m_depth = 0;
    int m_line = 1;
    int m_startLine = 1;
};

} // namespace

bool looksLikeJson(std::string_view utf8)
{
    static const QRegularExpression opening(R"(^\s*(\{\s*["}]|\[\s*[\[{\]]))");
    return opening.match(QString::fromUtf8(utf8.data(), std::min<qsizetype>(std::ssize(utf8), 1000))).hasMatch();
}

Sheet readJsonRecords(std::string_view utf8, const Progress& progress)
{
    RecordCollector collector;
    ObjectScanner scanner(utf8);
    for (std::string_view object; !(object = scanner.next()).empty();) {
        reportOrStop(progress, scanner.fractionRead());
        QJsonParseError error;
        const QJsonDocument document =
            QJsonDocument::fromJson(QByteArray::fromRawData(object.data(), std::ssize(object)), &error);
        if (error.error != QJsonParseError::NoError)
            throw Refusal(Text::tr("Line %1: the JSON is malformed (%2).")
                              .arg(scanner.startLine() + std::ranges::count(object.substr(0, error.offset), '\n'))
                              .arg(error.errorString().toStdString()));
        collector.add(document.object(), scanner.startLine());
    }
    return collector.finish();
}

} // namespace plateau
