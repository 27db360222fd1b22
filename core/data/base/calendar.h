#pragma once

#include "core/data/base/time_unit.h"
#include "core/data/base/timestamp.h"

#include <vector>

namespace plateau {

/// The days on which the clock of testing runs.
struct WorkingDays {
    /// Monday first. At least one is set.
    std::array<bool, 7> weekdays{true, true, true, true, true, true, true};
    /// The first second of each, in order.
    std::vector<Timestamp> holidays;

    void addHoliday(Timestamp timestamp);
    bool operator==(const WorkingDays&) const = default;
};

/// The ordinary length of a unit; for a month, the mean.
Timestamp secondsIn(TimeUnit unit);

/// Turns dates into the times of a series and back. Time stands still outside working days, and a week
/// or a month is as long as its ordinary working days: a week with a holiday lasts 0.8 weeks.
class Calendar {
public:
    Calendar(Timestamp origin, TimeUnit unit, WorkingDays days);

    Timestamp origin() const { return m_origin; }
    TimeUnit unit() const { return m_unit; }
    const WorkingDays& workingDays() const { return m_days; }
    double timeOf(Timestamp timestamp) const;
    /// The first moment at which the clock reads `time`, to the second; at most the end of the year 9999.
    Timestamp timestampAt(double time) const;
    /// One working day, in units.
    double dayLength() const { return secondsPerDay / m_unitLength; }
    /// One ordinary week, in units.
    double weekLength() const { return m_daysPerWeek * dayLength(); }
    /// Whether a time of day says anything at this unit.
    bool hasTimeOfDay() const { return m_unit < TimeUnit::Day; }
    /// What to call `time`: the day that is under way or has just ended, or the moment itself for short units.
    DateTime stampAt(double time) const;

    bool operator==(const Calendar&) const = default;

private:
    Timestamp workedBy(Timestamp timestamp) const;

    Timestamp m_origin;
    TimeUnit m_unit;
    WorkingDays m_days;
    Timestamp m_daysPerWeek;
    double m_unitLength;
};

} // namespace plateau
