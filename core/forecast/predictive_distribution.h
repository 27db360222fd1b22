#pragma once

#include "core/fitting/fit.h"
#include "core/forecast/count_distribution.h"
#include "core/learning/random.h"

#include <functional>

namespace plateau {

/// The failures that a curve expects between two times: never negative, and finite even if the curve explodes.
double expectedBetween(const Curve& curve, double from, double to);

/// The futures that a forecast allows. One of `outcomeCount` curves comes true, each above the one before and the
/// forecast in the middle; failures then come at random at that curve's rate. Every range, chance and sample path is
/// taken from here, so they agree.
///
/// A curve may bring its own outcomes. Otherwise they are the curve times a gamma-distributed factor with median 1,
/// which is the wider the burstier the past was.
class PredictiveDistribution {
public:
    /// Predicts the failures after the end of the series. It keeps a reference to the curve.
    PredictiveDistribution(const Curve& curve, const Series& series) : PredictiveDistribution(curve, series, series.end)
    {}
    /// Predicts the failures after `now`, from the data up to then alone.
    PredictiveDistribution(const Curve& curve, const Series& series, double now);

    /// The further failures up to a time.
    CountDistribution failuresTo(double to) const;
    CountRange rangeTo(double to, double level) const { return failuresTo(to).range(level); }
    /// Absent if the curve has no total.
    std::optional<CountDistribution> faultsLeftAt(double t) const;

    /// That a quantity is at most `limit`, for one that is at least 0 and grows with the rate, such as λ(t).
    double chanceOfAtMost(const std::function<double(const Curve&)>& quantity, double limit) const;

    /// One possible future: the failures in each step, from now to the first of the rising `times`, and from each to
    /// the next.
    std::vector<std::int64_t> samplePath(std::span<const double> times, Random& random) const;

private:
    CountDistribution countsAround(const std::function<double(const Curve&)>& mean) const;

    std::vector<std::shared_ptr<const Curve>> m_outcomes;
    double m_now;
};

/// The range of the running total at times from the end of the data to `until`.
std::vector<BandPoint> forecastBand(const Curve& curve, const Series& series, double until, double level);

/// Fills in a fit whose curve goes on from the failures seen, and which only a backtest may rank.
Fit assessedForecast(Fit fit, const Series& series, const FitOptions& options);

} // namespace plateau
