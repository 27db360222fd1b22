#include "core/data/base/calendar.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr Timestamp lastTimestamp = 253'402'300'799;

} // namespace

void WorkingDays::addHoliday(Timestamp timestamp)
{
    const Timestamp day = roundedDown(timestamp, secondsPerDay);
    if (!std::ranges::binary_search(holidays, day))
        holidays.insert(std::ranges::lower_bound(holidays, day), day);
}

Timestamp secondsIn(TimeUnit unit)
{
    switch (unit) {
    case TimeUnit::Unspecified:
    case TimeUnit::Second:
        return 1;
    case TimeUnit::Minute:
        return 60;
    case TimeUnit::Hour:
        return 3600;
    case TimeUnit::Day:
        return secondsPerDay;
    case TimeUnit::Week:
        return 7 * secondsPerDay;
    case TimeUnit::Month:
        return 2'629'746;
    }
    return 1;
}

Calendar::Calendar(Timestamp origin, TimeUnit unit, WorkingDays days)
    : m_origin(origin),
      m_unit(unit),
      m_days(std::move(days)),
      m_daysPerWeek(std::ranges::count(m_days.weekdays, true)),
      m_unitLength(unit > TimeUnit::Day ? secondsIn(unit) * m_daysPerWeek / 7.0 : secondsIn(unit))
{
    std::erase_if(m_days.holidays, [this](Timestamp day) { return !m_days.weekdays.at(weekdayOf(day)); });
}

double Calendar::timeOf(Timestamp timestamp) const
{
    return (workedBy(timestamp) - workedBy(m_origin)) / m_unitLength;
}

Timestamp Calendar::timestampAt(double time) const
{
    const double wanted = workedBy(m_origin) + std::round(time * m_unitLength);
    Timestamp low = m_origin;
    for (Timestamp high = lastTimestamp; low < high;) {
        const Timestamp middle = low + (high - low) / 2;
        if (workedBy(middle) < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

DateTime Calendar::stampAt(double time) const
{
    const Timestamp timestamp = timestampAt(time);
    return hasTimeOfDay() ? DateTime{timestamp, true}
                          : DateTime{roundedDown(std::max(timestamp - 1, m_origin), secondsPerDay), false};
}

/// Working seconds since Monday 1970-01-05.
Timestamp Calendar::workedBy(Timestamp timestamp) const
{
    const Timestamp sinceMonday = timestamp - 4 * secondsPerDay;
    const Timestamp weekStart = roundedDown(sinceMonday, 7 * secondsPerDay);
    const Timestamp weekday = (sinceMonday - weekStart) / secondsPerDay;
    const Timestamp today = roundedDown(timestamp, secondsPerDay);
    const auto nextHoliday = std::ranges::lower_bound(m_days.holidays, today);
    const Timestamp days = weekStart / (7 * secondsPerDay) * m_daysPerWeek
                           + std::count(m_days.weekdays.begin(), m_days.weekdays.begin() + weekday, true)
                           - (nextHoliday - m_days.holidays.begin());
    const bool works = m_days.weekdays.at(weekday) && (nextHoliday == m_days.holidays.end() || *nextHoliday != today);
    return days * secondsPerDay + (works ? timestamp - today : 0);
}

} // namespace plateau
