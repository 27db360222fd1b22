#pragma once

#include "core/forecast/backtest.h"
#include "core/io/project/project_content.h"
#include "core/planning/release_plan.h"
#include "core/planning/team/team_study.h"
#include "core/planning/verdict.h"
#include "core/workspace/readiness.h"

namespace plateau {

struct ScenarioFindings {
    ReleaseScenario scenario;
    ModelFit entry;
    /// Absent if the model gave no curve.
    std::optional<ReleaseProblem> problem = {};
    ReleasePlan plan = {};
    Verdict verdict = {};

    /// Judges the release, and makes the plan if the entry has a curve. `document` has a series, or is null.
    static ScenarioFindings of(const Document* document, ReleaseScenario scenario, const ModelFit& entry);
    /// The same, with the fit made here. The fit is null if `progress` stopped it.
    static ScenarioFindings fitted(const Document& document, const ReleaseScenario& scenario, const FitOptions& common,
                                   const Progress& progress);
    /// These findings, and then the same scenario under each other fit that has a curve.
    std::vector<ScenarioFindings> underEach(const std::vector<ModelFit>& fits, const Document& document) const;

    bool plansForToday() const;
    /// The plan's release, unless that is today and the verdict does not allow it: only the verdict may say go.
    std::optional<double> recommendedRelease() const;
};

struct TeamFindings {
    TeamScenario scenario;
    TeamSearch search;
    /// Of the best plan, if there is one.
    std::optional<TeamCurves> curves = {};
    std::optional<TeamStudy> study = {};
};

/// All that a report can say.
struct Findings {
    /// What they were gathered for.
    ProjectContent content;
    /// Absent, like all down to the scenarios, if there is no series.
    std::optional<Document> open;
    FitOptions options;
    /// Of the scenario on show, which may be the example.
    ScenarioFindings judged;
    /// Present if the data are about a backlog, or that scenario has criteria.
    std::optional<Readiness> readiness;
    /// Of the ticked models, best first.
    std::vector<ModelFit> fits;
    std::vector<ModelBacktest> backtests;
    std::vector<ScenarioFindings> scenarios;
    std::optional<TeamFindings> team;
};

struct FindingsRequest {
    ProjectContent content;
    /// Fits that are there already. Any without intervals is made again, and tested.
    std::vector<ModelFit> known = {};
    bool wantsBacktest = true;
    int threads = 1;
};

/// For the current data set and the team. Absent if `progress` stopped it.
std::optional<Findings> gatherFindings(const FindingsRequest& request, const Progress& progress);

} // namespace plateau
