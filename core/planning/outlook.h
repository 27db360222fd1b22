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

/// A round intensity, about a tenth of the mean so far.
double defaultTarget(const Series& series);

/// When the intensity is at most `target` for good, no earlier than `now`. Absent if that is out of reach.
std::optional<double> targetTime(const Curve& curve, double now, double target);

/// With fewer, a trend means next to nothing.
inline constexpr int fewestFailuresToJudge = 10;

/// What a manager is told. Ranges are at the usual level.
struct Outlook {
    /// Absent if there are too few failures to judge.
    std::optional<TrendVerdict> trend;
    /// To the release if that lies ahead, and otherwise for about half as long again as testing has run.
    Forecast forecast;
    /// The faults left at the release. Absent, like all below, unless failures are slowing: it would be guesswork.
    std::optional<Forecast> remaining = {};
    /// When the target is met with a chance of 50%; and of 5% and 95%.
    std::optional<double> targetTime = {};
    Interval targetTimes = {};
    /// That it is met at the release, or now if that is later.
    std::optional<double> targetChance = {};
};

Outlook outlookOf(const Curve& curve, const Series& series, const WhatIf& whatIf, double target);

} // namespace plateau
