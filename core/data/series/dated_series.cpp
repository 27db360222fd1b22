#include "core/data/series/dated_series.h"

#include <algorithm>
#include <cmath>

namespace plateau {

TimeUnit suitableUnit(Timestamp span, bool hasTimeOfDay)
{
    // On a tie the earlier candidate wins, because people think in weeks and days.
    std::vector candidates{TimeUnit::Week, TimeUnit::Day, TimeUnit::Month};
    if (hasTimeOfDay)
        candidates.insert(candidates.end(), {TimeUnit::Hour, TimeUnit::Minute, TimeUnit::Second});
    return std::ranges::min(candidates, {}, [span](TimeUnit unit) {
        const double periods = std::max(span, Timestamp(1)) / static_cast<double>(secondsIn(unit));
        return std::max({15 / periods, periods / 150, 1.0});
    });
}

Series countedBy(TimeUnit unit, const Timeline& timeline, const WorkingDays& days)
{
    const Calendar calendar(timeline.start, unit, days);
    Series series;
    auto event = timeline.found.begin();
    Timestamp boundary = timeline.start;
    for (int period = 1; boundary < timeline.end; ++period) {
        boundary =
            unit == TimeUnit::Month ? monthsLater(timeline.start, period) : timeline.start + period * secondsIn(unit);
        boundary = std::min(boundary, timeline.end);
        series.times.push_back(calendar.timeOf(boundary));
        series.counts.push_back(0);
        for (; event != timeline.found.end() && event->timestamp < boundary; ++event)
            series.counts.back() += event->count;
        if (timeline.fixed)
            series.fixedSoFar.push_back(std::ranges::lower_bound(*timeline.fixed, boundary) - timeline.fixed->begin());
    }
    series.unit = unit;
    series.calendar = calendar;
    return withoutEmptySpans(series);
}

Series exactTimes(TimeUnit unit, const Timeline& timeline, const WorkingDays& days)
{
    const Calendar calendar(timeline.start, unit, days);
    Series series = Series::ofTimes({}, calendar.timeOf(timeline.end));
    for (const Timeline::Event& event : timeline.found)
        series.times.push_back(calendar.timeOf(event.timestamp));
    series.unit = unit;
    series.calendar = calendar;
    return series;
}

} // namespace plateau
