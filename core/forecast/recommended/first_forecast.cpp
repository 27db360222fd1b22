#include "core/forecast/recommended/first_forecast.h"

#include "core/data/series/related_histories.h"
#include "core/data/series/series_reading.h"
#include "core/forecast/recommended/fan_curve.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

/// The standard deviation of the factor's logarithm: nine times in ten it lies between a fifth and five.
constexpr double firstSpread = 1;
/// The earlier data sets count as much as this many failures of the series' own.
constexpr double failuresOfPrior = 8;

/// After its end, the rate fades within about a quarter as long again.
double earlierRateAt(const EarlierHistory& earlier, double t)
{
    const double known = smoothedRate(earlier.history, std::min(t, earlier.end), earlier.end / 5, earlier.end);
    return (known + 0.1 / earlier.end) * std::exp(-4 * std::clamp(t / earlier.end - 1, 0.0, 20.0));
}

} // namespace

FirstForecast::FirstForecast(const Series& series) : m_series(series)
{
    if (longestEarlier(series) == 0)
        return;
    double expectedSoFar = 0;
    for (const EarlierHistory& earlier : series.related->earlier)
        expectedSoFar += earlier.history.by(series.end) / static_cast<double>(series.related->earlier.size());
    m_factor = (failuresOfPrior + static_cast<double>(series.failures())) / (failuresOfPrior + expectedSoFar);
}

double FirstForecast::weight() const
{
    const double longest = longestEarlier(m_series);
    if (longest == 0)
        return 0;
    return m_series.failures() < fewestFailures ? 1 : std::clamp((0.4 - m_series.end / longest) / 0.3, 0.0, 1.0);
}

double FirstForecast::ownInfluence() const
{
    const auto failures = static_cast<double>(m_series.failures());
    return failures / (failures + failuresOfPrior);
}

double FirstForecast::rateAt(double t, double deviate) const
{
    double rates = 0;
    for (const EarlierHistory& earlier : m_series.related->earlier)
        rates += earlierRateAt(earlier, t);
    return m_factor * std::exp(firstSpread * deviate) * rates / static_cast<double>(m_series.related->earlier.size());
}

std::vector<double> FirstForecast::times() const
{
    constexpr int steps = 120;
    std::vector<double> times;
    for (int step = 0; step <= steps; ++step)
        times.push_back(m_series.end + 3 * longestEarlier(m_series) * std::pow(1.0 * step / steps, 2));
    return times;
}

} // namespace plateau
