#include "core/forecast/count_distribution.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace plateau {
namespace {

/// Summed for a small count, and otherwise by Wilson and Hilferty's cube root, which is then good to 0.001.
double poissonChanceOfAtMost(double count, double mean)
{
    if (count >= 12) {
        const double variance = 1 / (9 * (count + 1));
        return normalChanceBelow((1 - variance - std::cbrt(mean / (count + 1))) / std::sqrt(variance));
    }
    double term = mean < 200 ? std::exp(-mean) : 0;
    double sum = 0;
    for (int failures = 0; failures <= count; ++failures) {
        sum += term;
        term *= mean / (failures + 1);
    }
    return sum;
}

/// Uses Stirling's series, because std::lgamma is not safe on several threads.
double logFactorialOf(double count)
{
    if (count < 2)
        return 0;
    return (count + 0.5) * std::log(count) - count + std::log(2 * std::numbers::pi) / 2 + 1 / (12 * count)
           - 1 / (360 * count * count * count);
}

} // namespace

double normalChanceBelow(double deviate)
{
    return std::erfc(-deviate / std::numbers::sqrt2) / 2;
}

const std::array<double, outcomeCount>& outcomeChances()
{
    static const std::array<double, outcomeCount> chances = [] {
        std::array<double, outcomeCount> each{};
        double below = 0;
        for (std::size_t i = 0; i < outcomeCount; ++i) {
            const double edge = (deviateOfOutcome(i) + deviateOfOutcome(i + 1)) / 2;
            each[i] = (i + 1 < outcomeCount ? normalChanceBelow(edge) : 1) - below;
            below += each[i];
        }
        return each;
    }();
    return chances;
}

std::size_t outcomeAt(double chance)
{
    std::size_t outcome = 0;
    for (double below = outcomeChances()[0]; below < chance && outcome + 1 < outcomeCount;)
        below += outcomeChances()[++outcome];
    return outcome;
}

CountRange CountDistribution::range(double level) const
{
    return {std::min(quantile((1 - level) / 2), std::floor(expected())),
            std::max(quantile((1 + level) / 2), expected() < 0.005 ? 0 : std::ceil(expected()))};
}

double CountDistribution::chanceOfAtMost(double count) const
{
    if (count < 0)
        return 0;
    const double reach = 7 * std::sqrt(count + 1) + 10;
    double chance = 0;
    for (std::size_t i = 0; i < outcomeCount && m_means[i] < count + reach; ++i)
        chance += outcomeChances()[i] * (m_means[i] < count - reach ? 1 : poissonChanceOfAtMost(count, m_means[i]));
    return std::min(chance, 1.0);
}

double CountDistribution::logChanceOf(double count) const
{
    // Keeps a forecast of no failures from calling one impossible.
    constexpr double leastMean = 1e-3;
    // Between outcomes too, or a large count could fall into the gap between two.
    constexpr int parts = 32;
    std::vector<double> terms;
    for (std::size_t i = 0; i < outcomeCount; ++i) {
        const double logChance = std::log(outcomeChances()[i] / parts);
        for (int part = 0; part < parts; ++part) {
            const double offset = (part + 0.5) / parts - 0.5;
            const std::size_t neighbour =
                offset < 0 ? std::max<std::size_t>(i, 1) - 1 : std::min(i + 1, outcomeCount - 1);
            const double mean = std::max(std::lerp(m_means[i], m_means[neighbour], std::abs(offset)), leastMean);
            terms.push_back(logChance + count * std::log(mean) - mean);
        }
    }
    const double largest = std::ranges::max(terms);
    double sum = 0;
    for (const double term : terms)
        sum += std::exp(std::max(term - largest, -50.0));
    return largest + std::log(sum) - logFactorialOf(count);
}

double CountDistribution::rankOf(double count) const
{
    return (chanceOfAtMost(count - 1) + chanceOfAtMost(count)) / 2;
}

double CountDistribution::quantile(double chance) const
{
    const std::size_t outcome = outcomeAt(chance);
    // Poisson noise moves the answer only so far from that outcome's mean.
    const auto noiseOf = [](double mean) { return 7 * std::sqrt(mean) + 8; };
    const double least = m_means[std::max<std::size_t>(outcome, 1) - 1];
    const double most = m_means[std::min(outcome + 1, outcomeCount - 1)];
    double tooFew = std::max(std::floor(least - noiseOf(least)), -1.0);
    double enough = std::ceil(most + noiseOf(most));
    while (enough - tooFew > 1) {
        const double middle = std::floor((tooFew + enough) / 2);
        if (chanceOfAtMost(middle) < chance)
            tooFew = middle;
        else
            enough = middle;
    }
    return enough;
}

} // namespace plateau
