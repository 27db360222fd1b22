#pragma once

#include "core/data/series/series.h"
#include "core/data/table/selection.h"

namespace plateau {

/// Dated failures, on their way to a series.
struct Timeline {
    struct Event {
        Timestamp timestamp = 0;
        std::int64_t count = 1;
    };

    /// The events are in order, and within [start, end).
    std::vector<Event> found;
    /// The times of the fixes, in order. They are absent if the data tell nothing of fixes.
    std::optional<std::vector<Timestamp>> fixed;
    Timestamp start = 0;
    Timestamp end = 0;
};

/// The unit that gives about 15 to 150 periods; a day at the least for data without times of day.
TimeUnit suitableUnit(Timestamp span, bool hasTimeOfDay);

/// Counts in periods of one unit each, from the start; the last keeps its true length. Periods without
/// working time join the one before.
Series countedBy(TimeUnit unit, const Timeline& timeline, const WorkingDays& days);

Series exactTimes(TimeUnit unit, const Timeline& timeline, const WorkingDays& days);

inline constexpr Timestamp mostPeriods = 200'000;

} // namespace plateau
