#pragma once

#include <array>
#include <vector>

/// The future failure rate of a tracker, as a fan of curves. With x the time ahead in spans, and z a standard normal
/// deviate,
///     ln λ(x) = median(x) + z · (z < 0 ? below(x) : above(x)).
/// Each of the three is a quadratic B-spline in ln(1 + x / 0.03), so that it is smooth, and finest near now.
namespace plateau {

inline constexpr std::size_t fanCoefficients = 10;
/// Where the fan ends, in spans.
inline constexpr double fanReach = 120;
/// The deviate of the upper end of the 90% range.
inline constexpr float rangeEndDeviate = 1.645F;

using FanSpline = std::array<float, fanCoefficients>;

/// A time ahead, and the three coefficients that count there.
struct FanNode {
    double ahead = 0;
    std::size_t first = 0;
    std::array<float, 3> weights{};

    float valueOf(const FanSpline& spline) const
    {
        return weights[0] * spline[first] + weights[1] * spline[first + 1] + weights[2] * spline[first + 2];
    }
};

/// `steps` + 1 nodes, from now to the reach.
std::vector<FanNode> fanNodes(std::size_t steps);

/// Rates are in failures per span.
struct RateFan {
    FanSpline median{};
    FanSpline below{};
    FanSpline above{};

    /// The spline of ln λ at a deviate.
    FanSpline logRateAt(double deviate) const;
};

} // namespace plateau
