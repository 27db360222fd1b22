#include "core/data/series/test_progress.h"

#include "core/data/base/number.h"
#include "core/data/series/start_date.h"
#include "core/data/series/test_columns.h"
#include "core/data/tracker/bugs.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr double secondsPerWeek = 7.0 * secondsPerDay;

std::optional<double> lastKnown(const std::vector<TestPeriod>& periods, std::optional<double> TestPeriod::*count)
{
    const auto last = std::find_if(periods.rbegin(), periods.rend(),
                                   [count](const TestPeriod& period) { return (period.*count).has_value(); });
    return last == periods.rend() ? std::nullopt : (*last).*count;
}

double executionsBy(const TestPeriod& period)
{
    return period.executions.value_or(period.run.value_or(0));
}

/// The rows with a count, and after them those that only hold a plan, each as long as the period before.
std::vector<DatedRow> ownRowsOf(const Dataset& dataset, const SeriesReading& reading)
{
    std::vector<DatedRow> rows;
    double length = 0;
    for (int row = 0; row < std::ssize(reading.rows); ++row) {
        if (const std::optional<RowValues>& values = reading.rows[row]) {
            rows.push_back({row, values->time});
            length = values->interval;
        } else if (!rows.empty() && !dataset.table.isBlank(row)) {
            rows.push_back({row, rows.back().end + length});
        }
    }
    return rows;
}

/// What lies after the user's end has not happened yet; nor have the rows that a sheet fills with zeros in advance.
void forgetTheFuture(TestProgress& progress, double now, bool isUsersEnd)
{
    for (std::size_t i = progress.periods.size(); i-- > 0;) {
        TestPeriod& period = progress.periods[i];
        const bool addsNothing = i > 0 && executionsBy(period) <= executionsBy(progress.periods[i - 1])
                                 && period.passed <= progress.periods[i - 1].passed;
        const bool isAhead = isUsersEnd ? period.end > now : progress.startOf(i) >= now && addsNothing;
        if (!isAhead && (period.run || period.passed)) {
            progress.observed = i + 1;
            return;
        }
        period = {period.end, period.planned};
    }
}

/// The bugs found before a time of the test progress.
double bugsBefore(double time, const SeriesReading& reading)
{
    double count = 0;
    if (reading.bugs) {
        for (const Bug& bug : reading.bugs->all)
            count += bug.isInSeries && startOfDay(bug.created) < time ? 1 : 0;
        return count;
    }
    for (std::size_t row = 0; row < reading.rows.size(); ++row) {
        if (reading.dispositions[row] == Disposition::Counted && reading.rows[row]->time <= time)
            count += reading.rows[row]->count;
    }
    return count;
}

/// Bugs from before the first test are left out, as are tests from before the start. The bugs of a period without tests
/// join the period before.
std::shared_ptr<const Series> seriesPerTest(const TestProgress& progress, const SeriesReading& reading,
                                            std::optional<double> start)
{
    Series series;
    double before = bugsBefore(progress.start, reading);
    double runBeforeStart = 0;
    for (std::size_t i = 0; i < progress.observed; ++i) {
        if (progress.periods[i].end <= start)
            runBeforeStart = executionsBy(progress.periods[i]);
        const bool isLast = i + 1 == progress.observed;
        const double found = isLast ? reading.series->failures() : bugsBefore(progress.periods[i].end, reading);
        series.times.push_back(std::max(executionsBy(progress.periods[i]) - runBeforeStart,
                                        series.times.empty() ? 0 : series.times.back()));
        series.counts.push_back(series.times.back() > 0 ? std::llround(std::max(found - before, 0.0)) : 0);
        before = found;
    }
    series = withoutEmptySpans(series);
    if (series.times.size() < 2 || series.failures() < fewestFailures)
        return nullptr;
    return std::make_shared<const Series>(std::move(series));
}

