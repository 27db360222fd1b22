#pragma once

#include <array>

namespace plateau {

/// A forecast has this many outcomes, at equal steps of a standard normal deviate from −4 to 4.
inline constexpr std::size_t outcomeCount = 65;

constexpr double deviateOfOutcome(std::size_t outcome)
{
    return static_cast<double>(outcome) / 8 - 4;
}

double normalChanceBelow(double deviate);

/// The chance of each outcome.
const std::array<double, outcomeCount>& outcomeChances();
/// The lowest outcome that is not exceeded with this chance.
std::size_t outcomeAt(double chance);

struct CountRange {
    double low = 0;
    double high = 0;
};

/// The distribution of the failures in one stretch of time: Poisson, around the mean of whichever outcome comes true.
class CountDistribution {
public:
    /// The means are finite, at least 0, and never fall.
    explicit CountDistribution(const std::array<double, outcomeCount>& means) : m_means(means) {}

    /// The forecast itself: the mean of the middle outcome.
    double expected() const { return m_means[outcomeCount / 2]; }
    /// The central share `level` of the counts, in whole failures. It always holds the forecast itself.
    CountRange range(double level) const;
    double chanceOfAtMost(double count) const;
    double logChanceOf(double count) const;
    /// The chance of fewer, and half that of as many. Uniform over many forecasts, if they are right.
    double rankOf(double count) const;

private:
    double quantile(double chance) const;

    std::array<double, outcomeCount> m_means;
};

} // namespace plateau
