#include "core/planning/queries.h"

#include <boost/math/tools/roots.hpp>

namespace plateau {
namespace {

/// The time from `now` after which `holds` stays true, looked for on a grid that is finest near now.
template <typename Condition>
std::optional<double> timeUntil(double now, Condition holds)
{
    constexpr int steps = 300;
    const auto waitAt = [now](int step) {
        return step == 0 ? 0 : now * lookAhead * std::pow(1e-5, 1 - static_cast<double>(step) / steps);
    };
    int step = steps;
    while (step >= 0 && holds(now + waitAt(step)))
        --step;
    if (step == steps)
        return std::nullopt;
    if (step < 0)
        return 0;
    const auto sign = [&](double wait) { return holds(now + wait) ? 1.0 : -1.0; };
    std::uintmax_t mostRounds = 100;
    return boost::math::tools::bisect(sign, waitAt(step), waitAt(step + 1),
                                      boost::math::tools::eps_tolerance<double>(40), mostRounds)
        .second;
}

} // namespace

std::optional<double> timeToNextFailures(const Curve& curve, double now, double failures)
{
    return timeUntil(now, [&](double t) { return curve.failuresBetween(now, t) >= failures; });
}

std::optional<double> timeToReach(const Curve& curve, double now, Quantity quantity, double target, double mission)
{
    // An intensity that has underflowed to 0 has no MTBF, but meets any.
    if (quantity == Quantity::Mtbf)
        return timeToReach(curve, now, Quantity::Intensity, 1 / target);
    return timeUntil(now, [&](double t) {
        const std::optional<double> value = evaluate(curve, quantity, t, mission);
        return value && (quantity == Quantity::Reliability ? *value >= target : *value <= target);
    });
}

} // namespace plateau
