#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <numbers>
#include <random>
#include <vector>

namespace plateau {

/// The same numbers on every platform, which the standard library's distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_engine(seed) {}

    /// Draws a number in [low, high).
    double uniform(double low = 0, double high = 1) { return low + (high - low) * 0x1p-53 * (m_engine() >> 11); }
    /// Draws a number with a uniform logarithm.
    double logUniform(double low, double high) { return low * std::pow(high / low, uniform()); }
    std::size_t below(std::size_t count) { return m_engine() % count; }

    double normal()
    {
        const double radius = std::sqrt(-2 * std::log(1 - uniform()));
        return radius * std::cos(2 * std::numbers::pi * uniform());
    }

    /// Exact up to a mean of 60, and from there on normal with a correction for skew.
    std::int64_t poisson(double mean)
    {
        if (mean > 60) {
            const double deviate = normal();
            return std::llround(std::max(mean + std::sqrt(mean) * deviate + (deviate * deviate - 1) / 6, 0.0));
        }
        std::int64_t count = 0;
        double chance = std::exp(-mean);
        for (double rest = uniform() - chance; rest > 0 && chance > 0; rest -= chance) {
            ++count;
            chance *= mean / static_cast<double>(count);
        }
        return count;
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
