#pragma once

#include "core/forecast/recommended/network.h"
#include "core/forecast/training/examples.h"

namespace plateau {

/// ln(1 + count) at one end of the range, and its slopes by the median curve's count and the end curve's.
struct RangeEnd {
    double value = 0;
    double byMedian = 0;
    double byEnd = 0;
};

/// A smooth stand-in for CountDistribution's quantile. On the scale of square roots, Poisson noise has a standard
/// deviation of 1/2, which joins the fan's in quadrature. `side` is −1 or 1.
RangeEnd rangeEndOf(double median, double end, double side);

struct FanLoss {
    double value = 0;
    /// The derivative of the loss by each of the network's outputs.
    NetworkOutput gradient{};
};

/// The two scores by which forecasts are judged, the error and a part of the interval score, over all of an example's
/// sequels; and a price on bends in the splines, which decides where no history reaches.
FanLoss lossOf(const NetworkOutput& output, const CutExample& example);

} // namespace plateau
