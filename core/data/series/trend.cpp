#include "core/data/series/trend.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// (mean t - T/2) / (T / sqrt(12 n)). A failure that ends the observation is not free to fall anywhere, and is left
/// out.
std::vector<Point> factorsOfTimes(const Series& series)
{
    std::vector<Point> factors;
    double sum = 0;
    for (const Point& point : cumulativeFailures(series)) {
        const auto n = static_cast<double>(factors.size());
        factors.push_back({point.time, (sum / n / point.time - 0.5) * std::sqrt(12 * n)});
        sum += point.time;
    }
    return factors;
}

/// (Sum k c - n T/2) / sqrt(n Sum (w/T) (c - T/2)^2), over midpoints c and widths w. That last sum is (T^3 - Sum w^3) /
/// 12 T.
std::vector<Point> factorsOfCounts(const Series& series)
{
    std::vector<Point> factors;
    double n = 0;
    double timeSum = 0;
    double spread = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const double start = series.periodStart(i);
        const double end = series.times[i];
        n += series.counts[i];
        timeSum += series.counts[i] * std::midpoint(start, end);
        spread += 3 * start * end * (end - start);
        factors.push_back({end, (timeSum - n * end / 2) / std::sqrt(n * spread / (12 * end))});
    }
    return factors;
}

} // namespace

std::vector<Point> runningLaplace(const Series& series)
{
    std::vector<Point> factors = series.kind == SeriesKind::Times ? factorsOfTimes(series) : factorsOfCounts(series);
    std::erase_if(factors, [](const Point& point) { return !std::isfinite(point.value); });
    return factors;
}

Trend laplaceTrend(const Series& series)
{
    const std::vector<Point> factors = runningLaplace(series);
    if (factors.empty())
        return {};
    const double factor = factors.back().value;
    if (std::abs(factor) <= laplaceThreshold)
        return {factor, TrendVerdict::None};
    return {factor, factor < 0 ? TrendVerdict::Growth : TrendVerdict::Decay};
}

std::vector<Point> runningMean(const Series& series)
{
    std::vector<Point> means = cumulativeFailures(series);
    for (Point& point : means)
        point.value = series.kind == SeriesKind::Times ? point.time / point.value : point.value / point.time;
    return means;
}

std::optional<double> growthStart(const Series& series)
{
    constexpr int fewestRowsAfter = 5;
    const std::vector<Point> factors = runningLaplace(series);
    const auto peak = std::ranges::max_element(factors, {}, &Point::value);
    if (factors.end() - peak <= fewestRowsAfter || peak->value <= 0)
        return std::nullopt;
    return peak->time;
}

} // namespace plateau
