#include "core/fitting/bootstrap.h"

#include "core/data/base/number.h"
#include "core/fitting/intervals.h"
#include "core/fitting/resampler.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int resamples = 400;

/// The central share `level` of the values. An end that falls on an infinite value is open.
Interval middleOf(std::vector<double> values, double level)
{
    std::erase_if(values, [](double value) { return std::isnan(value); });
    if (values.empty())
        return {};
    std::ranges::sort(values);
    const auto cut = static_cast<std::size_t>((1 - level) / 2 * values.size());
    return {ifFinite(values[cut]), ifFinite(values[values.size() - 1 - cut])};
}

} // namespace

Intervals bootstrap(const Fit& fit, const Series& series, const FitOptions& options, const Refit& refit,
                    const Progress& progress)
{
    Resampler resampler(*fit.curve, series, options.seed);
    std::vector<Replica> replicas;
    for (int i = 0; i < resamples; ++i) {
        const auto here = [&](double) { return progress(static_cast<double>(i) / resamples); };
        if (here(0) == Proceed::Stop)
            return {};
        const Series other = resampler.next();
        if (std::optional<Replica> replica = other.failures() > 0 ? refit(other, here) : std::nullopt)
            replicas.push_back(std::move(*replica));
    }
    const auto intervalOf = [&](const auto& figureOf) {
        std::vector<double> values(replicas.size());
        std::ranges::transform(replicas, values.begin(), figureOf);
        return middleOf(std::move(values), *options.intervalLevel);
    };
    Intervals intervals;
    intervals.level = *options.intervalLevel;
    for (std::size_t i = 0; i < fit.parameters.size(); ++i)
        intervals.parameters.push_back({intervalOf([i](const Replica& replica) { return replica.parameters[i]; })});
    if (fit.remaining)
        intervals.remaining = intervalOf(&Replica::remaining);
    for (const double time : bandTimesFor(series.end)) {
        const Interval values = intervalOf([time](const Replica& replica) { return replica.curve->meanValue(time); });
        if (values.low && values.high)
            intervals.band.push_back({time, *values.low, *values.high});
    }
    std::ranges::transform(replicas, std::back_inserter(intervals.curves), &Replica::curve);
    intervals.tailShare = (1 - intervals.level) / 2;
    return intervals;
}

} // namespace plateau
