#pragma once

#include "core/data/series/trend.h"
#include "core/document/document.h"

#include <QJsonArray>
#include <QJsonObject>

namespace plateau {

// The keys written here are a promise to users' scripts: add to them, and never rename or remove one.

inline QJsonValue orNull(std::optional<double> value)
{
    return value ? QJsonValue(*value) : QJsonValue();
}

template <typename Value, typename Write>
QJsonValue orNull(const std::optional<Value>& value, Write write)
{
    return value ? QJsonValue(write(*value)) : QJsonValue();
}

template <typename Values, typename Write>
QJsonArray listOf(const Values& values, Write write)
{
    QJsonArray array;
    for (const auto& value : values)
        array.append(write(value));
    return array;
}

QJsonObject toJson(const Model& model);
/// How it was read. It has a series.
QJsonObject dataToJson(const Document& document);
QJsonObject trendToJson(const Series& series, TrendNow now);
/// `now` is judged per test run where that is known.
QJsonObject trendToJson(const SeriesReading& reading);
QJsonObject toJson(const ModelFit& entry);

/// Returns the object without its nulls and whatever else is empty.
QJsonObject pruned(QJsonObject object);

} // namespace plateau
