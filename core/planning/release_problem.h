#pragma once

#include "core/forecast/predictive_distribution.h"
#include "core/planning/release_scenario.h"

namespace plateau {

class BugOutlook;

struct CostParts {
    double testing = 0; ///< time and effort
    double fixesInTest = 0;
    double fixesInField = 0;
    double tool = 0;

    double total() const { return testing + fixesInTest + fixesInField + tool; }
};

/// What releasing at any time would cost and achieve, under one scenario and one curve. docs/planning.md has the
/// formulas.
class ReleaseProblem {
public:
    /// The entry has a curve. `series` may be null, and so may `bugs` if the data tell nothing of open bugs.
    ReleaseProblem(ReleaseScenario scenario, const ModelFit& entry, std::shared_ptr<const Series> series,
                   std::shared_ptr<const BugOutlook> bugs = nullptr);

    /// The same but for its costs and its tool.
    ReleaseProblem with(const Costs& costs, const std::optional<Tool>& tool) const;

    /// The same but for the forecast of its open and new bugs.
    ReleaseProblem with(std::shared_ptr<const BugOutlook> bugs) const;

    /// What has happened so far, to which no tool adds anything.
    ReleaseProblem withoutTool() const { return with(m_scenario.cost, std::nullopt); }

    /// The problem that the figures of a release at t are read from: one that releases now does without the tool.
    ReleaseProblem asSeenAt(double t) const { return t <= m_now ? withoutTool() : *this; }

    const ReleaseScenario& scenario() const { return m_scenario; }
    const ModelFit& entry() const { return m_entry; }
    /// The curve under the planned effort, if there is any.
    const Curve& curve() const { return *m_curve; }
    const Series* series() const { return m_series.get(); }
    /// May be null.
    const std::shared_ptr<const BugOutlook>& bugs() const { return m_bugs; }
    double now() const { return m_now; }
    double mission() const { return m_mission; }
    /// The times that are searched: from now to the lifetime, or to where a forecast means nothing.
    const std::vector<double>& times() const { return m_times; }
    /// Where the recommended forecast has no total and the scenario no lifetime: until when the failures in the field
    /// are counted, so that each date still has a cost. Nothing is recommended or judged by it.
    std::optional<double> assumedLifetime() const { return m_assumedLifetime; }
    /// Absent if the plan does without a tool.
    std::optional<double> toolStart() const;

    double found(double t) const;
    /// The failures that are found between the end of the data and t, as the Overview forecasts them.
    double newlyFound(double t) const;
    /// The faults that are not yet found at t, and that the field will meet. Absent without a total or a lifetime, as
    /// is all that needs them.
    std::optional<double> hidden(double t) const;
    /// The faults that are found by t but not yet fixed. Absent if the data tell nothing of fixes.
    std::optional<double> stillOpen(double t) const;
    /// The hidden faults and the open ones together.
    std::optional<double> escaped(double t) const;
    std::optional<CostParts> costAt(double t) const;
    /// The global minimum, and the earliest of equals. Absent too without costs, or if waiting never stops paying.
    std::optional<double> cheapestFrom(double from) const;

    std::optional<double> valueOf(Goal goal, double t) const;
    bool meets(Goal goal, double t) const;
    bool meetsTargets(double t) const;
    /// That all targets are met at t, as far as the forecast may be off. Absent without data or targets.
    std::optional<double> chanceAt(double t) const;

private:
    double effortBy(double t) const { return m_curve->effortBy(t).value_or(t); }
    double gainAt(double t) const;
    double foundWithoutTool(double t) const;
    std::vector<double> timesToSearch(double from) const;
    double chanceOf(Goal goal, double target, double t) const;

    ReleaseScenario m_scenario;
    ModelFit m_entry;
    std::shared_ptr<const Curve> m_curve;
    std::shared_ptr<const Series> m_series;
    std::shared_ptr<const BugOutlook> m_bugs;
    double m_now;
    double m_mission;
    std::optional<double> m_assumedLifetime;
    /// m(lifetime), or else the total.
    std::optional<double> m_lifetimeFailures;
    /// The total, or else m(lifetime).
    std::optional<double> m_total;
    std::vector<double> m_times;
    std::optional<PredictiveDistribution> m_distribution;
};

constexpr bool isLowerBetter(Goal goal)
{
    return goal == Goal::Remaining || goal == Goal::Intensity;
}

} // namespace plateau
