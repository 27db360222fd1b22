#pragma once

#include "core/data/series/series.h"

namespace plateau {

/// The failures in each of `count` equal slices of the time from 0 to `until`. A period's failures are spread
/// evenly over it.
std::vector<double> failuresPerSlice(const Series& series, double until, std::size_t count);

/// The failures up to and including time t, with the same spreading.
double failuresBy(const Series& series, double t);

} // namespace plateau
