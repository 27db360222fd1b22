#include "core/models/quantity.h"

#include "core/data/number.h"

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
    }
    return std::nullopt;
}

} // namespace plateau
