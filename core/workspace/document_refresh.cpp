#include "core/workspace/document_refresh.h"

#include "core/planning/queries.h"
#include "core/workspace/since_last_time.h"

namespace plateau {
namespace {

std::optional<Expectation> expectationOfBacklog(const Readiness& readiness, double to)
{
    if (!readiness.paths || readiness.daysAhead == 0 || readiness.releaseDay() != to)
        return std::nullopt;
    const Forecast found = readiness.forecast->arrivals().within(readiness.daysAhead);
    Expectation expectation{to, {found.expected, found.range}};
    if (readiness.forecast->forecastsOpen())
        expectation.open = readiness.paths->openOn(readiness.daysAhead);
    return expectation;
}

/// With what it forecast for the moment `to`.
Snapshot snapshotBefore(const Document& old, double to, const FitOptions& options, const Progress& progress)
{
    const Series* series = old.reading.series.get();
    if (!series)
        return snapshotOf(old, ScenarioFindings::of(&old, old.scenarioAsKept(), {}), nullptr);
    const ScenarioFindings judged = ScenarioFindings::fitted(old, old.scenario(), options, progress);
    if (!judged.entry.curve())
        return snapshotOf(old, judged, nullptr);
    if (const std::optional<Day> asOf = asOfDay(old.reading)) {
        const Readiness readiness = readinessFor(
            {old, judged.scenario, curvesLike(judged.entry, old, options), options.seed, ReleaseToday::Examples::Never,
             std::clamp(static_cast<Day>(to) - *asOf, 0, mostDaysAhead), std::vector<std::string>()},
            progress);
        Snapshot snapshot = snapshotOf(old, judged, &readiness);
        snapshot.expectation = expectationOfBacklog(readiness, to);
        return snapshot;
    }
    Snapshot snapshot = snapshotOf(old, judged, nullptr);
    if (to > series->end && to <= series->end * (1 + lookAhead)) {
        const Forecast found = forecastOf(*judged.entry.curve(), *series, to);
        snapshot.expectation = {to, {found.expected, found.range}};
    }
    return snapshot;
}

std::shared_ptr<const RefreshHistory> historyAfter(const Document& old, const SeriesReading& newer, BugStates changed,
                                                   const FitOptions& options, const Progress& progress)
{
    const std::optional<double> from = momentOf(old.reading);
    const std::optional<double> to = momentOf(newer);
    const bool isDated = asOfDay(old.reading).has_value();
    if (!from || !to || isDated != asOfDay(newer).has_value())
        return old.dataset.history;
    const bool goesOn = old.dataset.history && old.dataset.history->isDated == isDated;
    RefreshHistory history = goesOn ? *old.dataset.history : RefreshHistory{isDated, {}, 0, {}};
    // A second F5 on Monday must not wipe out what has changed since last week.
    if (goesOn && *from == *to && history.since <= *from) {
        history.before.merge(changed);
    } else {
        history.add(snapshotBefore(old, *to, options, progress));
        history.since = *from;
        history.before = std::move(changed);
    }
    return std::make_shared<const RefreshHistory>(std::move(history));
}

/// Of all releases.
std::int64_t failuresInAll(const SeriesReading& reading)
{
    if (reading.bugs)
        return std::ssize(reading.bugs->all);
    return reading.series ? reading.series->failures() : 0;
}

std::optional<Text> lossBetween(const Document& old, const Imported& newer, const BugStates& changed)
{
    const std::int64_t all = failuresInAll(old.reading);
    const std::int64_t arrived =
        std::ranges::count_if(changed, [](const auto& each) { return each.second == BugState::Absent; });
    const std::int64_t lost = all + arrived - failuresInAll(newer.reading);
    if (lost < 3 || (20 * lost < all && lost < 50))
        return std::nullopt;
    return (old.reading.bugs
                ? Text::tr("%1 of the %2 bugs in “%3” are not in the newer data. A narrower query, a token "
                           "with fewer rights or a missing page does that, and it would look like growth.")
                : Text::tr("%1 of the %2 failures in “%3” are not in the newer data."))
        .arg(lost)
        .arg(all)
        .arg(excerpt(old.dataset.name));
}

} // namespace

DocumentRefresh refreshDocument(const Document& old, Dataset newer, const FitOptions& options, const Progress& progress)
{
    DocumentRefresh result{refreshed(old.dataset, old.reading, std::move(newer)), std::nullopt};
    Imported& imported = result.refreshed.imported;
    BugStates changed = changedBugs(old.dataset, old.reading, imported.dataset, imported.reading);
    result.loss = lossBetween(old, imported, changed);
    imported.dataset.history = historyAfter(old, imported.reading, std::move(changed), options, progress);
    return result;
}

} // namespace plateau
