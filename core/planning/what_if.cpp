#include "core/planning/what_if.h"

#include "core/data/base/number.h"
#include "core/data/series/trend.h"

#include <algorithm>

namespace plateau {

double usualPeriod(const Series& series)
{
    return series.calendar ? 1 : roundedUpToStep(series.end / series.times.size());
}

double defaultMission(const Series& series)
{
    // At most this many failures are expected in it, at the rate of the last quarter.
    constexpr double mostFailures = 2;
    const double rate = lastQuarterIntensity(series);
    const double period = usualPeriod(series);
    return rate * period <= mostFailures ? period : roundedUpToStep(mostFailures / 2.5 / rate);
}

double usualLifetime(const Series& series)
{
    constexpr double twoYears = 104;
    return series.calendar ? series.end + twoYears * series.calendar->weekLength() : roundedUpToStep(3 * series.end);
}

double timeStep(const Series& series, double span)
{
    const double fine = span / 400;
    if (!series.calendar || series.calendar->hasTimeOfDay())
        return roundedUpToStep(fine);
    return series.calendar->dayLength() * std::ceil(fine / series.calendar->dayLength());
}

double defaultForecastEnd(const Series& series)
{
    const double step = roundedUpToStep(series.end / 20);
    const double halfAgain = step * std::round(1.5 * series.end / step);
    if (series.unit < TimeUnit::Day)
        return halfAgain;
    const double quarter =
        13.0 * static_cast<double>(secondsIn(TimeUnit::Week)) / static_cast<double>(secondsIn(series.unit));
    if (!series.calendar)
        return std::min(halfAgain, series.end + std::round(quarter));
    const Timestamp today = series.calendar->timestampAt(series.end);
    return std::min(halfAgain, series.calendar->timeOf(today + 13 * secondsIn(TimeUnit::Week)));
}

double forecastEnd(const Series& series, double releaseTime)
{
    return releaseTime > series.end ? releaseTime : defaultForecastEnd(series);
}

double planningHorizon(const Series& series, double releaseTime)
{
    const double step = roundedUpToStep(series.end / 4);
    double horizon = step * std::ceil(2 * series.end / step - 1e-9);
    // A product of years is planned for the next one.
    if (series.unit >= TimeUnit::Day)
        horizon = std::min(horizon, series.end
                                        + std::ceil(12.0 * static_cast<double>(secondsIn(TimeUnit::Month))
                                                    / static_cast<double>(secondsIn(series.unit))));
    while (horizon < releaseTime)
        horizon = horizon < 2 * series.end ? 2 * horizon - series.end : 2 * horizon;
    return horizon;
}

} // namespace plateau
