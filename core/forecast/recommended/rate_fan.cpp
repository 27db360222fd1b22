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

std::vector<Point> RateFan::ratesAt(double deviate) const
{
    static const std::vector<FanNode> nodes = fanNodes(160);
    const FanSpline spline = logRateAt(deviate);
    std::vector<Point> rates;
    rates.reserve(nodes.size());
    for (const FanNode& node : nodes)
        rates.push_back({node.ahead, std::exp(static_cast<double>(node.valueOf(spline)))});
    return rates;
}

double RateFan::failuresBy(double ahead, double deviate) const
{
    const std::vector<Point> rates = ratesAt(deviate);
    double failures = 0;
    for (std::size_t i = 1; i < rates.size() && rates[i - 1].time < ahead; ++i) {
        const double step = rates[i].time - rates[i - 1].time;
        const double share = std::min((ahead - rates[i - 1].time) / step, 1.0);
        failures += step * share * std::lerp(rates[i - 1].value, rates[i].value, share / 2);
    }
    return failures;
}

} // namespace plateau
