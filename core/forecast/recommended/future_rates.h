#pragma once

#include "core/data/series/trend.h"
#include "core/forecast/recommended/trained_forecast.h"

namespace plateau {

/// The recommended forecast's rate in each outcome: that for a test, that for a tracker, or a weighted geometric mean
/// of the two. Time ahead is in spans, and rates are in failures per span.
class FutureRates {
public:
    FutureRates(const TrainedForecast& trained, const Features& features, TrendNow trend);

    /// Points (x, λ) that are close enough to join by straight lines. Where failures are slowing, they never rise.
    std::vector<Point> at(double deviate) const;
    /// The area under those points, up to a time ahead.
    double failuresBy(double ahead, double deviate) const;

private:
    TestFan m_test;
    RateFan m_tracker;
    double m_trackerShare;
    double m_nearFuture;
    TrendNow m_trend;
};

/// A running system is not being tested, so nothing suggests that its failures will stop unless they are slowing.
bool staysLevel(const Features& features, TrendNow trend);

/// The nearest rates that never rise. A rise before `until` is levelled with what precedes it, so the rates start
/// higher and keep their area. A later rise is cut off. Rates that were above others stay so.
std::vector<Point> withoutRise(std::vector<Point> rates, double until);

} // namespace plateau
