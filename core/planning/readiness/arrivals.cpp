#include "core/planning/readiness/arrivals.h"

#include "core/planning/readiness/criteria_today.h"

namespace plateau {
namespace {

/// So that the sum over ten years fits an int, even where a curve explodes.
constexpr std::int64_t mostBugsInAWeek = 1'000'000;

} // namespace

Arrivals::Arrivals(std::shared_ptr<const Series> series, std::shared_ptr<const Curve> curve, Day asOf,
                   std::optional<TestOutlook> plan)
    : m_series(std::move(series)),
      m_curve(std::move(curve)),
      m_asOf(asOf),
      m_plan(std::move(plan))
{}

std::optional<Arrivals> Arrivals::of(const SeriesReading& reading, const CurveOf& curveOf)
{
    if (!reading.series || !reading.series->calendar)
        return std::nullopt;
    const Day asOf = *asOfDay(reading);
    std::optional<TestOutlook> plan = TestOutlook::of(reading.tests.get(), asOf);
    // A suite that is run again and again has no end in the plan.
    const bool hasPlan =
        plan && plan->testsLeft() > 0 && reading.tests->perTest && !reading.tests->periods.front().executions;
    if (hasPlan) {
        if (std::shared_ptr<const Curve> curve = curveOf(*reading.tests->perTest))
            return Arrivals(reading.tests->perTest, std::move(curve), asOf, std::move(plan));
    }
    std::shared_ptr<const Curve> curve = curveOf(*reading.series);
    return curve ? std::optional(Arrivals(reading.series, std::move(curve), asOf, std::nullopt)) : std::nullopt;
}

/// A series that ends before the day of the export is taken up again from that day.
double Arrivals::timeAfter(int days) const
{
    if (m_plan)
        return m_series->end + m_plan->plannedWithin(days);
    const Calendar& calendar = *m_series->calendar;
    return m_series->end + (calendar.timeOf(endOfDay(m_asOf + days)) - calendar.timeOf(endOfDay(m_asOf)));
}

Forecast Arrivals::within(int days) const
{
    return timeAfter(days) > m_series->end ? forecastOf(*m_curve, *m_series, timeAfter(days))
                                           : Forecast{m_series->end, 0, {}};
}

WeeklyPaths Arrivals::sample(std::size_t paths, int weeks, Random& random) const
{
    // The clock stands still in a week of holidays, and once the plan is done.
    std::vector<double> times;
    std::vector<int> weekOfStep;
    for (int week = 0; week < weeks; ++week) {
        if (const double time = timeAfter(7 * (week + 1)); time > (times.empty() ? m_series->end : times.back())) {
            times.push_back(time);
            weekOfStep.push_back(week);
        }
    }
    const PredictiveDistribution distribution(*m_curve, *m_series);
    WeeklyPaths weekly(paths, std::vector<int>(weeks));
    for (std::size_t path = 0; path < paths && !times.empty(); ++path) {
        const std::vector<std::int64_t> counts = distribution.samplePath(times, random);
        for (std::size_t step = 0; step < counts.size(); ++step)
            weekly[path][weekOfStep[step]] = static_cast<int>(std::min(counts[step], mostBugsInAWeek));
    }
    return weekly;
}

} // namespace plateau
