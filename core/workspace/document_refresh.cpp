#include "core/workspace/document_refresh.h"

#include "core/assessment/assessment.h"
#include "core/assessment/since_last_time.h"
#include "core/io/layouts/tagging.h"
#include "core/planning/queries.h"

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

/// The snapshot includes what the old document forecast for the moment `to`.
Snapshot snapshotBefore(const Document& old, double to, const FitOptions& options, const Progress& progress)
{
    const std::optional<Day> asOf = asOfDay(old.reading);
    // It is judged as on its own day, so that data which were fresh then do not count as stale.
    const ReleaseAssessment assessment =
        assess(old,
               {.depth = asOf ? Depth::Forecast : Depth::Verdict,
                .options = options,
                .today = std::min(asOf.value_or(old.reading.today), old.reading.today),
                .daysAhead = asOf ? std::clamp(static_cast<Day>(to) - *asOf, 0, mostDaysAhead) : 0},
               progress);
    const ScenarioFindings& judged = assessment.judged;
    Snapshot snapshot = snapshotOf(old, judged, assessment.readiness ? &*assessment.readiness : nullptr);
    const Series* series = old.reading.series.get();
    if (assessment.readiness) {
        snapshot.expectation = expectationOfBacklog(*assessment.readiness, to);
    } else if (judged.entry.curve() && to > series->end && to <= series->end * (1 + lookAhead)) {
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

/// The failures of all releases together.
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

/// An end that the user set moves on to the end of the new data, unless it is that of a release which they drew.
void moveEnd(const Document& old, Refreshed& result)
{
    Imported& imported = result.imported;
    const std::optional<double> end = imported.dataset.selection.end;
    if (!end || std::ranges::any_of(old.drawnReleases, [&](const DrawnRelease& each) { return each.end == end; }))
        return;
    Dataset whole = imported.dataset;
    whole.selection.end.reset();
    SeriesReading reading = readDataset(whole);
    if (reading.bugs ? reading.bugs->exported < *end : imported.reading.count(Disposition::AfterEnd) == 0)
        return;
    // The user has vouched for the end of an export that looks cut, and need not do so every week.
    if (reading.bugs && reading.bugs->cutAt) {
        whole.selection.end = endOfDay(reading.bugs->asOf());
        reading = readDataset(whole);
    }
    imported = {std::move(whole), std::move(reading)};
    result.changes.push_back(Text::tr("The end that you had set has moved to the end of the new data."));
}

/// A release that the tracker has renamed is known by its bugs, and keeps its choices.
void followRenamedRelease(const Document& old, Refreshed& result)
{
    Imported& imported = result.imported;
    const BugList* before = old.reading.bugs.get();
    const BugList* after = imported.reading.bugs.get();
    if (!before || !after || !before->chosen || after->chosen)
        return;
    std::set<std::string_view> keys;
    for (const int place : before->release()->bugs)
        keys.insert(before->fields->cell(before->all[place].row, ColumnRole::Key));
    keys.erase(std::string_view());
    const auto isItsHeir = [&](const Release& release) {
        const auto shared = std::ranges::count_if(release.bugs, [&](int place) {
            return keys.contains(after->fields->cell(after->all[place].row, ColumnRole::Key));
        });
        return !before->releases.find(release.name) && 2 * shared > std::ssize(keys);
    };
    const auto heir = std::ranges::find_if(after->releases.list, isItsHeir);
    if (heir == after->releases.list.end())
        return;
    Selection& selection = imported.dataset.selection;
    const auto former = selection.formerNames.find(old.release());
    const std::string keptUnder = former == selection.formerNames.end() ? old.release() : former->second;
    selection.formerNames[heir->name] = keptUnder;
    selection.release = heir->name;
    result.changes.push_back(Text::tr("The release “%1” is now called “%2”, and keeps its choices.")
                                 .arg(excerpt(old.release()))
                                 .arg(excerpt(heir->name)));
    imported.reading = readDataset(imported.dataset);
}

} // namespace

DocumentRefresh refreshDocument(const Document& old, Dataset newer, const FitOptions& options, const Progress& progress)
{
    DocumentRefresh result{refreshed(old.dataset, old.reading, std::move(newer)), std::nullopt};
    moveEnd(old, result.refreshed);
    followRenamedRelease(old, result.refreshed);
    Imported& imported = result.refreshed.imported;
    BugStates changed = changedBugs(old.dataset, old.reading, imported.dataset, imported.reading);
    result.loss = lossBetween(old, imported, changed);
    imported.dataset.history = historyAfter(old, imported.reading, std::move(changed), options, progress);
    return result;
}

} // namespace plateau
