#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace plateau {

/// Seconds since 1970-01-01 on the wall clock of whoever wrote the data: no zone, and no summer time.
using Moment = std::int64_t;

inline constexpr Moment secondsPerDay = 86'400;

struct CivilDate {
    int year = 1970;
    int month = 1;
    int day = 1;
};

/// Its first second. Absent if there is no such day in the years 1900 to 9999.
std::optional<Moment> startOf(const CivilDate& date);
CivilDate dateOf(Moment moment);
/// The latest multiple of `step` at or before the moment.
Moment roundedDown(Moment moment, Moment step);
/// 0 for Monday.
int weekdayOf(Moment moment);
/// On the same day of the month, or on its last day if it is shorter.
Moment monthsLater(Moment moment, int months);

/// A moment as a data set keeps it: "2026-03-02", or "2026-03-02 09:30:00".
struct Stamp {
    Moment moment = 0;
    bool hasTime = false;

    /// A bare date lasts until the next midnight.
    Moment end() const { return hasTime ? moment : moment + secondsPerDay; }
};

std::optional<Stamp> parseStamp(std::string_view text);
std::string toText(const Stamp& stamp);
std::string dateText(Moment moment);

} // namespace plateau
