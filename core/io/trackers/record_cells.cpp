#include "core/io/trackers/record_cells.h"

#include <QJsonArray>
#include <QJsonObject>

namespace plateau {

QString cellOfJson(const QJsonValue& value)
{
    if (value.isDouble())
        return QString::number(value.toInteger());
    if (value.isObject())
        return cellOfJson(value["name"].isString() ? value["name"] : value["title"]);
    if (!value.isArray())
        return value.toString();
    QStringList cells;
    for (const auto& element : value.toArray())
        cells += cellOfJson(element);
    return cells.join(", ");
}

std::vector<Column> ReportFate::after(std::vector<Column> columns)
{
    columns.insert(columns.end(), {{"Status", ColumnRole::Status},
                                   {"Resolution", ColumnRole::Resolution},
                                   {"Created", ColumnRole::Date},
                                   {"Resolved", ColumnRole::Resolved}});
    return columns;
}

QStringList ReportFate::cells() const
{
    return isClosed ? QStringList{"closed", resolution, created, resolved} : QStringList{"open", {}, created, {}};
}

} // namespace plateau
