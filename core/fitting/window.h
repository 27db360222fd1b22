#pragma once

#include "core/data/base/progress.h"
#include "core/fitting/fit.h"

namespace plateau {

using Fitter = std::function<std::optional<Fit>(const Series&, const FitOptions&, const Progress&)>;

/// Runs any fitter on `options.window` alone, as if testing had begun where the window does. The result is
/// on the whole series' clock, and its totals include the earlier failures; its parameters and measures are the
/// window's.
std::optional<Fit> fitInWindow(const Fitter& fitter, const Series& series, const FitOptions& options,
                               const Progress& progress);

/// Puts the intervals of a fit that began at `start` on the whole series' clock, and on top of the earlier failures.
void moveIntervals(Intervals& intervals, double start, double failuresBefore);

} // namespace plateau
