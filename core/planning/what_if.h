#pragma once

#include "core/data/series/series.h"
#include "core/models/quantity.h"

namespace plateau {

/// "What if we release then?", with testing going on as before until that time.
struct WhatIf {
    double releaseTime = 0;
    /// The stretch of use after release that should pass without a failure.
    double mission = 1;

    bool operator==(const WhatIf&) const = default;
};

inline std::optional<double> atRelease(const Curve& curve, Quantity quantity, const WhatIf& whatIf)
{
    return evaluate(curve, quantity, whatIf.releaseTime, whatIf.mission);
}

/// A round number: about one period, or one mean gap between failures.
double usualPeriod(const Series& series);

/// The usual period, unless hardly any would pass without a failure; then a round length that fairly often does.
double defaultMission(const Series& series);

/// A round time at which failures in the field might stop mattering: two years on, or three times the testing so far.
double usualLifetime(const Series& series);

/// How finely a hand sets a time within `span`: a round number, or whole days.
double timeStep(const Series& series, double span);

/// The end of a forecast that has no release to run to: about half as long again as testing has run, and at most 13
/// weeks.
double defaultForecastEnd(const Series& series);

/// The time that a forecast runs to: the release if that lies ahead, and otherwise `defaultForecastEnd`.
double forecastEnd(const Series& series, double releaseTime);

/// How far to look ahead: a round time about twice that observed, or at most a year more; and then as far as needed
/// to hold the release.
double planningHorizon(const Series& series, double releaseTime);

} // namespace plateau
