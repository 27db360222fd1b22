#pragma once

#include "core/data/base/calendar.h"

namespace plateau {

struct Duration {
    double length = 0;
    TimeUnit unit = TimeUnit::Unspecified;
};

/// Converts a duration of less than one unit to a shorter unit, such as 0.5 days to 12 hours.
inline Duration inSuitableUnit(Duration duration)
{
    while (duration.length > 0 && duration.length < 1 - 1e-6 && duration.unit > TimeUnit::Second) {
        const auto shorter = static_cast<TimeUnit>(static_cast<int>(duration.unit) - 1);
        duration = {duration.length * secondsIn(duration.unit) / secondsIn(shorter), shorter};
    }
    return duration;
}

} // namespace plateau
