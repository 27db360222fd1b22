#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// What the times of a series count, in which unit, and from when.
struct TimeAxis {
    TimeUnit unit = TimeUnit::Unspecified;
    /// Present if the times stand for dates.
    std::optional<Calendar> calendar = {};
    /// The column of effort that stands in for time; empty if time does.
    std::string clock = {};
    /// The table's own time at which the series begins, if there is no calendar.
    double start = 0;

    /// The reading has a series, if only a sparse one.
    static TimeAxis of(const Dataset& dataset, const SeriesReading& reading);
    /// The same times, counted in another unit.
    TimeAxis in(TimeUnit other) const;

    bool operator==(const TimeAxis&) const = default;
};

/// Carries quantities from one axis to another.
class TimeConversion {
public:
    /// Absent if the two count different things, such as weeks and test hours.
    static std::optional<TimeConversion> between(const TimeAxis& from, const TimeAxis& to);

    /// The new units in an old one. With a calendar, a rate stays the same per week.
    double stretch() const { return m_stretch; }
    /// Whether a period is as long as it was.
    bool keepsPeriods() const { return m_from.unit == m_to.unit; }
    /// The same date, which may lie before the new start.
    double instant(double time) const;

private:
    TimeConversion(TimeAxis from, TimeAxis to, double stretch);

    TimeAxis m_from;
    TimeAxis m_to;
    double m_stretch;
};

} // namespace plateau
