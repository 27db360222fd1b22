#include "core/planning/outlook.h"

#include "core/planning/queries.h"

namespace plateau {

Forecast forecastOf(const Curve& curve, const Series& series, double to, double level)
{
    const CountDistribution failures = PredictiveDistribution(curve, series).failuresTo(to);
    return {to, failures.expected(), failures.range(level)};
}

std::optional<double> targetTime(const Curve& curve, double now, double target)
{
    const std::optional<double> wait = timeToReach(curve, now, Quantity::Intensity, target);
    return wait ? std::optional(now + *wait) : std::nullopt;
}

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf)
{
    Outlook outlook{trendNow(series), forecastOf(curve, series, forecastEnd(series, whatIf.releaseTime))};
    const std::optional<CountDistribution> left =
        PredictiveDistribution(curve, series).faultsLeftAt(whatIf.releaseTime);
    if (left && (outlook.trend == TrendNow::Slowing || judgesItsOwnTotal(curve)))
        outlook.remaining = {whatIf.releaseTime, left->expected(), left->range(usualLevel)};
    return outlook;
}

} // namespace plateau
