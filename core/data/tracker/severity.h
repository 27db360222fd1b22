#pragma once

#include "core/data/table/field.h"

namespace plateau {

/// 0 for the worst. Knows words such as "Blocker" and "Hoch", and grades such as "P1", "Sev 2" and "3 - Medium".
std::optional<int> severityRank(std::string_view value);

/// Whether its name, or most of its values, say that it grades how bad a report is.
bool gradesSeverity(const Field& field);

/// The field that best tells how bad a report is: a severity, or else a priority, or else labels that name one.
std::optional<Field> severityField(const Dataset& dataset);

/// Its values that have a rank, worst first.
std::vector<std::string> severitiesOf(const Field& field);

} // namespace plateau
