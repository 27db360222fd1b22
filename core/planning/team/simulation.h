#pragma once

#include "core/data/base/progress.h"
#include "core/planning/team/team_scenario.h"

namespace plateau {

/// Results depend on the seed alone. Each function here gives nothing if `progress` stops it.
struct SimulationOptions {
    std::uint64_t seed = 1;
    int threads = 1;
};

/// Evenly spaced times.
struct TimeGrid {
    double first = 0;
    double step = 1;
    std::size_t count = 1;

    /// In whole steps, or round fractions if the span is short, and at most about `most` of them.
    static TimeGrid over(const Span<double>& span, std::size_t most);

    double at(std::size_t index) const { return first + step * index; }
    double last() const { return at(count - 1); }
};

/// Means over the runs, at each time of a grid.
struct CostCurve {
    std::vector<double> cost;
    std::vector<double> escaped;
};

/// Returns a cost curve for each team, all on the same runs.
std::optional<std::vector<CostCurve>> survey(const TeamScenario& scenario, const std::vector<Team>& teams,
                                             const TimeGrid& grid, const SimulationOptions& options,
                                             const Progress& progress);

struct Measurement {
    TeamPlan plan;
    double cost = 0;
    /// Standard errors: of the cost, and of its difference from that of the first plan.
    double costError = 0;
    double gapError = 0;
    double escaped = 0;
};

/// Measures the plans on other runs than those of `survey`.
std::optional<std::vector<Measurement>> measurePlans(const TeamScenario& scenario, const std::vector<TeamPlan>& plans,
                                                     const SimulationOptions& options, const Progress& progress);

/// A mean, and the band that holds the middle 90% of the first thousand runs.
struct Course {
    std::vector<double> mean;
    std::vector<double> low;
    std::vector<double> high;
};

struct TeamCurves {
    TimeGrid grid;
    /// The faults found include the backlog.
    Course found;
    Course fixed;
    Course introduced;
    /// Found, and not yet in anyone's hands.
    Course queue;
};

std::optional<TeamCurves> curvesOf(const TeamScenario& scenario, const Team& team, const TimeGrid& grid,
                                   const SimulationOptions& options, const Progress& progress);

} // namespace plateau
