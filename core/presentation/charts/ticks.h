#pragma once

#include "core/presentation/charts/chart_spec.h"

namespace plateau {

struct Tick {
    double value = 0;
    QString label;
    /// Follows the label, without moving it off its tick.
    QString suffix = {};
};

/// Puts ticks at the multiples of a round `step`.
std::vector<Tick> numberTicks(const Axis& axis, double step);

/// At powers of ten, and at two and five times those where there is room, on a logarithmic axis. Neighbours are at
/// least `leastShare` of the axis apart.
std::vector<Tick> logTicks(const Axis& axis, double leastShare);

/// At round dates about `leastStep` or more apart, on an axis that has a calendar.
std::vector<Tick> dateTicks(const Axis& axis, double leastStep);

} // namespace plateau
