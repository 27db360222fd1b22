#include "core/io/project/json_reader.h"

#include "core/io/refusal.h"

#include <QJsonArray>
#include <QJsonObject>

namespace plateau {

JsonReader::JsonReader(QJsonValue value, QString path) : m_value(std::move(value)), m_path(std::move(path)) {}

JsonReader JsonReader::operator[](const QString& key) const
{
    require(m_value.isObject());
    return JsonReader(m_value[key], m_path.isEmpty() ? key : m_path + '.' + key);
}

std::vector<JsonReader> JsonReader::list() const
{
    require(m_value.isArray());
    std::vector<JsonReader> elements;
    for (const auto& element : m_value.toArray())
        elements.emplace_back(element, m_path + '[' + QString::number(elements.size()) + ']');
    return elements;
}

QStringList JsonReader::keys() const
{
    require(m_value.isObject());
    return m_value.toObject().keys();
}

std::string JsonReader::text() const
{
    require(m_value.isString());
    return m_value.toString().toStdString();
}

bool JsonReader::flag() const
{
    require(m_value.isBool());
    return m_value.toBool();
}

double JsonReader::number(double least, double most) const
{
    require(m_value.isDouble() && m_value.toDouble() >= least && m_value.toDouble() <= most);
    return m_value.toDouble();
}

std::optional<double> JsonReader::numberIfAny(double least, double most) const
{
    return isAbsent() ? std::nullopt : std::optional(number(least, most));
}

int JsonReader::integer(int least, int most) const
{
    return static_cast<int>(number(least, most));
}

int JsonReader::indexIn(const QStringList& keys) const
{
    require(keys.contains(m_value.toString()));
    return static_cast<int>(keys.indexOf(m_value.toString()));
}

void JsonReader::refuse() const
{
    throw Refusal(Text::tr("The file is damaged: “%1” is missing or invalid.").arg(m_path.left(200).toStdString()));
}

void JsonReader::require(bool holds) const
{
    if (!holds)
        refuse();
}

} // namespace plateau
