#pragma once

#include "core/presentation/charts/chart_spec.h"

namespace plateau {

struct LogAxes {
    bool x = false;
    bool y = false;

    bool operator==(const LogAxes&) const = default;
};

/// The axes that can be made logarithmic: not those of bars, of negative values, or that are so already.
LogAxes possibleLogAxes(const ChartSpec& spec);

/// The chart with those of the wanted axes logarithmic that can be. Points at or below zero are left out, and a time
/// axis counts from the start instead of showing dates.
ChartSpec withLogAxes(ChartSpec spec, LogAxes wanted);

/// The vertical range that the chart takes on a logarithmic axis. It reaches beyond the linear range, but not so far
/// that one wild curve flattens the rest.
Range logRangeOfValues(const ChartSpec& spec);

} // namespace plateau
