#include "core/assessment/since_last_time.h"

#include <algorithm>

namespace plateau {
namespace {

/// The criteria that the forecast date is about.
std::vector<Criterion> forecastCriteria(const Document& document, const ScenarioFindings& judged)
{
    return isAboutBacklog(document) ? judged.scenario.criteria : std::vector<Criterion>();
}

std::optional<double> momentOfTargets(const ScenarioFindings& judged, const Series* series, double today)
{
    const std::optional<double> time = judged.plan.targetTime;
    if (!time || !series)
        return std::nullopt;
    if (!series->calendar)
        return std::max(*time, today);
    const Calendar& calendar = *series->calendar;
    const bool isInSight = *time <= calendar.timeOf(endOfDay(static_cast<Day>(today) + mostDaysAhead));
    return isInSight ? std::optional(std::max<double>(dayAt(calendar, *time), today)) : std::nullopt;
}

std::optional<double> momentOfCriteria(const Readiness* readiness, double today)
{
    const std::optional<CriterionOutlook> outlook = readiness ? readiness->outlook() : std::nullopt;
    return outlook && outlook->firstMetIn ? std::optional(today + *outlook->firstMetIn) : std::nullopt;
}

} // namespace

Snapshot snapshotOf(const Document& document, const ScenarioFindings& judged, const Readiness* readiness)
{
    const SeriesReading& reading = document.reading;
    Snapshot snapshot{*momentOf(reading), scopeOf(document.dataset)};
    snapshot.found = foundToday(reading);
    snapshot.open = openToday(reading);
    snapshot.verdict = judged.verdict.decision;
    for (std::size_t i = 0; i < judged.verdict.criteria.size(); ++i) {
        const CriterionToday& today = judged.verdict.criteria[i];
        snapshot.criteria.push_back({judged.scenario.criteria.at(i), today.value, today.isMet});
    }

    const std::vector<Criterion> criteria = forecastCriteria(document, judged);
    snapshot.goal = goalOf(judged.scenario, criteria);
    const std::optional<double> byTargets = judged.scenario.hasOwnTarget()
                                                ? momentOfTargets(judged, reading.series.get(), snapshot.moment)
                                                : snapshot.moment;
    const std::optional<double> byCriteria =
        criteria.empty() ? snapshot.moment : momentOfCriteria(readiness, snapshot.moment);
    if (!snapshot.goal.empty() && byTargets && byCriteria)
        snapshot.readyAt = std::max(*byTargets, *byCriteria);
    return snapshot;
}

std::optional<SinceLastTime> SinceLastTime::of(const Document& document, const ScenarioFindings& judged,
                                               const Readiness* readiness)
{
    const RefreshHistory* history = document.dataset.history.get();
    const SeriesReading& reading = document.reading;
    const std::optional<double> moment = history ? momentOf(reading) : std::nullopt;
    if (!moment || history->isDated != asOfDay(reading).has_value() || *moment < history->since)
        return std::nullopt;
    SinceLastTime result;
    result.isDated = history->isDated;
    result.unit = reading.series ? reading.series->unit : TimeUnit::Unspecified;
    result.subject = reading.bugs ? Subject::Bugs : Subject::Failures;
    result.since = history->since;
    result.bugs = readiness ? readiness->today->changes : bugChangesOf(document.dataset, reading);
    result.now = snapshotOf(document, judged, readiness);
    std::ranges::copy_if(history->snapshots, std::back_inserter(result.earlier),
                         [&result](const Snapshot& each) { return each.scope == result.now.scope; });
    const bool needsOutlook = !forecastCriteria(document, judged).empty();
    result.lacksForecast = !judged.entry.curve() || (needsOutlook && !(readiness && readiness->outlook()));
    return result;
}

bool SinceLastTime::sharesGoal(const Snapshot& snapshot) const
{
    return !now.goal.empty() && (snapshot.goal == now.goal || snapshot.goal == std::string(goalOfOneDay) + now.goal);
}

const Snapshot* SinceLastTime::last() const
{
    return !earlier.empty() && earlier.back().moment == since ? &earlier.back() : nullptr;
}

const Expectation* SinceLastTime::expectation() const
{
    const Snapshot* then = last();
    return then && then->expectation && then->expectation->to == now.moment ? &*then->expectation : nullptr;
}

std::vector<Criterion> SinceLastTime::turnedTo(bool isMet) const
{
    std::vector<Criterion> turned;
    const Snapshot* then = last();
    for (const CriterionStanding& today : now.criteria) {
        const auto wasOtherwise = [&](const CriterionStanding& each) {
            return each.criterion == today.criterion && each.isMet != isMet;
        };
        if (then && today.isMet == isMet && std::ranges::any_of(then->criteria, wasOtherwise))
            turned.push_back(today.criterion);
    }
    return turned;
}

} // namespace plateau
