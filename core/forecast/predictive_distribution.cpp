#include "core/forecast/predictive_distribution.h"

#include "core/data/slices.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

namespace plateau {
namespace {

// Tuned, as docs/forecasting.md describes: the factor's squared coefficient of variation.
constexpr double leastVariance = 0.25;
constexpr double variancePerBurstiness = 0.45;

/// Keeps a forecast of no failures from calling one impossible.
constexpr double leastExpected = 1e-3;

/// From 0 to 1: the squared coefficient of variation between neighbouring twelfths, beyond that of Poisson counts.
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

} // namespace

double expectedBetween(const Curve& curve, double from, double to)
{
    constexpr double most = 1e15;
    const double expected = curve.failuresBetween(from, to);
    return expected < most ? std::max(expected, 0.0) : most;
}

PredictiveDistribution::PredictiveDistribution(const Series& series, double until)
    : m_shape(1 / (leastVariance + variancePerBurstiness * burstiness(series, until))),
      m_scale(1 / boost::math::gamma_p_inv(m_shape, 0.5))
{}

PredictiveDistribution::PredictiveDistribution(const Curve& curve, const Series& series)
    : PredictiveDistribution(series, series.end)
{
    m_curve = &curve;
    m_now = series.end;
}

CountRange PredictiveDistribution::rangeTo(double to, double level) const
{
    return range(expectedBetween(*m_curve, m_now, to), level);
}

std::vector<std::int64_t> PredictiveDistribution::samplePath(std::span<const double> times, Random& random) const
{
    const double factor = factorAt(random.uniform());
    std::vector<std::int64_t> counts;
    counts.reserve(times.size());
    double from = m_now;
    for (const double to : times) {
        counts.push_back(random.poisson(factor * expectedBetween(*m_curve, from, to)));
        from = to;
    }
    return counts;
}

CountRange PredictiveDistribution::range(double expected, double level) const
{
    const auto quantile = [&](double chance) {
        // Beside the factor, the Poisson noise of a large count is nothing.
        const double smooth = expected * factorAt(chance);
        if (expected > 1e4)
            return std::round(smooth);
        double count = std::floor(smooth);
        while (count > 0 && chanceOfAtMost(count - 1, expected) >= chance)
            --count;
        while (chanceOfAtMost(count, expected) < std::min(chance, 1 - 1e-9))
            ++count;
        return count;
    };
    return {std::min(quantile((1 - level) / 2), std::floor(expected)),
            std::max(quantile((1 + level) / 2), expected < 0.005 ? 0 : std::ceil(expected))};
}

double PredictiveDistribution::logChanceOf(double count, double expected) const
{
    using boost::math::lgamma;
    const double odds = m_scale * std::max(expected, leastExpected);
    return lgamma(count + m_shape) - lgamma(m_shape) - lgamma(count + 1) + count * std::log(odds)
           - (count + m_shape) * std::log1p(odds);
}

double PredictiveDistribution::rankOf(double count, double expected) const
{
    return chanceOfAtMost(count, expected) - std::exp(logChanceOf(count, expected)) / 2;
}

double PredictiveDistribution::factorAt(double chance) const
{
    return m_scale * boost::math::gamma_p_inv(m_shape, std::min(chance, 1 - 1e-12));
}

double PredictiveDistribution::chanceOfFactorBelow(double factor) const
{
    return boost::math::gamma_p(m_shape, std::min(factor / m_scale, 1e3));
}

double PredictiveDistribution::chanceOfAtMost(double count, double expected) const
{
    return boost::math::ibeta(m_shape, count + 1, 1 / (1 + m_scale * std::max(expected, leastExpected)));
}

} // namespace plateau
