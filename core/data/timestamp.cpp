#include "core/data/timestamp.h"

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

/// Negative if any is not a digit.
int digitsAt(std::string_view text, std::size_t first, std::size_t count)
{
    int value = 0;
    for (const char digit : text.substr(first, count)) {
        if (digit < '0' || digit > '9')
            return -1;
        value = 10 * value + digit - '0';
    }
    return value;
}

void writeDigits(std::string& text, std::size_t first, std::size_t count, Timestamp value)
{
    for (std::size_t i = first + count; i-- > first; value /= 10)
        text[i] = static_cast<char>('0' + value % 10);
}

} // namespace

std::optional<Timestamp> startOf(const CivilDate& date)
{
    if (date.year < 1900 || date.year > 9999 || date.month < 1 || date.month > 12 || date.day < 1 || date.day > 31)
        return std::nullopt;
    const chrono::year_month_day day(chrono::year(date.year), chrono::month(date.month), chrono::day(date.day));
    return day.ok() ? std::optional(timestampOf(day)) : std::nullopt;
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

std::optional<DateTime> parseDateTime(std::string_view text)
{
    if ((text.size() != 10 && text.size() != 19) || text[4] != '-' || text[7] != '-')
        return std::nullopt;
    const std::optional<Timestamp> day = startOf({digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2)});
    if (!day)
        return std::nullopt;
    if (text.size() == 10)
        return DateTime{*day, false};
    const Timestamp hour = digitsAt(text, 11, 2);
    const Timestamp minute = digitsAt(text, 14, 2);
    const Timestamp second = digitsAt(text, 17, 2);
    if (text[10] != ' ' || text[13] != ':' || text[16] != ':' || std::min({hour, minute, second}) < 0 || hour > 23
        || std::max(minute, second) > 59)
        return std::nullopt;
    return DateTime{*day + 3600 * hour + 60 * minute + second, true};
}

std::string toText(const DateTime& stamp)
{
    const CivilDate date = dateOf(stamp.timestamp);
    std::string text = stamp.hasTime ? "0000-00-00 00:00:00" : "0000-00-00";
    writeDigits(text, 0, 4, date.year);
    writeDigits(text, 5, 2, date.month);
    writeDigits(text, 8, 2, date.day);
    if (stamp.hasTime) {
        const Timestamp second = stamp.timestamp - roundedDown(stamp.timestamp, secondsPerDay);
        writeDigits(text, 11, 2, second / 3600);
        writeDigits(text, 14, 2, second / 60 % 60);
        writeDigits(text, 17, 2, second % 60);
    }
    return text;
}

std::string dateText(Timestamp timestamp)
{
    return toText({timestamp, false});
}

} // namespace plateau
