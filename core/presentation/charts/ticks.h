#pragma once

#include "core/presentation/charts/chart_spec.h"

namespace plateau {

struct Tick {
    double value = 0;
    QString label;
    /// Follows the label, without moving it off its tick.
    QString suffix = {};
};

/// At the multiples of a round `step`.
std::vector<Tick> numberTicks(const Axis& axis, double step);

/// At round dates about `leastStep` or more apart, on an axis that has a calendar.
std::vector<Tick> dateTicks(const Axis& axis, double leastStep);

} // namespace plateau
