#include "core/forecast/predictive_distribution.h"

#include "core/data/base/number.h"
#include "core/data/series/slices.h"

#include <boost/math/special_functions/gamma.hpp>

namespace plateau {
namespace {

// Tuned, as docs/forecasting.md describes: the factor's squared coefficient of variation.
constexpr double leastVariance = 0.25;
constexpr double variancePerBurstiness = 0.45;

/// The squared coefficient of variation between neighbouring twelfths, beyond that of Poisson counts, from 0 to 1.
double burstiness(const Series& series, double until)
{
    const std::vector<double> slices = failuresPerSlice(series, until, 12);
    double excess = 0;
    double scale = 1;
    for (std::size_t i = 1; i < slices.size(); ++i) {
        excess += std::pow(slices[i] - slices[i - 1], 2) - slices[i] - slices[i - 1];
        scale += 2 * slices[i] * slices[i - 1];
    }
    return std::clamp(excess / scale, 0.0, 1.0);
}

/// Another curve's rate times a factor, with the same failures at `now`. Refers to that curve.
class ScaledCurve final : public Curve {
public:
    ScaledCurve(const Curve& curve, double now, double factor) : m_curve(curve), m_now(now), m_factor(factor) {}

    double start() const override { return m_curve.start(); }
    double meanValue(double t) const override { return scaled(m_curve.meanValue(t)); }
    double intensity(double t) const override { return m_factor * m_curve.intensity(t); }
    double failuresBetween(double from, double to) const override
    {
        return m_factor * m_curve.failuresBetween(from, to);
    }
    std::optional<double> total() const override
    {
        const std::optional<double> all = m_curve.total();
        return all ? std::optional(scaled(*all)) : std::nullopt;
    }
    std::optional<double> remainingFaults(double t) const override
    {
        const std::optional<double> left = m_curve.remainingFaults(t);
        return left ? std::optional(m_factor * *left) : std::nullopt;
    }

private:
    double scaled(double failures) const { return std::lerp(m_curve.meanValue(m_now), failures, m_factor); }

    const Curve& m_curve;
    double m_now;
    double m_factor;
};

std::vector<std::shared_ptr<const Curve>> scaledOutcomes(const Curve& curve, const Series& series, double now)
{
    const boost::math::policies::policy<boost::math::policies::promote_double<false>> quickly;
    const double shape = 1 / (leastVariance + variancePerBurstiness * burstiness(series, now));
    const double median = boost::math::gamma_p_inv(shape, 0.5, quickly);
    std::vector<std::shared_ptr<const Curve>> outcomes;
    for (std::size_t i = 0; i < outcomeCount; ++i) {
        const double factor = boost::math::gamma_p_inv(shape, normalChanceBelow(deviateOfOutcome(i)), quickly) / median;
        outcomes.push_back(std::make_shared<ScaledCurve>(curve, now, factor));
    }
    return outcomes;
}

double boundedCount(double failures)
{
    constexpr double most = 1e15;
    return failures < most ? std::max(failures, 0.0) : most;
}

} // namespace

double expectedBetween(const Curve& curve, double from, double to)
{
    return boundedCount(curve.failuresBetween(from, to));
}

PredictiveDistribution::PredictiveDistribution(const Curve& curve, const Series& series, double now)
    : m_outcomes(curve.outcomes().begin(), curve.outcomes().end()),
      m_now(now)
{
    if (m_outcomes.empty())
        m_outcomes = scaledOutcomes(curve, series, now);
}

CountDistribution PredictiveDistribution::failuresTo(double to) const
{
    return countsAround([&](const Curve& outcome) { return outcome.failuresBetween(m_now, to); });
}

std::optional<CountDistribution> PredictiveDistribution::faultsLeftAt(double t) const
{
    if (!m_outcomes.front()->total())
        return std::nullopt;
    return countsAround([t](const Curve& outcome) { return outcome.remainingFaults(t).value_or(0); });
}

double PredictiveDistribution::chanceOfAtMost(const std::function<double(const Curve&)>& quantity, double limit) const
{
    const auto above = std::ranges::partition_point(
        m_outcomes, [&](const std::shared_ptr<const Curve>& outcome) { return quantity(*outcome) <= limit; });
    if (above == m_outcomes.begin() || above == m_outcomes.end())
        return above == m_outcomes.begin() ? 0 : 1;
    // Between two outcomes, so that the chance moves smoothly with the limit.
    const double low = quantity(**(above - 1));
    const double share = std::log(limit / low) / std::log(quantity(**above) / low);
    const auto next = static_cast<std::size_t>(above - m_outcomes.begin());
    return normalChanceBelow(
        std::lerp(deviateOfOutcome(next - 1), deviateOfOutcome(next), ifFinite(share).value_or(0.5)));
}

std::vector<std::int64_t> PredictiveDistribution::samplePath(std::span<const double> times, Random& random) const
{
    const Curve& outcome = *m_outcomes[outcomeAt(random.uniform())];
    std::vector<std::int64_t> counts;
    counts.reserve(times.size());
    double from = m_now;
    for (const double to : times) {
        counts.push_back(random.poisson(expectedBetween(outcome, from, to)));
        from = to;
    }
    return counts;
}

CountDistribution PredictiveDistribution::countsAround(const std::function<double(const Curve&)>& mean) const
{
    std::array<double, outcomeCount> means{};
    for (std::size_t i = 0; i < outcomeCount; ++i)
        means[i] = boundedCount(mean(*m_outcomes[i]));
    return CountDistribution(means);
}

std::vector<BandPoint> forecastBand(const Curve& curve, const Series& series, double until, double level)
{
    constexpr int steps = 80;
    const PredictiveDistribution distribution(curve, series);
    const double now = curve.meanValue(series.end);
    std::vector<BandPoint> band;
    for (int step = 0; step <= steps; ++step) {
        const double t = series.end + (until - series.end) * std::pow(1.0 * step / steps, 2);
        const CountRange range = distribution.rangeTo(t, level);
        band.push_back({t, now + range.low, now + range.high});
    }
    return band;
}

Fit assessedForecast(Fit fit, const Series& series, const FitOptions& options)
{
    fit.method = options.method;
    fit = unranked(assessed(std::move(fit), series, options.assessment));
    if (options.assessment == Assessment::CurveOnly)
        return fit;
    const double level = options.intervalLevel.value_or(usualLevel);
    fit.intervals = {level, {}, std::nullopt, forecastBand(*fit.curve, series, 16 * series.end, level)};
    if (const std::span<const std::shared_ptr<const Curve>> outcomes = fit.curve->outcomes(); !outcomes.empty())
        fit.intervals->curves = {outcomes[outcomeAt((1 - level) / 2)], fit.curve, outcomes[outcomeAt((1 + level) / 2)]};
    if (const auto left = PredictiveDistribution(*fit.curve, series).faultsLeftAt(series.end)) {
        const CountRange range = left->range(level);
        fit.intervals->remaining = {range.low, range.high};
    }
    return fit;
}

} // namespace plateau
