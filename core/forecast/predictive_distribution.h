#pragma once

#include "core/data/series.h"
#include "core/learning/random.h"
#include "core/models/curve.h"

namespace plateau {

struct CountRange {
    double low = 0;
    double high = 0;
};

/// The failures that a curve expects between two times: never negative, and finite even if the curve explodes.
double expectedBetween(const Curve& curve, double from, double to);

/// How far the future may stray from any forecast of a series. The true intensity is taken to be the forecast's
/// times a gamma-distributed factor with median 1, which makes a count negative binomial. The burstier the past,
/// the wider the factor.
class PredictiveDistribution {
public:
    /// From the data up to `until` alone.
    PredictiveDistribution(const Series& series, double until);
    /// Of the failures after the end of the series. Refers to the curve.
    PredictiveDistribution(const Curve& curve, const Series& series);

    /// The central share `level` of the further failures up to time `to`.
    CountRange rangeTo(double to, double level) const;
    /// One possible future: the failures in each step, from the end of the data to the first of the rising `times`,
    /// and from each to the next.
    std::vector<std::int64_t> samplePath(std::span<const double> times, Random& random) const;

    /// The central share `level` of the counts, in whole failures. It always holds the forecast itself.
    CountRange range(double expected, double level) const;
    double logChanceOf(double count, double expected) const;
    /// The chance of fewer, and half that of as many. Uniform over many forecasts, if they are right.
    double rankOf(double count, double expected) const;

    /// The factor stays below this with the given chance.
    double factorAt(double chance) const;
    double chanceOfFactorBelow(double factor) const;

private:
    double chanceOfAtMost(double count, double expected) const;

    double m_shape;
    double m_scale;
    const Curve* m_curve = nullptr;
    double m_now = 0;
};

} // namespace plateau
