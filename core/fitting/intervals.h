#pragma once

#include "core/fitting/optimum.h"

namespace plateau {

/// A finished fit, with all that went into it.
struct FitContext {
    const ParametricModel& model;
    /// For `profileIntervals` and `bootstrapIntervals` it may be a coarser form of the series that was fitted.
    const Series& series;
    const FitOptions& options;
    const Holds& holds;
    Minimum best;
    const Fit& fit;
};

/// At `options.intervalLevel`. Incomplete if `progress` stopped it.
Intervals intervalsOf(const FitContext& context, const Progress& progress);

// The two methods behind it. Each fills in the parameters, the remaining faults and the band at `bandTimes`.
Intervals profileIntervals(const FitContext& context, const std::vector<double>& bandTimes, const Progress& progress);
Intervals bootstrapIntervals(const FitContext& context, const std::vector<double>& bandTimes, const Progress& progress);

} // namespace plateau
