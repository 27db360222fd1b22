#include "core/forecast/recommended/rate_fan.h"

#include <algorithm>
#include <cmath>

namespace plateau {

std::vector<FanNode> fanNodes(std::size_t steps)
{
    constexpr double nearest = 0.03;
    constexpr std::size_t pieces = fanCoefficients - 2;
    std::vector<FanNode> nodes;
    for (std::size_t step = 0; step <= steps; ++step) {
        const double share = static_cast<double>(step) / static_cast<double>(steps);
        const std::size_t piece = std::min(static_cast<std::size_t>(share * pieces), pieces - 1);
        const auto within = static_cast<float>(share * pieces - static_cast<double>(piece));
        nodes.push_back({nearest * std::expm1(share * std::log1p(fanReach / nearest)),
                         piece,
                         {(1 - within) * (1 - within) / 2, 0.5F + within * (1 - within), within * within / 2}});
    }
    return nodes;
}

FanSpline RateFan::logRateAt(double deviate) const
{
    FanSpline spline = median;
    for (std::size_t i = 0; i < fanCoefficients; ++i)
        spline[i] += static_cast<float>(deviate) * (deviate < 0 ? below[i] : above[i]);
    return spline;
}

} // namespace plateau
