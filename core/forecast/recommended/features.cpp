#include "core/forecast/recommended/features.h"

#include "core/forecast/recommended/precedents.h"
#include "core/forecast/recommended/release_features.h"
#include "core/forecast/recommended/shape_fit.h"

#include <algorithm>
#include <cmath>
#include <numeric>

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

    /// `memory` is in spans. Half a failure is added, so that the rate is never 0.
    double logRate(double memory) const
    {
        double failures = 0.5;
        double exposure = 0;
        for (std::size_t i = 0; i < steps; ++i) {
            const double weight = std::exp(-(ageAt(i) + ageAt(i + 1)) / 2 / memory);
            failures += weight * m_failures[i];
            exposure += weight * (ageAt(i + 1) - ageAt(i));
        }
        return std::log(failures / exposure);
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

/// The usual length of the last periods that had failures. It is 0 for failure times.
double periodLengthOf(const History& history, double now)
{
    const std::vector<Point>& points = history.points();
    auto point = std::min(std::ranges::lower_bound(points, now * (1 - 1e-9), {}, &Point::time), points.end() - 1);
    double time = 0;
    std::size_t periods = 0;
    for (; point != points.begin() && periods < shapeSlices; --point) {
        const Point& before = *(point - 1);
        if (point->value > before.value) {
            time += std::min(point->time, now) - before.time;
            ++periods;
        }
    }
    return periods > 0 ? time / static_cast<double>(periods) : 0;
}

/// The last stretch of a history, in equal slices.
struct SlicedStretch {
    std::array<double, shapeSlices> slices{};
    /// The number of periods that the failures were counted in, up to the number of slices.
    double periods = 0;
};

SlicedStretch slicesOf(const History& history, double now, double stretch)
{
    SlicedStretch sliced;
    sliced.periods = stretch / std::max(periodLengthOf(history, now), stretch / shapeSlices);
    double before = stretch < now ? history.by(now - stretch) : 0;
    for (std::size_t i = 0; i < shapeSlices; ++i) {
        const double soFar = history.by(now - stretch * static_cast<double>(shapeSlices - 1 - i) / shapeSlices);
        sliced.slices[i] = std::max(soFar - before, 0.0);
        before = soFar;
    }
    return sliced;
}

/// Slices shorter than a week would show the days of the week, and make dated records look smoother or rougher than a
/// weekly table of the same failures. So they are counted by the week first, once there are five weeks.
SlicedStretch lastStretchOf(const KnownPast& past, double stretch)
{
    const double now = past.now();
    const SlicedStretch finest = slicesOf(past.own(), now, stretch);
    const double weeks = past.day() ? stretch / *past.day() / 7 : 0;
    if (weeks < 5 || finest.periods <= weeks)
        return finest;
    History byWeek;
    const double week = stretch / weeks;
    for (auto back = static_cast<int>(std::ceil(weeks - 1e-6)); back > 0; --back) {
        const double from = std::max(now - back * week, 0.0);
        const double to = now - (back - 1) * week;
        byWeek.append(from, to, past.own().by(to) - (from > 0 ? past.own().by(from) : 0));
    }
    return slicesOf(byWeek, now, stretch);
}

/// The series' own features. Rates are logarithms, and all but `recent` are relative to that one.
struct OwnFeatures {
    double logFailures = 0;
    double recent = 0;
    double latest = 0;
    double late = 0;
    double longRun = 0;
    double logAgeOfLast = 0;
    double fineDispersion = 0;
    double coarseDispersion = 0;
    double logLeft = 0;
    double logMisfit = 0;
    /// The span in half years. It is 0 without a calendar.
    double halfYears = 0;
    CurveEvidence curves;

    explicit OwnFeatures(const KnownPast& past);

    std::array<double, ownFeatureCount> forNetworks() const
    {
        // Up to half a year, the calendar makes no difference.
        const double logLength = std::log(std::max(halfYears, 1.0));
        const double length = std::clamp(halfYears - 1, 0.0, 3.0);
        return {logFailures,    recent,           latest,  late,      longRun,   logAgeOfLast,
                fineDispersion, coarseDispersion, logLeft, logMisfit, logLength, length};
    }
};

OwnFeatures::OwnFeatures(const KnownPast& past)
{
    const History& own = past.own();
    const double now = past.now();
    const double span = past.span();
    const double failures = past.failures();
    const DiscountedRates rates(past);
    logFailures = std::log(failures);
    recent = rates.logRate(0.2);
    latest = rates.logRate(0.035) - recent;
    late = rates.logRate(0.08) - recent;
    longRun = rates.logRate(0.5) - recent;
    logAgeOfLast = std::log((now - own.timeOf(std::max(failures - 0.5, failures / 2))) / span + 0.03);
    halfYears = past.day() ? span / *past.day() / 183 : 0;

    const double stretch = std::min(now, 1.5 * span);
    const auto [slices, periods] = lastStretchOf(past, stretch);
    fineDispersion = logDispersion(slices, 2);
    coarseDispersion = logDispersion(slices, 4);

    const ShapeFit shape = fitShapes(slices, periods);
    logLeft = std::log((failures * std::exp(shape.logLeft) + 0.1) * span / stretch) - recent;
    logMisfit = std::log(std::max(shape.misfit, leastDispersion));
    const double logInStretch = std::log(std::accumulate(slices.begin(), slices.end(), 0.0));
    curves = {shape.closeness, logInStretch + shape.logRate + std::log(span / stretch), logInStretch + shape.logLeft};
}

/// A product shows itself by its age, and sooner if it has had several releases.
double trackerShareOf(const KnownPast& past)
{
    if (past.isRelease())
        return 1;
    if (past.related().isOfRunningSystem)
        return 0;
    const double years = past.day() ? past.span() / *past.day() / 365 : 0;
    return std::clamp(hasSeveralReleases(past) ? 2 * years : years - 1.25, 0.0, 1.0);
}

} // namespace

Features featuresOf(const KnownPast& past)
{
    const OwnFeatures own(past);
    const PrecedentFeatures precedents = precedentFeatures(past);
    Features features;
    features.regressors = {own.logFailures,
                           own.latest,
                           own.longRun,
                           own.logAgeOfLast,
                           own.fineDispersion,
                           own.logMisfit,
                           own.curves.logRate - own.recent,
                           precedents.change[1],
                           precedents.level[1]};
    features.curves = own.curves;
    // What the earlier data sets did next counts for more than a curve's guess at it.
    features.curves.weight *= 1 - precedents.support[1];
    features.logRecentRate = own.recent;
    features.trackerShare = trackerShareOf(past);
    features.nearFuture = features.isLikeTracker() && past.day() ? 183 * *past.day() / past.span() : 0.5;
    features.isOfRunningSystem = past.related().isOfRunningSystem;

    std::size_t next = 0;
    const auto add = [&](const auto& values) {
        for (const double value : values)
            features.values[next++] = static_cast<float>(value);
    };
    add(own.forNetworks());
    add(productFeatures(past));
    add(precedents.change);
    add(precedents.level);
    add(precedents.support);
    add(std::array{precedents.size});
    return features;
}

} // namespace plateau
