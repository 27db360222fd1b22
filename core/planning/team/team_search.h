#pragma once

#include "core/planning/team/simulation.h"

namespace plateau {

struct TeamSearch {
    /// Measured on fresh runs, since the least of many noisy costs is too low. Absent if no plan keeps to the cap on
    /// escaped faults.
    std::optional<Measurement> best;
    /// The next best teams that on the fresh runs cost less than two standard errors more.
    std::vector<Measurement> ties;
    int teamsTried = 0;
    /// If not, a local search chose the teams to try, and may have missed the best.
    bool isExhaustive = true;
    /// If there is no best: the fewest that any plan tried lets escape.
    double fewestEscaped = 0;
};

/// Absent if `progress` stopped it.
std::optional<TeamSearch> searchTeams(const TeamScenario& scenario, const SimulationOptions& options,
                                      const Progress& progress);

/// The release times that the search tries.
TimeGrid releaseGrid(const TeamScenario& scenario);

/// A team at its best release time.
struct Candidate {
    TeamPlan plan;
    /// By how much the plan exceeds the cap on escaped faults.
    double excess = 0;
    double cost = 0;

    static Candidate of(const Team& team, const CostCurve& curve, const TimeGrid& grid, const TeamLimits& limits);
    std::pair<double, double> badness() const { return {excess, cost}; }
};

} // namespace plateau
