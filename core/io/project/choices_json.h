#pragma once

#include "core/document/document.h"
#include "core/io/project/json_reader.h"

#include <QJsonObject>

namespace plateau {

/// The choices and the drawn releases. The keys stand in a data set's entry of the project file, beside its own.
QJsonObject choicesToJson(const Document& document);
// These read every format, and throw a Refusal at anything that the program could not work with.
ChoicesByRelease choicesByReleaseOf(const JsonReader& entry);
std::vector<DrawnRelease> drawnReleasesOf(const JsonReader& entry);

/// Writes the days as `working_days` and `holidays`.
QJsonObject toJson(const WorkingDays& days);
WorkingDays workingDaysOf(const JsonReader& json);

} // namespace plateau
