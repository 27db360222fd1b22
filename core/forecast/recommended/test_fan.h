#pragma once

#include "core/forecast/recommended/features.h"

/// The future failure rate of a test. With x the time ahead in spans, each outcome is
///     λ(x) = start · (1 + (x / fade)²)^(−3/2),
/// which begins level, never rises, and leaves start · fade faults to be found.
namespace plateau {

/// The usual time over which a rate fades, in spans. Real tests go on at much the same rate as far as their histories
/// reach.
inline constexpr double usualFade = 2;

struct FadingRate {
    /// ln of failures per span.
    double logStart = 0;
    double logFade = 0;

    double logAt(double ahead) const;
    double failuresBy(double ahead) const;
};

/// The outcomes at the 5, 50 and 95% points. Each lies above the one before at all times.
struct TestFan {
    FadingRate low;
    FadingRate median;
    FadingRate high;

    FadingRate outcomeAt(double deviate) const;
};

struct LinearFunction {
    double intercept = 0;
    Regressors slopes{};

    double valueAt(const Regressors& regressors) const;
};

/// Linear quantile regressions of ln(start / recent rate), at the usual fade.
struct TestRegression {
    /// How many real tests it learned from.
    int histories = 0;
    /// The range of each regressor in training. Values beyond it are taken at its ends.
    Regressors least{};
    Regressors most{};
    LinearFunction low;
    LinearFunction median;
    LinearFunction high;

    /// The regressions' answer, drawn towards the growth curves as far as the data follow those.
    TestFan fanFor(const Features& features) const;
    /// A fan that never fades, around the recent rate.
    TestFan levelFanFor(const Features& features) const;
    /// Whether any regressor lies well outside what training saw.
    bool isUnfamiliar(const Features& features) const;
};

} // namespace plateau
