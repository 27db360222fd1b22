#include "core/fitting/change_search.h"

#include "core/data/base/parallel.h"
#include "core/fitting/estimation.h"
#include "core/fitting/goodness.h"
#include "core/fitting/optimum.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr std::size_t tauIndex = 3;
/// If there are more candidates than this, an even pick is tried first, and then those around the best.
constexpr std::size_t mostAtOnce = 100;
/// Longer series are searched in coarser periods.
constexpr std::size_t mostRows = 2000;

/// The times that leave enough data on both sides to tell two rates apart.
std::vector<double> candidatesOf(const Series& series)
{
    const std::size_t margin = series.kind == SeriesKind::Counts ? 1 : 3;
    std::vector<double> times;
    for (std::size_t i = margin - 1; i + margin + 1 < series.times.size(); ++i) {
        if (series.times[i] > (times.empty() ? 0 : times.back()) && series.times[i] < series.times.back())
            times.push_back(series.times[i]);
    }
    return times;
}

/// The least cost at each tau that was tried. Empty if `progress` stopped it.
std::vector<Point> costsByTau(const ParametricModel& model, const Series& whole, const FitOptions& options,
                              const Progress& progress)
{
    const Series series = whole.times.size() > mostRows ? coarsened(whole, mostRows / 4) : whole;
    OptimumSearch search(model, series, options.method);
    Holds holds = holdsOf(model, options.held);
    std::vector<Point> costs;
    for (std::vector<double> times = candidatesOf(series); !times.empty();) {
        const std::size_t stride = (times.size() + mostAtOnce - 1) / mostAtOnce;
        for (std::size_t i = 0; i < times.size(); i += stride) {
            if (progress(std::min(0.5 * costs.size() / mostAtOnce, 1.0)) == Proceed::Stop)
                return {};
            holds.parameters[tauIndex] = times[i];
            search.hold(holds);
            if (const std::optional<Minimum> minimum = search.near({0.5, 0.5, 0}, runToTheEnd))
                costs.push_back({times[i], minimum->cost});
        }
        if (stride == 1 || costs.empty())
            break;
        const auto best = std::ranges::find(times, std::ranges::min(costs, {}, &Point::value).time);
        const auto reach = static_cast<std::ptrdiff_t>(stride);
        times = {best - std::min(best - times.begin(), reach), best + std::min(times.end() - best, reach)};
    }
    return costs;
}

/// The likelihood is not smooth in tau, so the threshold is Siegmund's and not that of chi-square.
Interval intervalOfTau(const std::vector<Point>& costs, double level)
{
    const Point best = std::ranges::min(costs, {}, &Point::value);
    Interval interval{best.time, best.time};
    for (const Point& point : costs) {
        if (point.value - best.value <= -std::log(1 - std::sqrt(level)))
            interval = {std::min(*interval.low, point.time), std::max(*interval.high, point.time)};
    }
    return interval;
}

/// Every sample of the test tries each end of a period for its change, so a long series is tested in few periods.
/// The fitted change is the end of one.
Series groupedAroundChange(const Series& series, double change)
{
    constexpr std::size_t periods = 24;
    if (series.times.size() <= 2 * periods)
        return series;
    std::vector<double> ends = coarsened(series, periods).times;
    if (const auto after = std::ranges::lower_bound(ends, change); after != ends.end() && *after != change)
        ends.insert(after, change);
    return regrouped(series, std::move(ends));
}

std::optional<FittedProcess> refittedWithChange(const ParametricModel& model, const FitOptions& options,
                                                const Series& sample, const Progress& progress)
{
    Holds holds = holdsOf(model, options.held);
    if (!holds.parameters[tauIndex]) {
        const std::vector<Point> costs = costsByTau(model, sample, options, progress);
        if (costs.empty())
            return std::nullopt;
        holds.parameters[tauIndex] = std::ranges::min(costs, {}, &Point::value).time;
    }
    OptimumSearch search(model, sample, options.method);
    search.hold(holds);
    const std::optional<Minimum> best = search.near({0.5, 0.5, 0}, progress);
    return best ? std::optional(FittedProcess{search.problem().solution(best->at).curve}) : std::nullopt;
}

void describeChange(Fit& fit, const ParametricModel& model, double end)
{
    const std::vector<Estimate>& p = fit.parameters;
    fit.change = {p[tauIndex].value,
                  curveAt(model, {{"a", p[0].value}, {"r1", p[1].value}, {"r2", p[1].value}, {"tau", end}})};
    if (const std::optional<ChangeGain> gain = gainOf(fit, end))
        fit.derived = {
            {"sigma", gain->rate, Text::tr("detection rate so far, as a multiple of that without the change")},
            {"P", gain->found, Text::tr("extra fraction of faults found so far, thanks to the change")}};
}

} // namespace

std::optional<Fit> estimateChange(const ParametricModel& model, const Series& series, FitOptions options,
                                  const Progress& progress)
{
    std::vector<Point> costs;
    if (!options.held.contains("tau")) {
        costs = costsByTau(model, series, options, partOf(progress, 0, 0.5));
        if (progress(0.5) == Proceed::Stop)
            return std::nullopt;
        if (costs.empty())
            return Fit::without(options.method, FitStatus::NotApplicable,
                                Text::tr("There are too few data to have a rate on each side of a change."));
        options.held["tau"] = std::ranges::min(costs, {}, &Point::value).time;
    } else if (options.held["tau"] >= series.end && !options.held.contains("r2")) {
        return Fit::without(
            options.method, FitStatus::NotApplicable,
            Text::tr("The change is held at or after the end of the data, so nothing shows its effect."));
    }
    std::optional<Fit> fit = estimate(model, series, options, partOf(progress, 0.5, 1));
    if (!fit || !fit->curve)
        return fit;
    describeChange(*fit, model, series.end);
    if (costs.empty())
        return fit;
    fit->parameters[tauIndex].isHeld = false;
    if (fit->intervals)
        fit->intervals->parameters[tauIndex].values = intervalOfTau(costs, fit->intervals->level);
    const std::vector<double> fitted = fittedValues(*fit->curve, series);
    fit->measures = measure(fitted, series, fit->freeParameters(), fit->logLikelihood);
    return fit;
}

std::optional<Fit> estimateAndTestChange(const ParametricModel& model, const Series& series, const FitOptions& options,
                                         const Progress& progress)
{
    std::optional<Fit> fit = estimateChange(model, series, options, partOf(progress, 0, 0.1));
    if (!fit || !fit->curve)
        return fit;
    addTestOfFit(*fit, series,
                 {groupedAroundChange(series, fit->change->time), std::bind_front(refittedWithChange, model, options),
                  model.parameters, fit->freeParameters(), options.seed},
                 partOf(progress, 0.1, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::move(fit);
}

std::optional<ChangeGain> gainOf(const Fit& fit, double t)
{
    if (!fit.change || !fit.curve->total() || t <= fit.change->time)
        return std::nullopt;
    const Curve& unchanged = *fit.change->unchanged;
    const auto exposure = [t](const Curve& curve) {
        return std::log(*curve.remainingFaults(curve.start()) / *curve.remainingFaults(t));
    };
    const ChangeGain gain{exposure(*fit.curve) / exposure(unchanged),
                          fit.curve->meanValue(t) / unchanged.meanValue(t) - 1};
    return std::isfinite(gain.rate + gain.found) ? std::optional(gain) : std::nullopt;
}

} // namespace plateau
