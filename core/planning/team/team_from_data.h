#pragma once

#include "core/planning/release_problem.h"
#include "core/planning/team/team_scenario.h"

#include <algorithm>

namespace plateau {

/// What a data set tells about the team that produced it, taken as a whole.
struct TeamFacts {
    double faults = 0;
    int backlog = 0;
    /// The rate at which a hidden fault is found.
    double detection = 0;
    /// Fixes per unit of time that the team has shown it can do.
    double capacity = 0;
    /// One over the mean time from finding to fixing; 0 if the data tell nothing of fixes.
    double fixRate = 0;
    /// The time from the end of the data to the release date.
    double untilRelease = 1;

    /// Shares the rates among a team of this size. Nobody fixes more slowly than a fault waits in all.
    double detectionOfEach(double people) const { return detection / people; }
    double fixRateOfEach(double people) const { return std::max(fixRate, capacity / people); }
};

/// The facts from the end of the data on, with rates at which the team finds and closes as many bugs by the release as
/// the forecast expects. The problem has a series. Absent if it cannot count the hidden faults, or there is no work.
std::optional<TeamFacts> factsOf(const ReleaseProblem& problem, double releaseTime);

/// A small search to start from.
TeamScenario exampleTeam();

/// The scenario with the faults, the backlog and the fix times of the data. The types keep their proportions, and are
/// scaled so that the team in the middle of their ranges works as the real one did. Wages follow the unit of time.
TeamScenario filledFrom(TeamScenario scenario, const TeamFacts& facts, const Series& series);

/// The team that a data set starts with: `example`, filled from the data, at example costs that suit them.
TeamScenario startingTeam(TeamScenario example, const TeamFacts& facts, const Series& series);

/// The scenario, with whatever follows the data or the release date brought up to date. `unit` is that of the facts.
TeamScenario following(TeamScenario scenario, const TeamFacts& facts, TimeUnit unit);

/// The scenario to keep when the user has made `edited` out of `shown`. What they have typed is their own from then on.
TeamScenario afterEdit(const TeamScenario& shown, TeamScenario edited);

} // namespace plateau
