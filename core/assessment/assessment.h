#pragma once

#include "core/assessment/readiness.h"
#include "core/assessment/scenario_findings.h"

namespace plateau {

/// How far an assessment goes. Each depth includes those before it, and takes longer.
enum class Depth {
    Verdict,  ///< the plan and the verdict
    Today,    ///< the counts, and the bugs that block
    Forecast, ///< the chances and the dates
    Advice,   ///< the speed of fixing that it would take, the groups, the backtest, and what has escaped
};

struct ReleaseAssessment;

struct AssessmentRequest {
    Depth depth = Depth::Advice;
    /// The scenario to judge. By default it is the one on show.
    std::optional<ReleaseScenario> scenario = {};
    /// What all fits share.
    FitOptions options = {};
    /// The scenario's fit, if the caller keeps it; it may then still be missing. By default it is made here.
    std::optional<ModelFit> fit = {};
    /// The day of the verdict. By default it is the day on which the document was read.
    std::optional<Day> today = {};
    /// Whether example criteria stand in where the scenario has none. They give no verdict.
    bool wantsExamples = false;
    /// The days from the export to the release date. By default the document's release date decides.
    std::optional<int> daysAhead = {};
    /// The fields to split the bugs by. By default the two most telling.
    std::optional<std::vector<std::string>> fields = {};
    bool wantsBacktest = false;
    /// An earlier assessment. Each of its parts that still answers the request is taken over, however deep it is.
    std::shared_ptr<const ReleaseAssessment> earlier = nullptr;
};

/// The verdict on a release, with its plan and its readiness.
struct ReleaseAssessment {
    ScenarioFindings judged;
    /// Present from Depth::Today on.
    std::optional<Readiness> readiness = {};
    /// How far it answers the request. Deeper parts are missing, or are those of the earlier assessment.
    Depth depth = Depth::Verdict;
};

/// The only way to a verdict, for the window, every command, the report and a refresh's snapshot. Criteria need no
/// series. The result is of no use if `progress` stopped it.
ReleaseAssessment assess(const Document& document, const AssessmentRequest& request,
                         const Progress& progress = runToTheEnd);

/// The plan of a scenario that gives its own parameters and has no data.
ScenarioFindings assessWithoutData(const ReleaseScenario& scenario);

/// The exit status of a gate: 0 for go, and 3 for any other verdict.
constexpr int gateStatus(Decision decision)
{
    return decision == Decision::Go ? 0 : 3;
}

} // namespace plateau
