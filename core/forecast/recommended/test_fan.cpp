#include "core/forecast/recommended/test_fan.h"

#include "core/forecast/recommended/rate_fan.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

/// The shortest time over which a rate fades, in spans.
constexpr double quickestFade = 0.04;
/// The least distance in ln λ from the median to either end of the range.
constexpr double leastHalfRange = 0.5;
/// Where the growth curves lower the median, the high end follows by only this share: real tests that looked finished
/// have often had another wave.
constexpr double shareOfHighEnd = 0.3;

TestFan regressedFan(const TestRegression& regression, const Features& features)
{
    Regressors known{};
    for (std::size_t i = 0; i < regressorCount; ++i)
        known[i] = std::clamp(features.regressors[i], regression.least[i], regression.most[i]);
    const auto rateBy = [&](const LinearFunction& function) {
        return FadingRate{features.logRecentRate + function.valueAt(known), std::log(usualFade)};
    };
    return {rateBy(regression.low), rateBy(regression.median), rateBy(regression.high)};
}

TestFan withEndsApart(TestFan fan)
{
    fan.low.logStart = std::min(fan.low.logStart, fan.median.logStart - leastHalfRange);
    fan.high.logStart = std::max(fan.high.logStart, fan.median.logStart + leastHalfRange);
    return fan;
}

} // namespace

double FadingRate::logAt(double ahead) const
{
    return logStart - 1.5 * std::log1p(ahead * ahead * std::exp(-2 * logFade));
}

double FadingRate::failuresBy(double ahead) const
{
    return std::exp(logStart) * ahead / std::hypot(1, ahead / std::exp(logFade));
}

FadingRate TestFan::outcomeAt(double deviate) const
{
    const FadingRate& end = deviate < 0 ? low : high;
    const double share = std::abs(deviate) / rangeEndDeviate;
    return {std::lerp(median.logStart, end.logStart, share),
            std::lerp(median.logFade, end.logFade, std::min(share, 1.0))};
}

double LinearFunction::valueAt(const Regressors& regressors) const
{
    return std::inner_product(slopes.begin(), slopes.end(), regressors.begin(), intercept);
}

TestFan TestRegression::fanFor(const Features& features) const
{
    TestFan fan = regressedFan(*this, features);
    const CurveEvidence& curves = features.curves;
    const double fade = std::clamp(std::exp(curves.logLeft - curves.logRate), quickestFade, usualFade);
    const double startShift = curves.weight * (curves.logRate - fan.median.logStart);
    const double fadeShift = curves.weight * std::log(fade / usualFade);
    fan.median.logStart += startShift;
    fan.median.logFade += fadeShift;
    fan.low.logStart += std::min(startShift, 0.0);
    // No real history shows how soon the faults may run out. So the low end fades at least as soon as the curves do,
    // however badly they fit.
    fan.low.logFade += std::max(2 * curves.weight, 1.0) * std::log(fade / usualFade);
    fan.high.logStart += shareOfHighEnd * std::min(startShift, 0.0);
    fan.high.logFade += shareOfHighEnd * fadeShift;
    return withEndsApart(fan);
}

TestFan TestRegression::levelFanFor(const Features& features) const
{
    TestFan fan = regressedFan(*this, features);
    fan.median.logStart = std::max(features.logRecentRate, fanFor(features).median.logStart);
    for (FadingRate* rate : {&fan.low, &fan.median, &fan.high})
        rate->logFade = std::log(1e9 * fanReach);
    return withEndsApart(fan);
}

bool TestRegression::isUnfamiliar(const Features& features) const
{
    for (std::size_t i = 0; i < regressorCount; ++i) {
        const double beyond = std::max(least[i] - features.regressors[i], features.regressors[i] - most[i]);
        if (least[i] < most[i] && beyond > (most[i] - least[i]) / 10)
            return true;
    }
    return false;
}

} // namespace plateau
