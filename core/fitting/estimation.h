#pragma once

#include "core/fitting/problem.h"
#include "core/models/gap_law.h"

namespace plateau {

/// Finds the model's best parameters and judges them. Absent only if `progress` stopped it.
std::optional<Fit> estimate(const ParametricModel& model, const Series& series, const FitOptions& options,
                            const Progress& progress);

/// The same, followed by the test of fit.
std::optional<Fit> estimateAndTest(const ParametricModel& model, GapLawOf gapLawOf, const Series& series,
                                   const FitOptions& options, const Progress& progress);

/// Why one of these parameters cannot take the value at which it is held.
std::optional<Text> objectionToHeld(std::span<const Parameter> parameters, const HeldValues& held);

/// One more than the parameters that are left to estimate.
std::int64_t pointsNeeded(std::span<const Parameter> parameters, const HeldValues& held);

Text tooFewPeriods(std::int64_t needed, std::int64_t present);

Holds holdsOf(const ParametricModel& model, const HeldValues& held);

/// With the model's parameters all among `values`, and each in its range.
std::shared_ptr<const Curve> curveAt(const ParametricModel& model, const HeldValues& values);

/// Gives a fit whose total has run away the status Unbounded, and withholds that total. False if it has not.
bool withholdRunawayTotal(Fit& fit, const Series& series);

/// Says so in the fit if its total is many times the failures seen.
void noteLooseTotal(Fit& fit, const Series& series);

} // namespace plateau
