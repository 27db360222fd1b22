#pragma once

#include "core/models/quantity.h"

#include <array>
#include <functional>
#include <vector>

/// Questions about any curve, looking ahead from `now`. Each answer is a length of time from now. It is absent
/// if the curve never gets there, or only after `lookAhead` times the testing so far: beyond that it means nothing.
namespace plateau {

inline constexpr double lookAhead = 100;

/// Returns times from `now` to `reach` beyond it, finest near now.
std::vector<double> timesAhead(double now, double reach);
/// The time from which a condition stays true to the last of `times`. This one is a time, and not a length of time.
std::optional<double> holdsForGoodFrom(const std::vector<double>& times, const std::function<bool(double)>& holds);

/// Until this many more failures are expected.
std::optional<double> timeToNextFailures(const Curve& curve, double now, double failures);

/// Until the quantity is at least as good as `target`, and stays so: lower for intensity and remaining faults,
/// and higher for MTBF and reliability. 0 if it already is.
std::optional<double> timeToReach(const Curve& curve, double now, Quantity quantity, double target, double mission = 0);

inline constexpr std::array targetQuantities{Quantity::Reliability, Quantity::Intensity, Quantity::Mtbf,
                                             Quantity::RemainingFaults};

/// The three questions that are put to every model.
struct Questions {
    /// How many failures in this next stretch of time?
    double stretch = 1;
    /// How long until this many more?
    int failures = 1;
    /// How long until this quantity reaches this value?
    Quantity quantity = Quantity::Reliability;
    double target = 0.9;

    bool operator==(const Questions&) const = default;
};

} // namespace plateau
