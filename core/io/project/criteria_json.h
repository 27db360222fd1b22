#pragma once

#include "core/data/table/test_period.h"
#include "core/io/project/json_reader.h"
#include "core/planning/readiness/criterion.h"

#include <QJsonObject>

namespace plateau {

/// Writes a criterion as a scenario holds it.
QJsonObject toJson(const Criterion& criterion);
/// Empty if the list is absent. Throws a Refusal, as does `testPeriodsOf`.
std::vector<Criterion> criteriaOf(const JsonReader& list);

/// Writes a period as a project holds it.
QJsonObject toJson(const TestPeriod& period);
std::vector<TestPeriod> testPeriodsOf(const JsonReader& list);

} // namespace plateau
