#include "core/data/series/table_series.h"

#include "core/data/base/number.h"
#include "core/data/series/dated_series.h"
#include "core/data/series/further_columns.h"
#include "core/data/series/start_date.h"
#include "core/data/table/row_filter.h"

#include <algorithm>
#include <limits>

namespace plateau {
namespace {

/// The rows within the observation, and its start and end.
struct Window {
    std::vector<int> rows;
    double start = 0;
    double end = 0;
};

/// A period counts if it ends within the observation. Without a start, a failure at time 0 counts too.
Window windowOf(const Dataset& dataset, const RowFilter& filter, SeriesReading& reading)
{
    const Selection& selection = dataset.selection;
    const bool isPeriods = dataset.layout.kind() == TableKind::Periods;

    Window window;
    for (int row = 0; row < std::ssize(reading.rows); ++row) {
        const std::optional<RowValues>& values = reading.rows[row];
        Disposition disposition = Disposition::Counted;
        if (!values || (isPeriods && !dataset.layout.isDated() && values->time == 0))
            disposition = Disposition::Blank;
        else if (selection.start && (isPeriods ? values->time <= *selection.start : values->time < *selection.start))
            disposition = Disposition::BeforeStart;
        else if (selection.end && values->time > *selection.end)
            disposition = Disposition::AfterEnd;
        else
            window.rows.push_back(row);
        reading.dispositions.push_back(
            disposition == Disposition::Counted && !filter.passes(row) ? Disposition::Filtered : disposition);
    }
    if (window.rows.empty())
        return window;

    const RowValues& first = *reading.rows[window.rows.front()];
    const bool isCut = reading.count(Disposition::BeforeStart) > 0;
    if (isPeriods && (isCut || (dataset.layout.isDated() && !selection.start)))
        window.start = first.time - first.interval;
    else
        window.start = selection.start.value_or(0);
    window.end = reading.rows[window.rows.back()]->time;
    // An end inside a period cannot split its count, so the observation stops with the period before.
    if (!isPeriods || reading.count(Disposition::AfterEnd) == 0)
        window.end = std::max(window.end, selection.end.value_or(dataset.layout.end.value_or(window.end)));
    return window;
}

Series failureTimes(const Dataset& dataset, SeriesReading& reading, Window window)
{
    std::erase_if(window.rows, [&](int row) { return reading.dispositions[row] != Disposition::Counted; });
    Series series = Series::ofTimes({}, window.end - window.start);
    for (const int row : window.rows)
        series.times.push_back(reading.rows[row]->time - window.start);
    series.unit = dataset.layout.unit;
    readFurtherColumns(dataset, window.rows, series, reading.warnings);
    return series;
}

/// With the table's own times, and so perhaps with periods of no length.
Series periods(const Dataset& dataset, SeriesReading& reading, const Window& window)
{
    Series series;
    for (const int row : window.rows) {
        series.times.push_back(reading.rows[row]->time);
        series.counts.push_back(reading.dispositions[row] == Disposition::Counted ? reading.rows[row]->count : 0);
    }
    if (window.end > series.times.back()) {
        series.times.push_back(window.end);
        series.counts.push_back(0);
    } else if (!dataset.layout.rowsSharePeriods) {
        readFurtherColumns(dataset, window.rows, series, reading.warnings);
    }
    series.unit = dataset.layout.unit;
    return series;
}

/// Replaces the ends of the periods by the effort spent. Returns the reason if it cannot.
std::optional<Text> runOnEffort(const Dataset& dataset, const Window& window, Series& series)
{
    const EffortClock& clock = *dataset.selection.clock;
    const std::vector<int> columns = dataset.layout.named(clock.column);
    if (columns.empty())
        return Text::tr("The table has no column “%1” to use as its clock.").arg(excerpt(clock.column));
    const auto effortIn = [&](int row) { return parseNumber(dataset.table.cell(row, columns.front())); };
    const int firstRow = window.rows.front();
    const double before = clock.isCumulative && firstRow > 0 ? effortIn(firstRow - 1).value_or(0) : 0;
    series.times.clear();
    series.counts.resize(window.rows.size());
    for (const int row : window.rows) {
        const double previous = series.times.empty() ? 0 : series.times.back();
        const double spent = effortIn(row).value_or(-std::numeric_limits<double>::infinity())
                             + (clock.isCumulative ? -before : previous);
        if (spent < previous || spent > largestTime || (spent > 0 && spent < smallestTime))
            return Text::
                tr("“%1” cannot be the clock: in row %2 of the table, the effort is missing, falls or is out of range.")
                    .arg(excerpt(clock.column))
                    .arg(row + 1);
        series.times.push_back(spent);
    }
    series.unit = clock.unit;
    series.effortSoFar = {};
    std::erase_if(series.covariates, [&](const Covariate& each) { return equalButForCase(each.name, clock.column); });
    return std::nullopt;
}

/// The unit nearest to the length of the middle period.
TimeUnit unitOfPeriods(const SeriesReading& reading, const Window& window)
{
    std::vector<double> lengths;
    lengths.reserve(window.rows.size());
    for (const int row : window.rows)
        lengths.push_back(reading.rows[row]->interval);
    std::ranges::sort(lengths);
    TimeUnit best = TimeUnit::Second;
    for (const TimeUnit unit : timeUnits) {
        if (secondsIn(unit) <= 1.1 * lengths[lengths.size() / 2])
            best = unit;
    }
    return best;
}

Series datedPeriods(const Dataset& dataset, SeriesReading& reading, const Window& window, Series series)
{
    Timeline timeline{{}, std::nullopt, static_cast<Timestamp>(window.start), static_cast<Timestamp>(window.end)};
    for (std::size_t i = 0; i < series.times.size(); ++i)
        timeline.found.push_back({static_cast<Timestamp>(series.times[i]) - 1, series.counts[i]});

    const Grouping grouping = dataset.selection.grouping;
    series.unit = unitOfPeriods(reading, window);
    if (grouping != Grouping::ExactTimes && static_cast<TimeUnit>(grouping) > series.unit)
        return countedBy(static_cast<TimeUnit>(grouping), timeline, dataset.selection.workingDays);
    series.calendar.emplace(timeline.start, series.unit, dataset.selection.workingDays);
    for (double& time : series.times)
        time = series.calendar->timeOf(static_cast<Timestamp>(time));
    return withoutEmptySpans(series);
}

void noteFirstAndLast(const Dataset& dataset, SeriesReading& reading, const Window& window)
{
    for (const int row : window.rows) {
        if (reading.dispositions[row] != Disposition::Counted || reading.rows[row]->count == 0)
            continue;
        reading.last = parseDateTime(dataset.table.cell(row, dataset.layout.timeColumn()))->timestamp;
        reading.first = reading.first.value_or(*reading.last);
    }
}

} // namespace

Series seriesOfRows(const Dataset& dataset, const RowFilter& filter, SeriesReading& reading)
{
    const Window window = windowOf(dataset, filter, reading);
    if (window.rows.empty())
        return {};
    if (dataset.layout.kind() == TableKind::FailureTimes)
        return withStartDate(failureTimes(dataset, reading, window), dataset, window.start, reading.warnings);

    Series series = periods(dataset, reading, window);
    if (dataset.layout.isDated())
        noteFirstAndLast(dataset, reading, window);
    if (dataset.selection.clock) {
        reading.insufficientData = runOnEffort(dataset, window, series);
        return reading.insufficientData ? Series() : withoutEmptySpans(series);
    }
    if (dataset.layout.isDated())
        return datedPeriods(dataset, reading, window, std::move(series));
    for (double& time : series.times)
        time -= window.start;
    return withStartDate(withoutEmptySpans(series), dataset, window.start, reading.warnings);
}

} // namespace plateau
