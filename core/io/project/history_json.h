#pragma once

#include "core/document/refresh_history.h"
#include "core/io/project/json_reader.h"

#include <QJsonObject>

namespace plateau {

/// Writes the history as a project holds it.
QJsonObject toJson(const RefreshHistory& history);
/// Throws a Refusal.
RefreshHistory refreshHistoryOf(const JsonReader& json);

/// A date, or for data without dates a time.
QJsonValue momentToJson(double moment, bool isDated);
QJsonObject toJson(const CountForecast& forecast);

} // namespace plateau
