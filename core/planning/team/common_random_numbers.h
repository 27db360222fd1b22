#pragma once

#include "core/planning/team/team_scenario.h"

#include <cstdint>
#include <random>

namespace plateau {

/// Draws fix times with a mean of 1. Refers to the FixTime.
class FixTimes {
public:
    explicit FixTimes(const FixTime& shape);

    double draw(std::mt19937_64& engine) const;

private:
    const FixTime& m_shape;
    /// The distribution's own: sigma, or its shape.
    double m_form = 1;
    /// Brings the mean to 1.
    double m_scale = 1;
};

/// Runs that are kept apart, so that a team chosen on one set is measured on another.
enum class Stream : std::uint64_t { Search, Fresh };

/// The random numbers of one run, at rates of 1. Every team meets the same, so that their differences are their own.
/// Refers to the scenario.
class CommonRandomNumbers {
public:
    struct Fix {
        double time;
        /// Uniform: the fix adds a fault if this is below its fixer's chance.
        double slip;
        /// Until that fault is found.
        double hiding;
    };

    explicit CommonRandomNumbers(const TeamScenario& scenario) : m_faults(scenario.faults), m_fixTimes(scenario.fixTime)
    {}

    /// What follows depends on these three alone.
    void startRun(std::uint64_t seed, Stream stream, int run);

    /// When each fault that is hidden at the start is found, in order.
    const std::vector<double>& finds() const { return m_finds; }

    /// The random numbers of the fix that starts after `index` others.
    const Fix& fix(std::size_t index)
    {
        if (index == m_fixes.size())
            drawFix();
        return m_fixes[index];
    }

private:
    void drawFix();

    double m_faults;
    FixTimes m_fixTimes;
    std::mt19937_64 m_engine;
    std::vector<double> m_finds;
    std::vector<Fix> m_fixes;
};

} // namespace plateau
