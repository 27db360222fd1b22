#pragma once

#include "core/planning/release_plan.h"
#include "core/planning/team/team_search.h"
#include "core/planning/verdict.h"

#include <QJsonObject>

namespace plateau {

// Like those of json_output.h, the keys written here are a promise to users' scripts.

QJsonObject toJson(const ReleaseProblem& problem, const ReleasePlan& plan, const Verdict& verdict);
/// `curves` are those of the best team, if there is one.
QJsonObject toJson(const TeamSearch& search, const std::optional<TeamCurves>& curves);

} // namespace plateau
