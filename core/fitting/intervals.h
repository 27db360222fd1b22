#pragma once

#include "core/fitting/optimum.h"

namespace plateau {

/// A finished fit, with all that went into it.
struct FitContext {
    const ParametricModel& model;
    /// For `profileIntervals` it may be a coarser form of the series that was fitted.
    const Series& series;
    const FitOptions& options;
    const Holds& holds;
    Minimum best;
    const Fit& fit;
};

/// Works out the intervals at `options.intervalLevel`. They are incomplete if `progress` stopped it.
Intervals intervalsOf(const FitContext& context, const Progress& progress);

/// The method behind it for a likelihood fit.
Intervals profileIntervals(const FitContext& context, const std::vector<double>& bandTimes, const Progress& progress);

/// Where a band is known: finely to twice the time observed, and coarsely on to sixteen times.
std::vector<double> bandTimesFor(double end);

} // namespace plateau
