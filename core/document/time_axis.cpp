#include "core/document/time_axis.h"

#include <algorithm>

namespace plateau {
namespace {

/// A start inside a period takes that period whole.
double startInTable(const Dataset& dataset, const SeriesReading& reading)
{
    if (dataset.layout.kind() != TableKind::Periods || reading.count(Disposition::BeforeStart) == 0)
        return dataset.selection.start.value_or(0);
    const auto first = std::ranges::find_if(reading.dispositions, [](Disposition disposition) {
        return disposition == Disposition::Counted || disposition == Disposition::Filtered;
    });
    const RowValues& row = *reading.rows.at(first - reading.dispositions.begin());
    return row.time - row.interval;
}

} // namespace

TimeAxis TimeAxis::of(const Dataset& dataset, const SeriesReading& reading)
{
    const Series& series = reading.series ? *reading.series : *reading.sparse;
    // A start date only names the numbers of a table, so what the user has chosen keeps its numbers.
    if (series.calendar && dataset.layout.isDated())
        return {series.unit, series.calendar};
    const std::optional<EffortClock>& clock = dataset.selection.clock;
    return {series.unit, std::nullopt, clock ? clock->column : std::string(), startInTable(dataset, reading)};
}

TimeAxis TimeAxis::in(TimeUnit other) const
{
    if (calendar)
        return {other, Calendar(calendar->origin(), other, calendar->workingDays())};
    return {other, std::nullopt, clock, start * secondsIn(unit) / secondsIn(other)};
}

TimeConversion::TimeConversion(TimeAxis from, TimeAxis to, double stretch)
    : m_from(std::move(from)),
      m_to(std::move(to)),
      m_stretch(stretch)
{}

std::optional<TimeConversion> TimeConversion::between(const TimeAxis& from, const TimeAxis& to)
{
    if (from.calendar && to.calendar)
        return TimeConversion(from, to, to.calendar->weekLength() / from.calendar->weekLength());
    // How much effort lies between two starts is not known.
    if (from.calendar || to.calendar || !equalButForCase(from.clock, to.clock)
        || (!from.clock.empty() && from.start != to.start))
        return std::nullopt;
    // Naming a unit that had no name changes no number.
    const bool hasUnits = from.unit != TimeUnit::Unspecified && to.unit != TimeUnit::Unspecified;
    return TimeConversion(from, to, hasUnits ? static_cast<double>(secondsIn(from.unit)) / secondsIn(to.unit) : 1);
}

double TimeConversion::instant(double time) const
{
    if (m_from == m_to)
        return time;
    if (!m_from.calendar)
        return m_from.clock.empty() ? (time + m_from.start) * m_stretch - m_to.start : time * m_stretch;
    // A calendar has no dates before its origin.
    const double before = std::min(time, 0.0);
    return m_to.calendar->timeOf(m_from.calendar->timestampAt(time - before)) + before * m_stretch;
}

} // namespace plateau