/// The start of the last periods in which tests ran at under a fifth of the earlier pace, if they last a week or more.
std::optional<double> stallOf(const TestProgress& progress)
{
    const TestPeriod& last = progress.periods[progress.observed - 1];
    std::optional<double> since;
    for (std::size_t first = progress.observed - 1; first > 0; --first) {
        const TestPeriod& before = progress.periods[first - 1];
        const double earlierPace = executionsBy(before) / (before.end - progress.start);
        const double pace =
            (executionsBy(progress.periods[first]) - executionsBy(before)) / (progress.periods[first].end - before.end);
        if (5 * pace >= earlierPace)
            break;
        if (!progress.isDated || last.end - before.end >= secondsPerWeek)
            since = before.end;
    }
    return since;
}

Text testTimeText(double time, bool isDated)
{
    return Text::verbatim(isDated ? dateText(static_cast<Timestamp>(time) - 1) : plainNumber(time));
}

double endOfObservation(const Dataset& dataset, const SeriesReading& reading)
{
    if (reading.bugs)
        return static_cast<double>(endOfDay(reading.bugs->asOf()));
    double end = 0;
    for (const std::optional<RowValues>& row : reading.rows)
        end = row ? row->time : end;
    return dataset.selection.end.value_or(end);
}

/// Turns the numbered periods of a table that has a start date into dates.
void dateByStart(TestProgress& progress, const Dataset& dataset)
{
    if (!momentInTable(dataset, progress.periods.back().end))
        return;
    const auto date = [&dataset](double& time) { time = static_cast<double>(*momentInTable(dataset, time)); };
    date(progress.start);
    for (TestPeriod& period : progress.periods)
        date(period.end);
    if (progress.stalledSince)
        date(*progress.stalledSince);
    progress.isDated = true;
}

} // namespace

std::optional<double> TestProgress::planned() const
{
    return lastKnown(periods, &TestPeriod::planned);
}

std::optional<double> TestProgress::run() const
{
    return lastKnown(periods, &TestPeriod::run);
}

std::optional<double> TestProgress::passed() const
{
    return lastKnown(periods, &TestPeriod::passed);
}

std::shared_ptr<const TestProgress> readTestProgress(const Dataset& dataset, SeriesReading& reading)
{
    TestProgress progress;
    progress.isDated = dataset.layout.isDated();
    const bool isPeriods = dataset.layout.kind() == TableKind::Periods;
    if (isPeriods && !dataset.layout.rowsSharePeriods && TestColumns::of(dataset.layout).any())
        progress.periods = testPeriodsIn(dataset, ownRowsOf(dataset, reading), reading.warnings);
    else if (progress.isDated && (isPeriods || reading.bugs))
        progress.periods = dataset.tests;
    if (progress.periods.empty())
        return nullptr;

    const std::vector<TestPeriod>& periods = progress.periods;
    const double firstLength =
        periods.size() > 1 ? periods[1].end - periods[0].end : static_cast<double>(secondsPerDay);
    progress.start = periods[0].end - firstLength;
    const double now = endOfObservation(dataset, reading);
    forgetTheFuture(progress, now, dataset.selection.end.has_value());
    if (progress.observed == 0)
        return nullptr;

    const double last = periods[progress.observed - 1].end;
    const double tolerance =
        std::max(last - progress.startOf(progress.observed - 1), progress.isDated ? secondsPerWeek : 0);
    if (now - last > tolerance) {
        reading.warnings.push_back(
            Text::tr("Test progress is known only up to %1, so the trend is judged by time and not per test run.")
                .arg(testTimeText(last, progress.isDated)));
    } else if (progress.run()) {
        progress.perTest = reading.series ? seriesPerTest(progress, reading, dataset.selection.start) : nullptr;
        progress.stalledSince = stallOf(progress);
    }
    dateByStart(progress, dataset);
    if (progress.stalledSince)
        reading.warnings.push_back(
            Text::tr("Hardly any test has been run since %1, so fewer new bugs in that time are no sign of quality.")
                .arg(testTimeText(*progress.stalledSince, progress.isDated)));
    return std::make_shared<const TestProgress>(std::move(progress));
}

const Series* seriesForTrend(const SeriesReading& reading)
{
    return reading.tests && reading.tests->perTest ? reading.tests->perTest.get() : reading.series.get();
}

} // namespace plateau
