#include "core/fitting/dispersion.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr double leastExpectedInACell = 5;

struct PearsonCell {
    double observed = 0;
    double expected = 0;
};

/// The quiet time at the end is a period of its own.
Series inEqualPeriods(const Series& series)
{
    constexpr int periods = 100;
    std::vector<double> ends;
    for (int i = 1; i <= periods; ++i)
        ends.push_back(std::lerp(0.0, series.times.back(), 1.0 * i / periods));
    if (series.end > ends.back())
        ends.push_back(series.end);
    return regrouped(series, std::move(ends));
}

std::vector<PearsonCell> pearsonCells(const Curve& curve, const Series& counts)
{
    std::vector<PearsonCell> cells(1);
    double before = 0;
    for (std::size_t i = 0; i < counts.times.size(); ++i) {
        if (cells.back().expected >= leastExpectedInACell)
            cells.emplace_back();
        const double soFar = curve.meanValue(counts.times[i]);
        cells.back().observed += counts.counts[i];
        cells.back().expected += soFar - before;
        before = soFar;
    }
    if (const PearsonCell rest = cells.back(); cells.size() > 1 && rest.expected < leastExpectedInACell) {
        cells.pop_back();
        cells.back() = {cells.back().observed + rest.observed, cells.back().expected + rest.expected};
    }
    return cells;
}

double widenedCount(double estimate, double end, double factor)
{
    return std::max(std::expm1(std::lerp(std::log1p(estimate), std::log1p(end), factor)), 0.0);
}

/// Absent if it comes out so far away that it bounds nothing.
std::optional<double> widenedEnd(const Parameter& parameter, double estimate, std::optional<double> end, double factor)
{
    if (!end)
        return std::nullopt;
    if (parameter.domain == Domain::Real || parameter.domain == Domain::Location)
        return ifFinite(std::lerp(estimate, *end, factor));
    const bool isShare = parameter.domain == Domain::Share;
    const double stretch = std::pow(isShare ? std::log(*end) / std::log(estimate) : *end / estimate, factor);
    if (!(stretch > 1e-9 && stretch < 1e9))
        return std::nullopt;
    return ifFinite(isShare ? std::pow(estimate, stretch) : estimate * stretch);
}

} // namespace

std::optional<double> dispersionOf(const Curve& curve, const Series& series, int freeParameters, int leastFreedom)
{
    const std::vector<PearsonCell> cells =
        series.kind == SeriesKind::Times ? pearsonCells(curve, inEqualPeriods(series)) : pearsonCells(curve, series);
    const auto freedom = std::ssize(cells) - freeParameters;
    if (freedom < leastFreedom)
        return std::nullopt;
    double chiSquare = 0;
    for (const PearsonCell& cell : cells)
        chiSquare += std::pow(cell.observed - cell.expected, 2) / cell.expected;
    return ifFinite(chiSquare / freedom);
}

std::optional<Intervals> widenedIntervals(const Fit& fit, std::span<const Parameter> parameters, const Series& series)
{
    if (!fit.intervals || !fit.goodness || !(fit.goodness->dispersion > 1.0))
        return std::nullopt;
    const double factor = std::sqrt(*fit.goodness->dispersion);
    const double mostFaults = unboundedTotalPerFailure * series.failures();
    Intervals wide;
    wide.level = fit.intervals->level;
    for (std::size_t i = 0; i < fit.intervals->parameters.size(); ++i) {
        const Interval& plain = fit.intervals->parameters[i].values;
        const double estimate = fit.parameters[i].value;
        wide.parameters.push_back({{widenedEnd(parameters[i], estimate, plain.low, factor),
                                    widenedEnd(parameters[i], estimate, plain.high, factor)}});
    }
    if (const std::optional<Interval>& plain = fit.intervals->remaining; plain && fit.remaining) {
        const double high = plain->high ? widenedCount(*fit.remaining, *plain->high, factor) : mostFaults;
        wide.remaining = {widenedCount(*fit.remaining, plain->low.value_or(0), factor),
                          high < mostFaults ? std::optional(high) : std::nullopt};
    }
    for (const BandPoint& point : fit.intervals->band) {
        const double middle = std::max(fit.curve->meanValue(point.time), 0.0);
        const double high = std::min(widenedCount(middle, std::max(point.high, 0.0), factor), mostFaults);
        wide.band.push_back(
            {point.time, widenedCount(middle, std::max(point.low, 0.0), factor), std::max(high, point.high)});
    }
    return wide;
}

} // namespace plateau
