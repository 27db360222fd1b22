#include "core/planning/readiness/test_outlook.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int periodsDrawn = 3;

/// Where a sheet counts only the tests that passed, those stand for the tests run.
double testsRunBy(const TestPeriod& period)
{
    return period.run.value_or(period.passed.value_or(0));
}

double passRateBy(const TestPeriod& period)
{
    return testsRunBy(period) > 0 ? period.passed.value_or(0) / testsRunBy(period) : 1;
}

} // namespace

std::optional<TestOutlook> TestOutlook::of(const TestProgress* progress, Day asOf)
{
    if (!progress || !progress->isDated || progress->planned().value_or(0) <= 0)
        return std::nullopt;
    const std::vector<TestPeriod>& periods = progress->periods;
    const TestPeriod& last = periods[progress->observed - 1];
    const auto daysBetween = [](double from, double to) { return (to - from) / secondsPerDay; };
    TestOutlook outlook;
    outlook.m_run = progress->run().value_or(testsRunBy(last));
    outlook.m_planned = std::max(*progress->planned(), outlook.m_run);
    outlook.m_passRate = outlook.m_run > 0 ? progress->passed().value_or(0) / outlook.m_run : 1;

    // A plan that is only a total has no pace of its own, so the pace so far stands for it.
    const auto finish = std::ranges::find(periods, progress->planned(), &TestPeriod::planned);
    const bool isSchedule = finish != periods.begin() && !last.executions;
    outlook.m_meanPace = isSchedule ? *progress->planned() / daysBetween(progress->start, finish->end)
                                    : outlook.m_run / daysBetween(progress->start, last.end);
    TestPeriod atStart{progress->start};
    atStart.planned = 0;
    atStart.passed = 0;
    const double now = std::max(static_cast<double>(endOfDay(asOf)), last.end);
    for (std::size_t i = 0; i < periods.size(); ++i) {
        const TestPeriod& before = i == 0 ? atStart : periods[i - 1];
        const double days = daysBetween(before.end, periods[i].end);
        const bool isScheduled = isSchedule && periods[i].end <= finish->end;
        const double planned =
            isScheduled ? periods[i].planned.value_or(0) - before.planned.value_or(0) : outlook.m_meanPace * days;
        if (i < progress->observed)
            outlook.m_past.push_back({days, planned, std::max(testsRunBy(periods[i]) - testsRunBy(before), 0.0),
                                      i == 0 ? 0 : passRateBy(periods[i]) - passRateBy(before)});
        else if (isScheduled && periods[i].end > now)
            outlook.m_plan.push_back(
                {daysBetween(now, periods[i].end),
                 outlook.m_plan.back().value + planned * std::min(daysBetween(now, periods[i].end) / days, 1.0)});
    }
    return outlook;
}

double TestOutlook::paceWithin(int days) const
{
    const auto next = std::ranges::upper_bound(m_plan, static_cast<double>(days), {}, &Point::time);
    const Point& before = *(next - 1);
    const double pace = next == m_plan.end() ? m_meanPace : (next->value - before.value) / (next->time - before.time);
    return before.value + pace * (days - before.time);
}

double TestOutlook::plannedWithin(int days) const
{
    return std::min(paceWithin(days), testsLeft());
}

TestOutlook::Shares TestOutlook::sample(int days, Random& random) const
{
    // Each draw is a week or more, so that a weekend does not stand for the pace.
    PastPeriod drawn;
    for (int draw = 0; draw < periodsDrawn; ++draw) {
        const double recent = random.uniform();
        std::size_t place = m_past.size() - static_cast<std::size_t>(recent * recent * m_past.size());
        for (const double until = drawn.days + 7; place > 0 && drawn.days < until;) {
            const PastPeriod& period = m_past[--place];
            drawn = {drawn.days + period.days, drawn.planned + period.planned, drawn.run + period.run,
                     drawn.passRateChange + period.passRateChange};
        }
    }
    const double keeping = drawn.planned > 0 ? drawn.run / drawn.planned : 1;
    Shares shares;
    for (int day = 0; day <= days; ++day) {
        const double run = std::min(m_run + keeping * paceWithin(day), m_planned) / m_planned;
        // The pass rate moves for no longer than it has been watched.
        const double change = drawn.passRateChange * std::min(day / drawn.days, 1.0);
        const double passed = run * std::clamp(m_passRate + change, 0.0, 1.0);
        shares.run.push_back(run);
        shares.passed.push_back(passed);
    }
    return shares;
}

} // namespace plateau
