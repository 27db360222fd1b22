#include "core/data/series/start_date.h"

#include <algorithm>
#include <cmath>

namespace plateau {
namespace {

Calendar calendarOfNumbers(Timestamp origin, const Dataset& dataset)
{
    return {origin, dataset.layout.unit, countsWorkingDays(dataset) ? dataset.selection.workingDays : WorkingDays()};
}

} // namespace

bool takesStartDate(const Dataset& dataset)
{
    return !dataset.layout.isDated() && !dataset.selection.clock && dataset.layout.unit >= TimeUnit::Day;
}

bool countsWorkingDays(const Dataset& dataset)
{
    return takesStartDate(dataset) && dataset.selection.startDate && dataset.layout.unit == TimeUnit::Day;
}

std::optional<Timestamp> momentInTable(const Dataset& dataset, double time)
{
    const std::optional<Timestamp> first = dataset.selection.startDate;
    if (!first || !takesStartDate(dataset))
        return std::nullopt;
    const Calendar calendar = calendarOfNumbers(*first, dataset);
    if (time > calendar.timeOf(*startOf({9000, 1, 1})))
        return std::nullopt;
    if (dataset.layout.unit != TimeUnit::Month || time <= 0)
        return calendar.timestampAt(time);
    const auto whole = static_cast<int>(time);
    const Timestamp from = monthsLater(*first, whole);
    return from + std::llround((time - whole) * static_cast<double>(monthsLater(*first, whole + 1) - from));
}

Series withStartDate(Series series, const Dataset& dataset, double start, std::vector<Text>& warnings)
{
    if (!dataset.selection.startDate || !takesStartDate(dataset))
        return series;
    if (!momentInTable(dataset, start + series.end)) {
        warnings.push_back(Text::tr("The start date is not used, because the table would end after the year 9000."));
        return series;
    }
    series.calendar = calendarOfNumbers(*momentInTable(dataset, start), dataset);
    if (series.unit != TimeUnit::Month || series.times.empty())
        return series;
    // A calendar counts whole seconds. Periods shorter than that keep their numbers, or they would lose their length.
    const auto trueTime = [&](double time) { return series.calendar->timeOf(*momentInTable(dataset, start + time)); };
    std::vector<double> times = series.times;
    std::ranges::transform(times, times.begin(), trueTime);
    const bool staysApart =
        series.kind == SeriesKind::Times || (times.front() > 0 && std::ranges::adjacent_find(times) == times.end());
    if (staysApart && trueTime(series.end) > 0) {
        series.end = trueTime(series.end);
        series.times = std::move(times);
    }
    return series;
}

} // namespace plateau
