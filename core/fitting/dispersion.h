#pragma once

#include "core/fitting/fit.h"
#include "core/models/parameter.h"

namespace plateau {

/// Pearson's χ² over its degrees of freedom, on periods merged until each expects five failures. Failure times are
/// first counted in 100 equal periods. Absent with fewer degrees of freedom than `leastFreedom`.
std::optional<double> dispersionOf(const Curve& curve, const Series& series, int freeParameters, int leastFreedom = 1);

/// The fit's intervals, with each end the root of the dispersion times as far from the estimate: on the scale on
/// which a parameter is searched, and for a count in ln(1 + count). Absent unless the dispersion is above 1.
std::optional<Intervals> widenedIntervals(const Fit& fit, std::span<const Parameter> parameters, const Series& series);

} // namespace plateau
