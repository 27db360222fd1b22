#pragma once

#include "core/data/series/trend.h"
#include "core/fitting/fit.h"
#include "core/forecast/predictive_distribution.h"
#include "core/planning/what_if.h"

namespace plateau {

/// Further failures after the end of the data.
struct Forecast {
    double to = 0;
    double expected = 0;
    CountRange range;
};

/// `to` is at or after the end of the data.
Forecast forecastOf(const Curve& curve, const Series& series, double to, double level = usualLevel);

/// When the intensity is at most `target` for good, no earlier than `now`. Absent if that is out of reach.
std::optional<double> targetTime(const Curve& curve, double now, double target);

/// Whether a curve gives a total only where one can be believed. A growth model has one whatever the data do.
inline bool judgesItsOwnTotal(const Curve& curve)
{
    return !curve.outcomes().empty();
}

/// What a manager is told. Ranges are at the usual level.
struct Outlook {
    TrendNow trend = TrendNow::Unknown;
    /// The forecast runs to the release if that lies ahead, and otherwise to `defaultForecastEnd`.
    Forecast forecast;
    /// The faults left at the release. Absent where it would be guesswork: under a growth model, unless failures are
    /// slowing.
    std::optional<Forecast> remaining = {};
};

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf);

} // namespace plateau
