#include "core/presentation/charts/phase_marks.h"

#include "core/document/document.h"

namespace plateau {

PhaseMarks::PhaseMarks(const Document* document)
{
    if (!document || !document->reading.series)
        return;
    m_hasSeries = true;
    m_calendar = document->reading.series->calendar;
    m_times = document->choices().phases;
}

bool PhaseMarks::suits(const ChartSpec& spec) const
{
    const bool hasBars = !spec.y.categories.isEmpty();
    return m_hasSeries && !hasBars && spec.placeholder.isEmpty()
           && (spec.x.isSeriesTime || (spec.x.calendar && m_calendar));
}

void PhaseMarks::mark(ChartSpec& spec) const
{
    spec.codeDrops.clear();
    if (!suits(spec))
        return;
    for (const double time : m_times)
        spec.codeDrops.push_back(spec.x.isSeriesTime ? time : spec.x.calendar->timeOf(m_calendar->timestampAt(time)));
}

double PhaseMarks::timeAt(const Axis& axis, double x) const
{
    return axis.isSeriesTime ? x : m_calendar->timeOf(axis.calendar->timestampAt(x));
}

} // namespace plateau
