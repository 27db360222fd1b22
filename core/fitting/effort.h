#pragma once

#include "core/fitting/window.h"
#include "core/models/logistic_effort.h"

namespace plateau {

/// Fits in two stages: W(t) to the effort by least squares, and then `onClock` to the failures, with W*(t) as their
/// time. A held tau is in the series' own time. The measures and intervals take the effort curve as known.
std::optional<Fit> estimateOnEffort(const Fitter& onClock, const Series& series, FitOptions options,
                                    const Progress& progress);

/// Builds the curve from values that include N, A, alpha and kappa.
LogisticEffort effortAt(const HeldValues& values);

} // namespace plateau
