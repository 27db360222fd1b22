#pragma once

#include "core/data/series/series.h"
#include "core/models/curve.h"
#include "core/models/gap_law.h"

#include <random>

namespace plateau {

/// Draws other series that a curve might have given, observed as the real one was. The numbers are the same on every
/// platform. Refers to the curve and the series.
class Resampler {
public:
    Resampler(const Curve& curve, const Series& series, std::uint64_t seed);

    /// Draws a series from the Poisson process whose mean is the curve.
    Series next();
    /// Failure times from a model of gaps.
    Series next(const GapLaw& law);

private:
    void addStep(double from, double to, int halvingsLeft);
    void drawFixes(Series& series);

    const Curve& m_curve;
    const Series& m_series;
    std::mt19937_64 m_engine;
    /// The most failures that a step of a series of times may expect.
    double m_mostPerStep;
    std::vector<double> m_ends;
    std::vector<double> m_expected;
};

/// Whether the series is of failure times, and the curve does not start at zero. Its head start would be drawn as a
/// crowd of failures at time 0, each of which pulls on the next fit. Among counts it is a single point.
bool needsCountsToResample(const Curve& curve, const Series& series);

} // namespace plateau
