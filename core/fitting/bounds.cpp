#include "core/fitting/bounds.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace plateau {
namespace {

/// A rate whose lower bound is below this share of its estimate cannot be told from 0.
constexpr double negligibleShareOfRate = 1e-6;

struct Extremes {
    double low = 0;
    double high = 0;
};

/// The figure of which the quantity is a falling function, or else the quantity itself.
std::optional<double> underlyingFigure(const Curve& curve, Quantity quantity, double t, double mission)
{
    if (quantity == Quantity::Reliability)
        return t < curve.start() ? std::nullopt : ifFinite(std::max(curve.failuresBetween(t, t + mission), 0.0));
    // A resample whose total ran away has no bound on its faults left.
    if (quantity == Quantity::RemainingFaults && !curve.total())
        return std::numeric_limits<double>::infinity();
    return evaluate(curve, quantity == Quantity::Mtbf ? Quantity::Intensity : quantity, t);
}

Interval intervalOfQuantity(Quantity quantity, const Extremes& figure)
{
    if (quantity == Quantity::Reliability)
        return {std::exp(-figure.high), std::exp(-figure.low)};
    if (quantity == Quantity::Mtbf)
        return {ifFinite(1 / figure.high), ifFinite(1 / figure.low)};
    return {ifFinite(figure.low), ifFinite(figure.high)};
}

Extremes centralPart(std::vector<double> values, double tailShare)
{
    const auto cut = static_cast<std::ptrdiff_t>(tailShare * static_cast<double>(values.size()));
    std::ranges::nth_element(values, values.begin() + cut);
    const double low = values[cut];
    std::ranges::nth_element(values, values.end() - 1 - cut);
    return {low, *(values.end() - 1 - cut)};
}

} // namespace

std::optional<Bounds> boundsOf(const Fit& fit, Quantity quantity, double t, double mission)
{
    if (!fit.intervals
        || !evaluate(*fit.curve, quantity == Quantity::Mtbf ? Quantity::Intensity : quantity, t, mission))
        return std::nullopt;
    std::vector<double> values;
    values.reserve(fit.intervals->curves.size());
    for (const std::shared_ptr<const Curve>& curve : fit.intervals->curves) {
        if (const std::optional<double> value = underlyingFigure(*curve, quantity, t, mission))
            values.push_back(*value);
    }
    if (values.empty())
        return std::nullopt;
    Extremes figure = centralPart(std::move(values), fit.intervals->tailShare);
    if (quantity != Quantity::Intensity && quantity != Quantity::Mtbf && quantity != Quantity::Reliability)
        return Bounds{intervalOfQuantity(quantity, figure)};

    const double estimate =
        std::max(underlyingFigure(*fit.curve, quantity, t, mission).value_or(0), std::numeric_limits<double>::min());
    const auto withoutNegligible = [estimate](const Extremes& ends) {
        return Extremes{ends.low < negligibleShareOfRate * estimate ? 0 : ends.low, ends.high};
    };
    Bounds bounds{intervalOfQuantity(quantity, withoutNegligible(figure))};
    if (fit.widened) {
        // Where the estimate is next to nothing, its logarithm would carry the upper bound off without limit. Bursts
        // can raise a bound on a count by no more than the dispersion.
        const double dispersion = *fit.goodness->dispersion;
        const double factor = std::sqrt(dispersion);
        figure = {
            estimate * std::pow(std::min(figure.low / estimate, 1.0), factor),
            std::min(estimate * std::pow(std::max(figure.high / estimate, 1.0), factor), dispersion * figure.high)};
        bounds.widened = intervalOfQuantity(quantity, withoutNegligible(figure));
    }
    return bounds;
}

void adaptCurves(Intervals& intervals,
                 const std::function<std::shared_ptr<const Curve>(std::shared_ptr<const Curve>)>& adapted)
{
    for (ParameterInterval& parameter : intervals.parameters) {
        for (std::shared_ptr<const Curve>* curve : {&parameter.atLow, &parameter.atHigh})
            *curve = *curve ? adapted(*curve) : nullptr;
    }
    std::ranges::transform(intervals.curves, intervals.curves.begin(), adapted);
}

} // namespace plateau
