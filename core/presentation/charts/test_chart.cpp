#include "core/presentation/charts/test_chart.h"

#include "core/data/base/number.h"
#include "core/data/series/start_date.h"
#include "core/presentation/charts/backlog_charts.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

/// Running totals of bugs, at the times of the test progress.
struct BugsBesideTests {
    std::vector<Point> found;
    std::vector<Point> closed;
};

BugsBesideTests bugsBesideTests(const ReleaseToday& today, double from)
{
    BugsBesideTests bugs;
    if (const std::optional<BacklogHistory>& history = today.history) {
        const Day first = dayOf(static_cast<Timestamp>(from)) - 1;
        const Day step = std::max(history->last() - first, 0) / 400 + 1;
        for (Day day = first + std::max(history->last() - first, 0) % step; day <= history->last(); day += step) {
            const auto time = static_cast<double>(endOfDay(day));
            bugs.found.push_back({time, static_cast<double>(history->foundBy(day))});
            if (today.knowsWhenClosed())
                bugs.closed.push_back({time, static_cast<double>(history->closedBy(day))});
        }
        return bugs;
    }
    const SeriesReading& reading = today.reading;
    bugs.found.push_back({from, 0});
    double total = 0;
    for (std::size_t row = 0; row < reading.rows.size(); ++row) {
        if (reading.dispositions[row] != Disposition::Counted)
            continue;
        const RowValues& values = *reading.rows[row];
        const std::optional<Timestamp> moment =
            reading.tests->isDated ? momentInTable(today.dataset, values.time) : std::nullopt;
        total += static_cast<double>(values.count);
        if (const double time = moment ? static_cast<double>(*moment) : values.time; time > from)
            bugs.found.push_back({time, total});
    }
    const std::vector<std::int64_t>& fixed = reading.series->fixedSoFar;
    for (std::size_t i = 0; i <= fixed.size() && fixed.size() + 1 == bugs.found.size(); ++i)
        bugs.closed.push_back({bugs.found[i].time, i == 0 ? 0.0 : fixed[i - 1]});
    return bugs;
}

} // namespace

ChartSpec TestChart::of(const ReleaseToday& today)
{
    const TestProgress& tests = *today.reading.tests;
    const auto xOf = [&tests](double time) { return tests.isDated ? (time - tests.start) / secondsPerDay : time; };
    const double all =
        std::max({tests.planned().value_or(0), tests.run().value_or(0), tests.passed().value_or(0), 1.0});
    const QPointF start(xOf(tests.start), all);
    Trace planned{{}, Stroke::Dashed, {start}, tr("tests left, as planned")};
    Trace left{Ink::numbered(3), Stroke::Solid, {start}, tr("not yet run")};
    Trace unpassed{Ink::numbered(4), Stroke::Thin, {start}, tr("not yet passed")};
    for (const TestPeriod& period : tests.periods) {
        if (period.planned && tests.periods.front().planned != tests.planned())
            planned.points.append({xOf(period.end), all - *period.planned});
        if (period.run)
            left.points.append({xOf(period.end), all - *period.run});
        if (period.passed)
            unpassed.points.append({xOf(period.end), all - *period.passed});
    }

    ChartSpec spec;
    spec.title = tr("Tests left (left axis), and bugs (right axis)");
    spec.y.range = {0, 1.06 * all};
    const BugsBesideTests bugs = bugsBesideTests(today, tests.start);
    spec.rightScale = roundedUpToStep(std::max(static_cast<double>(today.found), 5.0) / all);
    const auto onRightAxis = [&](Ink ink, const std::vector<Point>& points, const QString& label) {
        Trace trace{ink, Stroke::Solid, {}, label, *spec.rightScale};
        for (const Point& point : points)
            trace.points.append({xOf(point.time), point.value / *spec.rightScale});
        return trace;
    };
    spec.traces = {planned, left, unpassed, onRightAxis(BacklogCharts::foundInk(), bugs.found, tr("bugs found")),
                   onRightAxis(BacklogCharts::closedInk(), bugs.closed, tr("bugs closed"))};
    std::erase_if(spec.traces, [](const Trace& trace) { return trace.points.size() < 2; });

    const double now =
        std::max(tests.periods[tests.observed - 1].end, bugs.found.empty() ? tests.start : bugs.found.back().time);
    spec.x.range = {xOf(tests.start), xOf(std::max(tests.periods.back().end, now))};
    spec.forecastFrom = xOf(now);
    if (tests.isDated)
        spec.x.calendar = Calendar(static_cast<Timestamp>(tests.start), TimeUnit::Day, {});
    else
        spec.x.unit = Wording::units(today.dataset.layout.unit);
    if (tests.stalledSince)
        spec.landmarks.push_back({xOf(*tests.stalledSince), tr("testing stopped")});
    return spec;
}

} // namespace plateau
