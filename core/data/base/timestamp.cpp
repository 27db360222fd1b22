#include "core/data/base/timestamp.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <chrono>

namespace plateau {
namespace {

namespace chrono = std::chrono;

Timestamp timestampOf(const chrono::year_month_day& date)
{
    return chrono::sys_days(date).time_since_epoch().count() * secondsPerDay;
}

chrono::year_month_day civil(Timestamp timestamp)
{
    return chrono::sys_days(chrono::days(roundedDown(timestamp, secondsPerDay) / secondsPerDay));
}

/// Negative if either is not a digit.
inline int twoDigitsAt(std::string_view text, std::size_t first)
{
    return isDigit(text[first]) && isDigit(text[first + 1]) ? 10 * (text[first] - '0') + text[first + 1] - '0' : -1;
}

inline void writeTwoDigits(char* place, unsigned value)
{
    place[0] = static_cast<char>('0' + value / 10 % 10);
    place[1] = static_cast<char>('0' + value % 10);
}

} // namespace

[[gnu::flatten]] std::optional<Timestamp> startOf(const CivilDate& date)
{
    if (date.year < 1900 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31)
        return std::nullopt;
    const chrono::year_month_day day(chrono::year(date.year), chrono::month(date.month), chrono::day(date.day));
    return date.day <= 28 || day.ok() ? std::optional(timestampOf(day)) : std::nullopt;
}

CivilDate dateOf(Timestamp timestamp)
{
    const chrono::year_month_day day = civil(timestamp);
    return {static_cast<int>(day.year()), static_cast<int>(static_cast<unsigned>(day.month())),
            static_cast<int>(static_cast<unsigned>(day.day()))};
}

Timestamp roundedDown(Timestamp timestamp, Timestamp step)
{
    return timestamp - (timestamp % step + step) % step;
}

int weekdayOf(Timestamp timestamp)
{
    return static_cast<int>(chrono::weekday(chrono::sys_days(civil(timestamp))).iso_encoding()) - 1;
}

Timestamp monthsLater(Timestamp timestamp, int months)
{
    chrono::year_month_day day = civil(timestamp) + chrono::months(months);
    if (!day.ok())
        day = day.year() / day.month() / chrono::last;
    return timestampOf(day) + timestamp - roundedDown(timestamp, secondsPerDay);
}

[[gnu::flatten]] std::optional<DateTime> parseDateTime(std::string_view text)
{
    if ((text.size() != 10 && text.size() != 19) || text[4] != '-' || text[7] != '-')
        return std::nullopt;
    const int century = twoDigitsAt(text, 0);
    const int year = twoDigitsAt(text, 2);
    const std::optional<Timestamp> day = startOf({100 * century + year, twoDigitsAt(text, 5), twoDigitsAt(text, 8)});
    if (year < 0 || !day)
        return std::nullopt;
    if (text.size() == 10)
        return DateTime{*day, false};
    const Timestamp hour = twoDigitsAt(text, 11);
    const Timestamp minute = twoDigitsAt(text, 14);
    const Timestamp second = twoDigitsAt(text, 17);
    if (text[10] != ' ' || text[13] != ':' || text[16] != ':' || std::min({hour, minute, second}) < 0 || hour > 23
        || std::max(minute, second) > 59)
        return std::nullopt;
    return DateTime{*day + 3600 * hour + 60 * minute + second, true};
}

[[gnu::flatten]] DateTimeText::DateTimeText(const DateTime& stamp) : m_size(stamp.hasTime ? 19 : 10)
{
    const CivilDate date = dateOf(stamp.timestamp);
    const auto second = static_cast<unsigned>(stamp.timestamp - roundedDown(stamp.timestamp, secondsPerDay));
    writeTwoDigits(m_characters.data(), date.year / 100);
    writeTwoDigits(&m_characters[2], date.year);
    writeTwoDigits(&m_characters[5], date.month);
    writeTwoDigits(&m_characters[8], date.day);
    writeTwoDigits(&m_characters[11], second / 3600);
    writeTwoDigits(&m_characters[14], second / 60 % 60);
    writeTwoDigits(&m_characters[17], second % 60);
}

std::string toText(const DateTime& stamp)
{
    return std::string(DateTimeText(stamp).view());
}

std::string dateText(Timestamp timestamp)
{
    return toText({timestamp, false});
}

} // namespace plateau
