#pragma once

#include <cmath>
#include <numbers>
#include <random>
#include <vector>

namespace plateau {

/// The same numbers on every platform, which the standard library's distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// In [low, high).
    double uniform(double low = 0, double high = 1) { return low + (high - low) * 0x1p-53 * (m_engine() >> 11); }
    std::size_t below(std::size_t count) { return m_engine() % count; }

    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    /// Each entry within `reach` of 0.
    std::vector<double> point(std::size_t size, double reach)
    {
        std::vector<double> values(size);
        for (double& value : values)
            value = uniform(-reach, reach);
        return values;
    }

private:
    std::mt19937_64 m_engine;
};

} // namespace plateau
