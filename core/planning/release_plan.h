#pragma once

#include "core/planning/release_problem.h"

namespace plateau {

/// Why a plan cannot be made.
enum class Obstacle {
    NoGrowth,      ///< the blend always fades, which these data do not bear out
    NeedsLifetime, ///< the model gives no total
    LifetimeOver,  ///< it ends before now
};

/// A target that cannot be met for good.
struct Shortfall {
    Goal goal = Goal::Intensity;
    /// The best value within reach.
    std::optional<double> best;
};

struct ReleasePlan {
    std::optional<Obstacle> obstacle;
    /// Absent without costs, or if waiting never stops paying.
    std::optional<double> cheapest;
    /// The time from which all targets stay met, or now if there are none. It is absent if they are out of reach.
    std::optional<double> targetTime;
    /// The times from which the chance of that is 5% and 95%.
    Interval targetTimes;
    /// The time from which they stay met with the scenario's confidence. It is never before the target time.
    std::optional<double> confidentTime;
    /// The cheapest time at or after the confident time. It rests only on the user's own costs and targets, and is
    /// absent without either.
    std::optional<double> release;
    std::vector<Shortfall> shortfalls;
    /// What the reader must know.
    std::vector<Text> notes;
};

ReleasePlan planOf(const ReleaseProblem& problem);

/// What stands in the way, and what to do about it.
Text explanationOf(Obstacle obstacle);

/// The cheapest release that has the tool at work, at some gain.
struct GainOutcome {
    double gain = 0;
    double time = 0;
    double cost = 0;
    std::optional<double> foundFraction;
};

/// "Is the new tool worth it?"
struct ToolStudy {
    /// The outcome at a gain of 0 and without the tool's cost. If it is absent, so is the rest.
    std::optional<GainOutcome> without;
    std::optional<GainOutcome> with;
    /// The least gain at which the tool pays for itself; absent if doubling the faults found would not.
    std::optional<double> breakEven;
    /// At ten round gains, which reach beyond the tool's own and the break-even.
    std::vector<GainOutcome> byGain;
};

ToolStudy studyTool(const ReleaseProblem& problem, Tool tool);

/// Where the cheapest release goes if one cost is halved or doubled.
struct Sensitivity {
    double Costs::*cost = nullptr;
    std::optional<double> halved;
    std::optional<double> doubled;
};

/// Returns a sensitivity for each cost that is not 0.
std::vector<Sensitivity> sensitivitiesOf(const ReleaseProblem& problem);

} // namespace plateau
