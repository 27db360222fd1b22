#pragma once

#include "core/document/choices.h"
#include "core/io/project/json_reader.h"

#include <QJsonObject>

namespace plateau {

/// The keys stand in a data set's entry of the project file, beside those of the data set itself.
QJsonObject toJson(const Choices& choices);
/// Reads every format. Throws a Refusal at anything that the program could not work with.
Choices choicesOf(const JsonReader& entry);

/// As `working_days` and `holidays`.
QJsonObject toJson(const WorkingDays& days);
WorkingDays workingDaysOf(const JsonReader& json);

} // namespace plateau
