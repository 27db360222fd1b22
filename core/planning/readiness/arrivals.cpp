#include "core/planning/readiness/arrivals.h"

#include "core/forecast/predictive_distribution.h"
#include "core/planning/readiness/criteria_today.h"

#include <algorithm>

namespace plateau {
namespace {

/// So that the sum over ten years fits an int, even where a curve explodes.
constexpr std::int64_t mostBugsInAWeek = 1'000'000;
constexpr int daysOfRecentRate = 91;
constexpr int longestPlan = 730;

} // namespace

std::optional<Arrivals> Arrivals::of(const SeriesReading& reading, const CurveOf& curveOf)
{
    const std::optional<Day> asOf = asOfDay(reading);
    if (!asOf)
        return std::nullopt;
    Arrivals arrivals;
    arrivals.m_asOf = *asOf;
    if (!reading.series) {
        const BugList& list = *reading.bugs;
        if (!list.chosen || std::ssize(list.all) < fewestFailuresToJudge)
            return std::nullopt;
        const auto recent = std::ranges::count_if(
            list.all, [&](const Bug& bug) { return bug.isOwn() && bug.created > *asOf - daysOfRecentRate; });
        arrivals.m_furtherPerDay = (static_cast<double>(recent) + 0.5) / daysOfRecentRate;
        return arrivals;
    }
    arrivals.m_series = reading.series;
    arrivals.m_curve = curveOf(*reading.series);
    if (!arrivals.m_curve)
        return std::nullopt;
    arrivals.addWhatThePlanBrings(reading, curveOf);
    return arrivals;
}

void Arrivals::addWhatThePlanBrings(const SeriesReading& reading, const CurveOf& curveOf)
{
    const std::optional<TestOutlook> plan = TestOutlook::of(reading.tests.get(), m_asOf);
    // A suite that is run again and again has no end in the plan.
    if (!plan || plan->plannedWithin(longestPlan) <= 0 || !reading.tests->perTest
        || reading.tests->periods.front().executions)
        return;
    const Series& perTest = *reading.tests->perTest;
    const std::shared_ptr<const Curve> curve = curveOf(perTest);
    if (!curve)
        return;
    const double tests = plan->plannedWithin(longestPlan);
    int days = 1;
    while (plan->plannedWithin(days) < tests)
        ++days;
    const double more = forecastOf(*curve, perTest, perTest.end + tests).expected - within(days).expected;
    if (more >= 0.5) {
        m_plan = plan;
        m_furtherPerTest = std::min<double>(more, mostBugsInAWeek) / tests;
    }
}

/// A series that ends before the day of the export is taken up again from that day.
double Arrivals::timeAfter(int days) const
{
    const Calendar& calendar = *m_series->calendar;
    return m_series->end + (calendar.timeOf(endOfDay(m_asOf + days)) - calendar.timeOf(endOfDay(m_asOf)));
}

double Arrivals::furtherWithin(int days) const
{
    return m_furtherPerDay * days + (m_plan ? m_furtherPerTest * m_plan->plannedWithin(days) : 0);
}

Forecast Arrivals::within(int days) const
{
    Forecast forecast{m_series ? m_series->end : 0, 0, {}};
    if (m_series && timeAfter(days) > m_series->end)
        forecast = forecastOf(*m_curve, *m_series, timeAfter(days));
    // The further bugs are a Poisson count, whose 90% range is about 1.65 standard deviations either way.
    if (const double further = furtherWithin(days); further > 0) {
        forecast.expected += further;
        forecast.range.low += std::floor(std::max(further - 1.65 * std::sqrt(further), 0.0));
        forecast.range.high += std::ceil(further + 1.65 * std::sqrt(further));
    }
    return forecast;
}

WeeklyPaths Arrivals::sample(std::size_t paths, int weeks, Random& random) const
{
    // The clock stands still in a week of holidays.
    std::vector<double> times;
    std::vector<int> weekOfStep;
    for (int week = 0; m_series && week < weeks; ++week) {
        if (const double time = timeAfter(7 * (week + 1)); time > (times.empty() ? m_series->end : times.back())) {
            times.push_back(time);
            weekOfStep.push_back(week);
        }
    }
    WeeklyPaths weekly(paths, std::vector<int>(weeks));
    if (!times.empty()) {
        const PredictiveDistribution distribution(*m_curve, *m_series);
        for (std::vector<int>& path : weekly) {
            const std::vector<std::int64_t> counts = distribution.samplePath(times, random);
            for (std::size_t step = 0; step < counts.size(); ++step)
                path[weekOfStep[step]] = static_cast<int>(std::min(counts[step], mostBugsInAWeek));
        }
    }
    for (int week = 0; week < weeks; ++week) {
        const double further = furtherWithin(7 * (week + 1)) - furtherWithin(7 * week);
        for (std::size_t path = 0; further > 0 && path < paths; ++path)
            weekly[path][week] += static_cast<int>(random.poisson(further));
    }
    return weekly;
}

} // namespace plateau
