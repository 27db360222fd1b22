#include "core/data/number.h"
#include "core/fitting/intervals.h"

#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <random>

namespace plateau {
namespace {

constexpr int resamples = 400;

/// Draws other series that the curve might have given, observed as the real one was. Boost's distributions
/// give the same numbers on every platform, which the standard library's do not.
class Resampler {
public:
    Resampler(const Curve& curve, const Series& series, std::uint64_t seed) : m_series(series), m_engine(seed)
    {
        // Failure times fall evenly within fine steps, which are finer still near 0.
        constexpr int steps = 400;
        m_ends = series.times;
        if (series.kind == SeriesKind::Times) {
            m_ends.resize(steps);
            for (int i = 0; i < steps; ++i)
                m_ends[i] = series.end * std::pow((i + 1.0) / steps, 2);
        }
        for (std::size_t i = 0; i < m_ends.size(); ++i)
            m_expected.push_back(i == 0 ? curve.meanValue(m_ends[0]) : curve.failuresBetween(m_ends[i - 1], m_ends[i]));
    }

    Series next()
    {
        std::vector<std::int64_t> counts;
        counts.reserve(m_expected.size());
        for (const double expected : m_expected)
            counts.push_back(expected > 1e-12
                                 ? boost::random::poisson_distribution<std::int64_t>(std::min(expected, 1e15))(m_engine)
                                 : 0);
        Series series = Series::ofCounts(m_ends, std::move(counts));
        // Far more failures than were seen come only from held values, and are left as counts.
        if (m_series.kind == SeriesKind::Counts || series.failures() > 100 * m_series.failures())
            return series;
        std::vector<double> times;
        for (std::size_t i = 0; i < m_ends.size(); ++i) {
            for (std::int64_t k = 0; k < series.counts[i]; ++k)
                times.push_back(
                    std::lerp(m_ends[i], series.periodStart(i), boost::random::uniform_01<double>()(m_engine)));
        }
        std::ranges::sort(times);
        return Series::ofTimes(std::move(times), m_series.end);
    }

private:
    const Series& m_series;
    std::mt19937_64 m_engine;
    std::vector<double> m_ends;
    std::vector<double> m_expected;
};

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

/// The fit to one resample, with each figure that ran off to an edge as an infinity.
struct Replica {
    std::vector<double> parameters;
    double remaining = 0;
    std::shared_ptr<const Curve> curve;
};

std::optional<Replica> refit(const FitContext& context, const Series& series, const Progress& progress)
{
    constexpr double infinity = std::numeric_limits<double>::infinity();
    if (series.failures() == 0)
        return std::nullopt;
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

} // namespace

Intervals bootstrapIntervals(const FitContext& context, const std::vector<double>& bandTimes, const Progress& progress)
{
    Resampler resampler(*context.fit.curve, context.series, context.options.seed);
    std::vector<Replica> replicas;
    for (int i = 0; i < resamples; ++i) {
        const auto here = [&](double) { return progress(static_cast<double>(i) / resamples); };
        if (here(0) == Proceed::Stop)
            return {};
        if (std::optional<Replica> replica = refit(context, resampler.next(), here))
            replicas.push_back(std::move(*replica));
    }
    const auto intervalOf = [&](const auto& figureOf) {
        std::vector<double> values(replicas.size());
        std::ranges::transform(replicas, values.begin(), figureOf);
        return middleOf(std::move(values), *context.options.intervalLevel);
    };
    Intervals intervals;
    for (std::size_t i = 0; i < context.fit.parameters.size(); ++i)
        intervals.parameters.push_back({intervalOf([i](const Replica& replica) { return replica.parameters[i]; })});
    if (context.fit.remaining)
        intervals.remaining = intervalOf(&Replica::remaining);
    for (const double time : bandTimes) {
        const Interval values = intervalOf([time](const Replica& replica) { return replica.curve->meanValue(time); });
        if (values.low && values.high)
            intervals.band.push_back({time, *values.low, *values.high});
    }
    return intervals;
}

} // namespace plateau
