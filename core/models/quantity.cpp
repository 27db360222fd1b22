#include "core/models/quantity.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

std::optional<double> ratio(double numerator, std::optional<double> divisor)
{
    return divisor > 0.0 && std::isfinite(*divisor) ? ifFinite(numerator / *divisor) : std::nullopt;
}

} // namespace

std::optional<double> evaluate(const Curve& curve, Quantity quantity, double t, double mission)
{
    if (t < curve.start())
        return std::nullopt;
    switch (quantity) {
    case Quantity::MeanValue:
        return ifFinite(curve.meanValue(t));
    case Quantity::Intensity:
        return ifFinite(curve.intensity(t));
    case Quantity::Mtbf:
        return ratio(1, curve.intensity(t));
    case Quantity::Reliability:
        return ifFinite(std::exp(-curve.failuresBetween(t, t + mission)));
    case Quantity::RemainingFaults:
        if (const std::optional<double> remaining = curve.remainingFaults(t))
            return ifFinite(*remaining);
        break;
    case Quantity::DetectionRate:
        return ratio(curve.intensity(t), curve.remainingFaults(t));
    case Quantity::CumulativeMtbf:
        return ratio(t, curve.meanValue(t));
    case Quantity::Effort:
        return curve.effortBy(t);
    case Quantity::EffortRate:
        if (const std::optional<double> effort = curve.effortBy(t))
            return ratio(*curve.effortBy(t * (1 + 1e-6)) - *effort, t * 1e-6);
        break;
    case Quantity::Fixed:
        return curve.fixedBy(t);
    case Quantity::Backlog:
        if (const std::optional<double> fixed = curve.fixedBy(t))
            return ifFinite(std::max(curve.meanValue(t) - *fixed, 0.0));
        break;
    }
    return std::nullopt;
}

} // namespace plateau
