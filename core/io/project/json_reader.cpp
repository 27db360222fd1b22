#include "core/io/project/json_reader.h"

#include "core/io/refusal.h"

#include <QJsonArray>
#include <QJsonObject>

#include <cmath>
#include <numeric>
#include <utility>

namespace plateau {
namespace {

/// Levenshtein's.
qsizetype editDistance(const QString& a, const QString& b)
{
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 0; j < b.size(); ++j) {
            const auto above = row[j + 1];
            row[j + 1] = std::min({row[j] + 1, above + 1, diagonal + (letter == b[j] ? 0 : 1)});
            diagonal = above;
        }
    }
    return row.back();
}

} // namespace

JsonReader::JsonReader(QJsonValue value, QString path, Author author)
    : m_value(std::move(value)),
      m_path(std::move(path)),
      m_author(author)
{}

JsonReader JsonReader::operator[](const QString& key) const
{
    if (!m_value.isObject() && (m_author == Author::Program || !isAbsent()))
        refuse(Text::tr("an object, in braces"));
    return JsonReader(m_value[key], m_path.isEmpty() ? key : m_path + '.' + key, m_author);
}

void JsonReader::allowOnly(const QStringList& known) const
{
    for (const QString& key : isAbsent() ? QStringList() : keys()) {
        if (known.contains(key))
            continue;
        const auto distance = [typed = key.left(60).toLower()](const QString& other) {
            return editDistance(typed, other.toLower());
        };
        const QString nearest = known.isEmpty() ? QString() : std::ranges::min(known, {}, distance);
        const bool isClose = !known.isEmpty() && distance(nearest) <= 1 + nearest.size() / 4;
        throw Refusal((isClose ? Text::tr("There is no field “%1”. Did you mean “%2”?")
                               : Text::tr("There is no field “%1”. The fields here are: %2."))
                          .arg((*this)[key].place())
                          .arg((isClose ? nearest : known.join(", ")).toStdString()));
    }
}

std::vector<JsonReader> JsonReader::list() const
{
    if (!m_value.isArray())
        refuse(Text::tr("a list, in square brackets"));
    std::vector<JsonReader> elements;
    for (const auto& element : m_value.toArray())
        elements.emplace_back(element, m_path + '[' + QString::number(elements.size()) + ']', m_author);
    return elements;
}

QStringList JsonReader::keys() const
{
    if (!m_value.isObject())
        refuse(Text::tr("an object, in braces"));
    return m_value.toObject().keys();
}

std::string JsonReader::text() const
{
    if (!m_value.isString())
        refuse(Text::tr("text, in quotation marks"));
    return m_value.toString().toStdString();
}

std::vector<std::string> JsonReader::texts() const
{
    std::vector<std::string> all;
    for (const JsonReader& element : list())
        all.push_back(element.text());
    return all;
}

Timestamp JsonReader::timestamp() const
{
    const std::optional<DateTime> dateTime = parseDateTime(text());
    if (!dateTime)
        refuse();
    return dateTime->timestamp;
}

bool JsonReader::flag() const
{
    if (!m_value.isBool())
        refuse(Text::tr("true or false"));
    return m_value.toBool();
}

double JsonReader::number(double least, double most) const
{
    if (!m_value.isDouble())
        refuse(Text::tr("a number"));
    if (m_value.toDouble() < least)
        refuse(least > 0 && least < 1e-6 ? Text::tr("above 0") : Text::tr("at least %1").arg(least));
    if (m_value.toDouble() > most)
        refuse(most < 1 && most > 1 - 1e-6 ? Text::tr("below 1") : Text::tr("at most %1").arg(most));
    return m_value.toDouble();
}

std::optional<double> JsonReader::numberIfAny(double least, double most) const
{
    return isAbsent() ? std::nullopt : std::optional(number(least, most));
}

int JsonReader::integer(int least, int most) const
{
    const double value = number(least, most);
    if (value != std::round(value))
        refuse(Text::tr("a whole number"));
    return static_cast<int>(value);
}

int JsonReader::indexIn(const QStringList& keys) const
{
    if (!keys.contains(m_value.toString()))
        refuse(Text::tr("one of %1").arg(keys.join(", ").toStdString()));
    return static_cast<int>(keys.indexOf(m_value.toString()));
}

void JsonReader::refuse() const
{
    throw Refusal(Text::tr("The file is damaged: “%1” is missing or invalid.").arg(place()));
}

void JsonReader::refuse(const Text& expectation) const
{
    if (m_author == Author::Program)
        refuse();
    throw Refusal((isAbsent() ? Text::tr("“%1” is missing. It must be %2.") : Text::tr("“%1” must be %2."))
                      .arg(place())
                      .arg(expectation));
}

std::string JsonReader::place() const
{
    return m_path.left(200).simplified().toStdString();
}

} // namespace plateau
