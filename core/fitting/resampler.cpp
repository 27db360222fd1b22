#include "core/fitting/resampler.h"

// Boost's distributions give the same numbers on every platform, which the standard library's do not.
#include <boost/random/binomial_distribution.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>
#include <boost/random/uniform_01.hpp>

#include <numeric>

namespace plateau {

Resampler::Resampler(const Curve& curve, const Series& series, std::uint64_t seed)
    : m_curve(curve),
      m_series(series),
      m_engine(seed),
      m_mostPerStep(curve.meanValue(series.end) / 100)
{
    if (series.kind == SeriesKind::Counts) {
        for (std::size_t i = 0; i < series.times.size(); ++i)
            addStep(series.periodStart(i), series.times[i], 0);
        return;
    }
    // Failure times fall evenly within fine steps, which are finer still near 0 and wherever the curve is steep.
    constexpr int steps = 400;
    for (int i = 0; i < steps; ++i)
        addStep(i == 0 ? 0 : m_ends.back(), series.end * std::pow((i + 1.0) / steps, 2), 40);
}

Series Resampler::next()
{
    std::vector<std::int64_t> counts;
    counts.reserve(m_expected.size());
    for (const double expected : m_expected)
        counts.push_back(expected > 1e-12
                             ? boost::random::poisson_distribution<std::int64_t>(std::min(expected, 1e15))(m_engine)
                             : 0);
    Series series = Series::ofCounts(m_ends, std::move(counts));
    if (m_series.kind == SeriesKind::Counts)
        series.covariates = m_series.covariates;
    if (m_curve.fixedBy(0))
        drawFixes(series);
    // Far more failures than were seen come only from held values, and are left as counts.
    if (m_series.kind == SeriesKind::Counts || series.failures() > 100 * m_series.failures())
        return series;
    std::vector<double> times;
    for (std::size_t i = 0; i < m_ends.size(); ++i) {
        for (std::int64_t k = 0; k < series.counts[i]; ++k)
            times.push_back(std::lerp(m_ends[i], series.periodStart(i), boost::random::uniform_01<double>()(m_engine)));
    }
    std::ranges::sort(times);
    return Series::ofTimes(std::move(times), m_series.end);
}

Series Resampler::next(const GapLaw& law)
{
    // Held values can promise any number of failures. Such a series is cut short.
    const std::size_t most = 3 * m_series.times.size() + 100;
    std::vector<double> times;
    double now = 0;
    while (times.size() < most) {
        now += law.gapAt(static_cast<double>(times.size()), boost::random::exponential_distribution<>()(m_engine));
        if (!(now < m_series.end))
            return Series::ofTimes(std::move(times), m_series.end);
        times.push_back(now);
    }
    return Series::ofTimes(std::move(times), now);
}

void Resampler::addStep(double from, double to, int halvingsLeft)
{
    const double within = m_curve.failuresBetween(from, to);
    if (halvingsLeft > 0 && within > m_mostPerStep && m_mostPerStep > 0) {
        addStep(from, std::midpoint(from, to), halvingsLeft - 1);
        addStep(std::midpoint(from, to), to, halvingsLeft - 1);
        return;
    }
    // The first step takes in any head start of the curve.
    m_expected.push_back(m_ends.empty() ? m_curve.meanValue(to) : within);
    m_ends.push_back(to);
}

/// Each open fault is fixed with the chance that makes the curve's mean come true.
void Resampler::drawFixes(Series& series)
{
    std::int64_t found = 0;
    std::int64_t fixed = 0;
    for (std::size_t i = 0; i < m_ends.size(); ++i) {
        const double before = *m_curve.fixedBy(series.periodStart(i));
        const double chance = (*m_curve.fixedBy(m_ends[i]) - before) / (m_curve.meanValue(m_ends[i]) - before);
        found += series.counts[i];
        if (found > fixed && chance > 0)
            fixed += boost::random::binomial_distribution<std::int64_t>(found - fixed,
                                                                        std::min(chance, 1 - 1e-12))(m_engine);
        series.fixedSoFar.push_back(fixed);
    }
}

bool needsCountsToResample(const Curve& curve, const Series& series)
{
    return series.kind == SeriesKind::Times && curve.meanValue(0) != 0;
}

} // namespace plateau
