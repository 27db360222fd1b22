#include "core/fitting/intervals.h"

#include "core/fitting/bootstrap.h"
#include "core/fitting/resampler.h"

#include <limits>

namespace plateau {
namespace {

/// Intervals take hundreds of fits. A longer series is grouped into this many periods first, which loses
/// next to nothing of what it says about three or four parameters.
constexpr std::size_t mostRowsForIntervals = 1000;

std::optional<Replica> refitted(const FitContext& context, const Series& series, const Progress& progress)
{
    constexpr double infinity = std::numeric_limits<double>::infinity();
    OptimumSearch search(context.model, series, FitMethod::LeastSquares);
    search.hold(context.holds);
    const std::optional<Minimum> best = search.near(context.best.at, progress);
    if (!best)
        return std::nullopt;
    const Solution solution = search.problem().solution(best->at);
    Replica replica{solution.parameters, solution.curve->remainingFaults(series.end).value_or(0), solution.curve};
    const std::vector<SearchAxis> axes = search.problem().axes();
    for (std::size_t i = 1; i < replica.parameters.size(); ++i) {
        const double x = best->at.at(i - 1);
        const bool risesWithX = context.model.parameters[i].domain != Domain::Share;
        if (!context.holds.parameters.at(i) && (x == axes[i - 1].lower || x == axes[i - 1].upper))
            replica.parameters[i] = (x == axes[i - 1].upper) == risesWithX ? infinity : -infinity;
    }
    if (solution.curve->total() > unboundedTotalPerFailure * series.failures() && !context.holds.parameters[0])
        replica.parameters[0] = replica.remaining = infinity;
    return replica;
}

/// The curve with one parameter moved, and the others as they were fitted.
std::shared_ptr<const Curve> responseTo(const FitContext& context, OptimumSearch& search, std::size_t parameter,
                                        std::optional<double> value)
{
    if (!value)
        return nullptr;
    Holds holds;
    for (std::size_t i = 0; i < context.fit.parameters.size(); ++i)
        holds.parameters.at(i) = i == parameter ? *value : context.fit.parameters[i].value;
    search.hold(holds);
    return search.problem().solution({}).curve;
}

} // namespace

std::vector<double> bandTimesFor(double end)
{
    std::vector<double> times;
    for (int i = 0; i <= 120; ++i)
        times.push_back(end * (i <= 80 ? i / 40.0 : 2 * std::pow(8, (i - 80) / 40.0)));
    return times;
}

Intervals intervalsOf(const FitContext& context, const Progress& progress)
{
    const bool byLikelihood = context.options.method == FitMethod::MaximumLikelihood;
    const bool groups =
        (context.series.times.size() > mostRowsForIntervals && !(context.model.needsTimes && byLikelihood))
        || needsCountsToResample(*context.fit.curve, context.series);
    const Series series = groups ? sketched(context.series, mostRowsForIntervals / 2) : context.series;
    const FitContext used{context.model, series, context.options, context.holds, context.best, context.fit};
    Intervals intervals = byLikelihood
                              ? profileIntervals(used, bandTimesFor(series.end), progress)
                              : bootstrap(used.fit, series, used.options, std::bind_front(refitted, used), progress);
    intervals.level = *context.options.intervalLevel;

    OptimumSearch search(context.model, series, context.options.method);
    for (std::size_t i = 0; i < intervals.parameters.size(); ++i) {
        const bool isHeld = context.holds.parameters.at(i).has_value();
        ParameterInterval& interval = intervals.parameters[i];
        interval.atLow = responseTo(context, search, i, isHeld ? std::nullopt : interval.values.low);
        interval.atHigh = responseTo(context, search, i, isHeld ? std::nullopt : interval.values.high);
    }
    return intervals;
}

} // namespace plateau
