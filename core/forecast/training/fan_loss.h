#pragma once

#include "core/forecast/recommended/network.h"
#include "core/forecast/training/examples.h"

namespace plateau {

struct FanLoss {
    double value = 0;
    /// By each of the network's outputs.
    NetworkOutput gradient{};
};

/// The two scores by which forecasts are judged, the error and a part of the interval score, over all of an example's
/// sequels; and a price on bends in the splines, which decides where no history reaches.
FanLoss lossOf(const NetworkOutput& output, const CutExample& example);

} // namespace plateau
