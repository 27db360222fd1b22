#pragma once

#include "core/data/trend.h"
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

/// What a manager is told. Ranges are at the usual level.
struct Outlook {
    TrendNow trend = TrendNow::Unknown;
    /// To the release if that lies ahead, and otherwise for about half as long again as testing has run.
    Forecast forecast;
    /// The faults left at the release. Absent unless failures are slowing: it would be guesswork.
    std::optional<Forecast> remaining = {};
};

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf);

} // namespace plateau
