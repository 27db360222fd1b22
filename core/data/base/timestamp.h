#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace plateau {

/// Seconds since 1970-01-01 on the wall clock of whoever wrote the data: no zone, and no summer time.
using Timestamp = std::int64_t;

inline constexpr Timestamp secondsPerDay = 86'400;

struct CivilDate {
    int year = 1970;
    int month = 1;
    int day = 1;
};

/// Returns the first second of a day. It is absent if there is no such day in the years 1900 to 9999.
std::optional<Timestamp> startOf(const CivilDate& date);
CivilDate dateOf(Timestamp timestamp);
/// The latest multiple of `step` at or before the timestamp.
Timestamp roundedDown(Timestamp timestamp, Timestamp step);
/// 0 for Monday.
int weekdayOf(Timestamp timestamp);
/// On the same day of the month, or on its last day if it is shorter.
Timestamp monthsLater(Timestamp timestamp, int months);

/// A time as a data set keeps it: "2026-03-02", or "2026-03-02 09:30:00".
struct DateTime {
    Timestamp timestamp = 0;
    bool hasTime = false;

    /// A bare date lasts until the next midnight.
    Timestamp end() const { return hasTime ? timestamp : timestamp + secondsPerDay; }
};

/// What `toText` gives, without a string to allocate.
class DateTimeText {
public:
    explicit DateTimeText(const DateTime& stamp);
    std::string_view view() const { return {m_characters.data(), m_size}; }

private:
    std::array<char, 20> m_characters{"0000-00-00 00:00:00"};
    std::size_t m_size;
};

std::optional<DateTime> parseDateTime(std::string_view text);
std::string toText(const DateTime& stamp);
std::string dateText(Timestamp timestamp);

} // namespace plateau
