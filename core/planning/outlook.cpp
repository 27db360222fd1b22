#include "core/planning/outlook.h"

#include "core/data/number.h"
#include "core/planning/queries.h"

namespace plateau {

Forecast forecastOf(const Curve& curve, const Series& series, double to, double level)
{
    const double expected = expectedBetween(curve, series.end, to);
    return {to, expected, PredictiveDistribution(series, series.end).range(expected, level)};
}

double defaultTarget(const Series& series)
{
    return roundedUpToStep(0.07 * series.failures() / series.end);
}

std::optional<double> targetTime(const Curve& curve, double now, double target)
{
    const std::optional<double> wait = timeToReach(curve, now, Quantity::Intensity, target);
    return wait ? std::optional(now + *wait) : std::nullopt;
}

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf, double target)
{
    const double step = roundedUpToStep(series.end / 20);
    const double to = whatIf.releaseTime > series.end ? whatIf.releaseTime : step * std::round(1.5 * series.end / step);
    Outlook outlook{std::nullopt, forecastOf(curve, series, to)};
    if (series.failures() >= fewestFailuresToJudge)
        outlook.trend = laplaceTrend(series).verdict;
    if (outlook.trend != TrendVerdict::Growth)
        return outlook;

    const PredictiveDistribution distribution(series, series.end);
    if (const std::optional<double> left = curve.remainingFaults(whatIf.releaseTime)) {
        const double expected = std::max(*left, 0.0);
        outlook.remaining = {whatIf.releaseTime, expected, distribution.range(expected, usualLevel)};
    }
    const auto metWith = [&](double chance) {
        return targetTime(curve, series.end, target / distribution.factorAt(chance));
    };
    outlook.targetTime = targetTime(curve, series.end, target);
    outlook.targetTimes = {metWith((1 - usualLevel) / 2), metWith((1 + usualLevel) / 2)};
    if (const std::optional<double> rate =
            evaluate(curve, Quantity::Intensity, std::max(whatIf.releaseTime, series.end)))
        outlook.targetChance = distribution.chanceOfFactorBelow(target / std::max(*rate, 1e-9 * target));
    return outlook;
}

} // namespace plateau
