#include "core/forecast/recommended/features.h"

#include "core/forecast/recommended/precedents.h"
#include "core/forecast/recommended/release_features.h"
#include "core/forecast/recommended/shape_fit.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

/// Less scatter than this, beside that of Poisson counts, is luck or rounding, and says nothing.
constexpr double leastDispersion = 0.7;

/// The failures per span, with each discounted by exp(−age / memory), for several memories.
class DiscountedRates {
public:
    explicit DiscountedRates(const KnownPast& past)
    {
        double later = past.failures();
        for (std::size_t i = 0; i < steps; ++i) {
            const double earlier = past.own().by(past.now() - past.span() * ageAt(i + 1));
            m_failures[i] = later - earlier;
            later = earlier;
        }
    }

    /// Half a failure is added, so that the rate is never 0.
    double logRate(double memory) const { return std::log(rate(memory, 0.5)); }

    /// `memory` is in spans.
    double rate(double memory, double added = 0) const
    {
        double failures = added;
        double exposure = 0;
        for (std::size_t i = 0; i < steps; ++i) {
            const double weight = std::exp(-(ageAt(i) + ageAt(i + 1)) / 2 / memory);
            failures += weight * m_failures[i];
            exposure += weight * (ageAt(i + 1) - ageAt(i));
        }
        return failures / exposure;
    }

private:
    static constexpr std::size_t steps = 32;

    /// Finest near now.
    static double ageAt(std::size_t step) { return static_cast<double>(step * step) / (steps * steps); }

    std::array<double, steps> m_failures{};
};

/// ln of the variance between neighbouring slices over that of Poisson counts.
double logDispersion(const std::array<double, shapeSlices>& slices, std::size_t joined)
{
    double squares = 2;
    double sums = 2;
    double before = 0;
    for (std::size_t first = 0; first < shapeSlices; first += joined) {
        double found = 0;
        for (std::size_t i = first; i < first + joined; ++i)
            found += slices[i];
        if (first > 0) {
            squares += (found - before) * (found - before);
            sums += found + before;
        }
        before = found;
    }
    return std::log(std::max(squares / sums, leastDispersion));
}

std::array<double, ownFeatureCount> ownFeatures(const KnownPast& past, const DiscountedRates& rates, double recent)
{
    const History& own = past.own();
    const double now = past.now();
    const double span = past.span();
    const double failures = past.failures();
    const double ageOfLast = now - own.timeOf(std::max(failures - 0.5, failures / 2));

    const double stretch = std::min(now, 1.5 * span);
    std::array<double, shapeSlices> slices{};
    double before = stretch < now ? own.by(now - stretch) : 0;
    for (std::size_t i = 0; i < shapeSlices; ++i) {
        const double soFar = own.by(now - stretch * static_cast<double>(shapeSlices - 1 - i) / shapeSlices);
        slices[i] = std::max(soFar - before, 0.0);
        before = soFar;
    }
    const ShapeFit shape = fitShapes(slices);
    // Up to half a year, the calendar makes no difference.
    const double halfYears = past.day() ? span / *past.day() / 183 : 0;

    return {std::log(failures),
            recent,
            rates.logRate(0.035) - recent,
            rates.logRate(0.08) - recent,
            rates.logRate(0.5) - recent,
            std::log(ageOfLast / span + 0.03),
            logDispersion(slices, 2),
            logDispersion(slices, 4),
            std::log((failures * std::exp(shape.logLeft) + 0.1) * span / stretch) - recent,
            std::log(std::max(shape.misfit, leastDispersion)),
            std::log(std::max(halfYears, 1.0)),
            std::clamp(halfYears - 1, 0.0, 3.0)};
}

/// A product shows itself by its age, and sooner if it has had several releases.
double trackerShareOf(const KnownPast& past)
{
    if (past.isRelease())
        return 1;
    const double years = past.day() ? past.span() / *past.day() / 365 : 0;
    return std::clamp(hasSeveralReleases(past) ? 2 * years : years - 1.25, 0.0, 1.0);
}

} // namespace

Features featuresOf(const KnownPast& past)
{
    const DiscountedRates rates(past);
    Features features;
    features.logRecentRate = rates.logRate(0.2);
    features.latestRate = std::min(rates.rate(0.035), rates.rate(0.08));
    features.trackerShare = trackerShareOf(past);
    std::size_t next = 0;
    const auto add = [&](const auto& values) {
        for (const double value : values)
            features.values[next++] = static_cast<float>(value);
    };
    add(ownFeatures(past, rates, features.logRecentRate));
    add(productFeatures(past));
    add(precedentFeatures(past));
    return features;
}

} // namespace plateau
