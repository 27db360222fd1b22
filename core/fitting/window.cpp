#include "core/fitting/window.h"

#include "core/data/series/series_reading.h"
#include "core/fitting/bounds.h"
#include "core/models/curve_adapters.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

struct Part {
    Series series;
    double start = 0;
    double failuresBefore = 0;
};

/// A window takes whole periods: those that end within it.
Part partOf(const Series& whole, const FitWindow& window)
{
    const bool isCounts = whole.kind == SeriesKind::Counts;
    const auto rowAfter = [&whole](double time) {
        return std::ranges::upper_bound(whole.times, time + 1e-9 * whole.end) - whole.times.begin();
    };
    const double end = std::min(window.to.value_or(whole.end), whole.end);
    const auto first = window.from > 0.0 ? rowAfter(*window.from) : 0;
    const auto last = std::max(rowAfter(end), first);

    Part part{{}, isCounts ? whole.periodStart(first) : window.from.value_or(0), static_cast<double>(first)};
    Series& series = part.series;
    series.kind = whole.kind;
    series.unit = whole.unit;
    // They are on the whole series' clock.
    series.related = part.start == 0 ? whole.related : nullptr;
    std::transform(whole.times.begin() + first, whole.times.begin() + last, std::back_inserter(series.times),
                   [&part](double time) { return time - part.start; });
    if (isCounts) {
        series.counts.assign(whole.counts.begin() + first, whole.counts.begin() + last);
        part.failuresBefore = std::accumulate(whole.counts.begin(), whole.counts.begin() + first, 0.0);
    }
    for (const Covariate& covariate : whole.covariates)
        series.covariates.push_back(
            {covariate.name, {covariate.values.begin() + first, covariate.values.begin() + last}});
    for (auto i = first; i < last && !whole.effortSoFar.values.empty(); ++i)
        series.effortSoFar.values.push_back(whole.effortSoFar.values[i]
                                            - (first > 0 ? whole.effortSoFar.values[first - 1] : 0));
    // Faults are taken to be fixed in the order found, so the earlier ones go first.
    for (auto i = first; i < last && !whole.fixedSoFar.empty(); ++i)
        series.fixedSoFar.push_back(std::max<std::int64_t>(whole.fixedSoFar[i] - std::llround(part.failuresBefore), 0));
    series.end = series.times.empty() ? 0 : std::max(series.times.back(), isCounts ? 0 : end - part.start);
    return part;
}

/// All that is timed in a fit, but for its curve and its intervals.
void delayTimes(Fit& fit, double delay)
{
    if (fit.effortPeak)
        *fit.effortPeak += delay;
    for (std::vector<Point>* residuals : {&fit.residuals.cumulative, &fit.residuals.perPeriod}) {
        for (Point& point : *residuals)
            point.time += delay;
    }
    for (Phase& phase : fit.phases) {
        phase.from += delay;
        phase.to += delay;
    }
    if (fit.goodness) {
        for (BandPoint& point : fit.goodness->residualBand)
            point.time += delay;
    }
}

} // namespace

void moveIntervals(Intervals& intervals, double start, double failuresBefore)
{
    for (BandPoint& point : intervals.band)
        point = {point.time + start, point.low + failuresBefore, point.high + failuresBefore};
    adaptCurves(intervals, std::bind_front(startingAt, start, failuresBefore));
}

std::optional<Fit> fitInWindow(const Fitter& fitter, const Series& series, const FitOptions& options,
                               const Progress& progress)
{
    if (options.window == FitWindow())
        return fitter(series, options, progress);
    const Part part = partOf(series, options.window);
    if (part.series.failures() < fewestFailures || part.series.times.back() == 0)
        return Fit::without(
            options.method, FitStatus::NotApplicable,
            Text::tr("The chosen window holds too few failures: a fit needs at least %1, spread over time.")
                .arg(fewestFailures));
    FitOptions own = options;
    for (double& drop : own.phases)
        drop -= part.start;
    std::optional<Fit> fit = fitter(part.series, own, progress);
    if (!fit || !fit->curve)
        return fit;

    fit->curve = startingAt(part.start, part.failuresBefore, fit->curve);
    fit->total = fit->curve->total();
    fit->activities.reset();
    if (fit->change)
        fit->change = {fit->change->time + part.start,
                       startingAt(part.start, part.failuresBefore, fit->change->unchanged)};
    fit->remaining = fit->curve->remainingFaults(series.end);
    delayTimes(*fit, part.start);
    for (std::optional<Intervals>* intervals : {&fit->intervals, &fit->widened}) {
        if (!*intervals)
            continue;
        moveIntervals(**intervals, part.start, part.failuresBefore);
        // That interval is for the end of the window, and not of the data.
        if (part.start + part.series.end < series.end * (1 - 1e-9))
            (*intervals)->remaining.reset();
    }
    return fit;
}

} // namespace plateau
