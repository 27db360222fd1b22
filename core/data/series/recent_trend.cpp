#include "core/data/series/trend.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace plateau {
namespace {

/// Above the usual 1.96, since several stretches are tried.
constexpr double recentThreshold = 2.5;
constexpr double longerThreshold = 2.2;
constexpr std::size_t fewestRecentPeriods = 5;
constexpr double fewestRecentFailures = 15;

struct CountedPeriod {
    double start = 0;
    double end = 0;
    double count = 0;

    double length() const { return end - start; }
    double middle() const { return std::midpoint(start, end); }
};

using Stretch = std::span<const CountedPeriod>;

/// Failure times are counted in equal periods.
std::vector<CountedPeriod> countedPeriodsOf(const Series& series)
{
    if (series.kind == SeriesKind::Times) {
        const auto count = std::clamp<std::int64_t>(series.failures() / 2, 8, 64);
        std::vector<double> ends;
        for (std::int64_t i = 1; i < count; ++i)
            ends.push_back(series.end * i / count);
        ends.push_back(series.end);
        return countedPeriodsOf(regrouped(series, std::move(ends)));
    }
    std::vector<CountedPeriod> periods;
    for (std::size_t i = 0; i < series.times.size(); ++i)
        periods.push_back({series.periodStart(i), series.times[i], static_cast<double>(series.counts[i])});
    return periods;
}

double failuresIn(Stretch stretch)
{
    double failures = 0;
    for (const CountedPeriod& period : stretch)
        failures += period.count;
    return failures;
}

/// The last `share` of the time, or more if that holds too little.
Stretch lastStretch(Stretch all, double share)
{
    std::size_t size = 0;
    double failures = 0;
    for (; size < all.size(); ++size) {
        const CountedPeriod& next = all[all.size() - 1 - size];
        if (size >= fewestRecentPeriods && failures >= fewestRecentFailures && next.end <= (1 - share) * all.back().end)
            break;
        failures += next.count;
    }
    return all.last(size);
}

/// The variance of the counts over that of Poisson counts, and at least 1. Second differences keep a slope out of it.
double dispersionIn(Stretch stretch)
{
    double squares = 0;
    double variance = 0;
    for (std::size_t i = 0; i + 3 <= stretch.size(); ++i) {
        const Stretch three = stretch.subspan(i, 3);
        const double rate = failuresIn(three) / (three.back().end - three.front().start);
        double bend = 0;
        for (std::size_t j = 0; j < 3; ++j) {
            const double weight = j == 1 ? -2 : 1;
            bend += weight * three[j].count / three[j].length();
            variance += weight * weight * rate / three[j].length();
        }
        squares += bend * bend;
    }
    return variance > 0 ? std::max(squares / variance, 1.0) : 1;
}

/// The score test of the slope b in an intensity exp(a + b t), at b = 0.
struct SlopeScore {
    double score = 0;
    double information = 0;

    /// The Laplace factor.
    double factor() const { return information > 0 ? score / std::sqrt(information) : 0; }
    double slope() const { return information > 0 ? score / information : 0; }
};

SlopeScore slopeScoreOf(Stretch stretch, double dispersion)
{
    const double middle = std::midpoint(stretch.front().start, stretch.back().end);
    const double rate = failuresIn(stretch) / (stretch.back().end - stretch.front().start);
    SlopeScore test;
    for (const CountedPeriod& period : stretch) {
        const double offset = period.middle() - middle;
        test.score += period.count * offset / dispersion;
        test.information += rate * period.length() * offset * offset / dispersion;
    }
    return test;
}

TrendNow directionOf(const SlopeScore& test)
{
    return test.score < 0 ? TrendNow::Slowing : TrendNow::Rising;
}

} // namespace

TrendNow trendNow(const Series& series)
{
    if (series.failures() < fewestFailuresToJudge)
        return TrendNow::Unknown;
    const std::vector<CountedPeriod> all = countedPeriodsOf(series);
    if (all.size() < 3)
        return TrendNow::Unknown;
    const Stretch lastHalf = lastStretch(all, 0.5);
    const double dispersion = dispersionIn(lastHalf);
    for (const double share : {1.0 / 16, 1.0 / 8, 1.0 / 4}) {
        const SlopeScore test = slopeScoreOf(lastStretch(all, share), dispersion);
        if (std::abs(test.factor()) > recentThreshold)
            return directionOf(test);
    }
    // A slope that only a longer stretch can show still counts, if the last half has a good part of it and the last
    // quarter does not run against it.
    const double latestSlope = slopeScoreOf(lastStretch(all, 0.25), dispersion).slope();
    const double halfSlope = slopeScoreOf(lastHalf, dispersion).slope();
    for (const Stretch stretch : {lastHalf, Stretch(all)}) {
        const SlopeScore test = slopeScoreOf(stretch, dispersion);
        const bool goesOn = halfSlope / test.slope() > 0.4 && latestSlope / test.slope() > -1;
        if (std::abs(test.factor()) > longerThreshold && goesOn)
            return directionOf(test);
    }
    return TrendNow::Steady;
}

double recentIntensity(const Series& series)
{
    const std::vector<CountedPeriod> all = countedPeriodsOf(series);
    double highest = 0;
    for (std::size_t size = 1; size <= std::min<std::size_t>(all.size(), 3); ++size) {
        const Stretch last = Stretch(all).last(size);
        highest = std::max(highest, failuresIn(last) / (last.back().end - last.front().start));
    }
    return highest;
}

double lastQuarterIntensity(const Series& series)
{
    double failures = 0;
    double start = series.end;
    for (const CountedPeriod& period : countedPeriodsOf(series)) {
        if (period.end > 0.75 * series.end) {
            failures += period.count;
            start = std::min(start, period.start);
        }
    }
    return failures / (series.end - start);
}

} // namespace plateau
