#include "core/assessment/scenario_findings.h"

#include "core/assessment/assessment.h"

namespace plateau {

ScenarioFindings ScenarioFindings::withBugs(const std::shared_ptr<const BugOutlook>& bugs) const
{
    ScenarioFindings other = *this;
    if (problem && bugs) {
        other.problem = problem->with(bugs);
        other.plan = planOf(*other.problem);
    }
    return other;
}

std::vector<ScenarioFindings> ScenarioFindings::underEach(const std::vector<ModelFit>& fits,
                                                          const Document& document) const
{
    std::vector<ScenarioFindings> all{*this};
    for (const ModelFit& other : fits) {
        if (other.curve() && other.model != entry.model)
            all.push_back(assess(document, {.depth = Depth::Verdict, .scenario = scenario, .fit = other})
                              .judged.withBugs(problem ? problem->bugs() : nullptr));
    }
    return all;
}

bool ScenarioFindings::plansForToday() const
{
    return plan.release && *plan.release <= (problem->series() ? problem->series()->end : problem->now());
}

std::optional<double> ScenarioFindings::recommendedRelease() const
{
    const bool asksForGo = scenario.hasOwnTarget() || !scenario.criteria.empty();
    return plansForToday() && asksForGo && verdict.decision != Decision::Go ? std::nullopt : plan.release;
}

} // namespace plateau
