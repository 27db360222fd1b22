#include "core/planning/outlook.h"

#include "core/data/number.h"
#include "core/planning/queries.h"

namespace plateau {

Forecast forecastOf(const Curve& curve, const Series& series, double to, double level)
{
    const double expected = expectedBetween(curve, series.end, to);
    return {to, expected, PredictiveDistribution(series, series.end).range(expected, level)};
}

std::optional<double> targetTime(const Curve& curve, double now, double target)
{
    const std::optional<double> wait = timeToReach(curve, now, Quantity::Intensity, target);
    return wait ? std::optional(now + *wait) : std::nullopt;
}

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf)
{
    const double step = roundedUpToStep(series.end / 20);
    const double to = whatIf.releaseTime > series.end ? whatIf.releaseTime : step * std::round(1.5 * series.end / step);
    Outlook outlook{trendNow(series), forecastOf(curve, series, to)};
    const std::optional<double> left = curve.remainingFaults(whatIf.releaseTime);
    if (left && outlook.trend == TrendNow::Slowing) {
        const double expected = std::max(*left, 0.0);
        outlook.remaining = {whatIf.releaseTime, expected,
                             PredictiveDistribution(series, series.end).range(expected, usualLevel)};
    }
    return outlook;
}

} // namespace plateau
