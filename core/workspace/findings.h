#pragma once

#include "core/assessment/plan_assessment.h"
#include "core/assessment/products.h"
#include "core/forecast/backtest.h"
#include "core/io/project/project_content.h"
#include "core/planning/release_plan.h"
#include "core/planning/team/team_study.h"
#include "core/planning/verdict.h"

namespace plateau {

struct TeamFindings {
    TeamScenario scenario;
    TeamSearch search;
    /// The curves of the best plan, if there is one.
    std::optional<TeamCurves> curves = {};
    std::optional<TeamStudy> study = {};
};

/// The findings from which a report is written.
struct Findings {
    /// What they were gathered for.
    ProjectContent content;
    /// Absent, like all down to the scenarios, if there is neither a series nor a list of bugs.
    std::optional<Document> document;
    FitOptions options;
    /// The findings of the scenario on show, which may be the example.
    ScenarioFindings judged;
    /// Present if the data are about a backlog, or that scenario has criteria.
    std::optional<Readiness> readiness;
    /// The fits of the ticked models, best first.
    std::vector<ModelFit> fits;
    std::vector<ModelBacktest> backtests;
    std::vector<ScenarioFindings> scenarios;
    std::optional<TeamFindings> team;
    /// Empty unless they were asked for, and the project has two or more data sets.
    std::vector<ProductStatus> products;
};

struct FindingsRequest {
    ProjectContent content;
    /// Fits that are there already. Any without intervals is made again, and tested.
    std::vector<ModelFit> known = {};
    bool wantsBacktest = true;
    int threads = 1;
    bool wantsProducts = true;

    /// Leaves out all that the report for the meeting does not print.
    void narrowToMeeting();
};

/// Gathers the findings for the current data set and the team. They are absent if `progress` stopped it.
std::optional<Findings> gatherFindings(const FindingsRequest& request, const Progress& progress);

} // namespace plateau
