#include "core/data/calendar.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

constexpr Moment lastMoment = 253'402'300'799;

} // namespace

void WorkingDays::addHoliday(Moment moment)
{
    const Moment day = roundedDown(moment, secondsPerDay);
    if (!std::ranges::binary_search(holidays, day))
        holidays.insert(std::ranges::lower_bound(holidays, day), day);
}

Moment secondsIn(TimeUnit unit)
{
    constexpr std::array<Moment, timeUnits.size()> lengths{1, 1, 60, 3600, secondsPerDay, 7 * secondsPerDay, 2'629'746};
    return lengths.at(static_cast<std::size_t>(unit));
}

Calendar::Calendar(Moment origin, TimeUnit unit, WorkingDays days)
    : m_origin(origin),
      m_unit(unit),
      m_days(std::move(days)),
      m_daysPerWeek(std::ranges::count(m_days.weekdays, true)),
      m_unitLength(unit > TimeUnit::Day ? secondsIn(unit) * m_daysPerWeek / 7.0 : secondsIn(unit))
{
    std::erase_if(m_days.holidays, [this](Moment day) { return !m_days.weekdays.at(weekdayOf(day)); });
}

double Calendar::timeOf(Moment moment) const
{
    return (workedBy(moment) - workedBy(m_origin)) / m_unitLength;
}

Moment Calendar::momentAt(double time) const
{
    const double wanted = workedBy(m_origin) + std::round(time * m_unitLength);
    Moment low = m_origin;
    for (Moment high = lastMoment; low < high;) {
        const Moment middle = low + (high - low) / 2;
        if (workedBy(middle) < wanted)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

Stamp Calendar::stampAt(double time) const
{
    const Moment moment = momentAt(time);
    return hasTimeOfDay() ? Stamp{moment, true}
                          : Stamp{roundedDown(std::max(moment - 1, m_origin), secondsPerDay), false};
}

/// Working seconds since Monday 1970-01-05.
Moment Calendar::workedBy(Moment moment) const
{
    const Moment sinceMonday = moment - 4 * secondsPerDay;
    const Moment weekStart = roundedDown(sinceMonday, 7 * secondsPerDay);
    const Moment weekday = (sinceMonday - weekStart) / secondsPerDay;
    const Moment today = roundedDown(moment, secondsPerDay);
    const auto nextHoliday = std::ranges::lower_bound(m_days.holidays, today);
    const Moment days = weekStart / (7 * secondsPerDay) * m_daysPerWeek
                        + std::count(m_days.weekdays.begin(), m_days.weekdays.begin() + weekday, true)
                        - (nextHoliday - m_days.holidays.begin());
    const bool works = m_days.weekdays.at(weekday) && (nextHoliday == m_days.holidays.end() || *nextHoliday != today);
    return days * secondsPerDay + (works ? moment - today : 0);
}

} // namespace plateau
