#include "core/document/refresh_history.h"

#include "core/data/tracker/bugs.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

namespace plateau {
namespace {

constexpr std::size_t mostSnapshots = 100;
constexpr double daysKeptWhole = 14;

BugState stateOfBug(const Bug& bug)
{
    return bug.isOpen() ? BugState::Open : BugState::Closed;
}

std::unordered_map<std::string_view, BugState> statesByKey(const Dataset& dataset, const BugList& list)
{
    std::unordered_map<std::string_view, BugState> states;
    const int key = *dataset.layout.find(ColumnRole::Key);
    for (const Bug& bug : list.all)
        states.emplace(dataset.table.cell(bug.row, key), stateOfBug(bug));
    states.erase("");
    return states;
}

bool hasKeyedBugs(const Dataset& dataset, const SeriesReading& reading)
{
    return reading.bugs && dataset.layout.find(ColumnRole::Key);
}

std::string textOfFilters(const std::vector<Filter>& filters)
{
    std::string text;
    for (const Filter& filter : filters) {
        text += " where " + filter.field;
        for (const std::string& value : filter.values)
            text += '|' + value;
    }
    return text;
}

/// Writes a limit to six digits, whatever the locale.
std::string textOfLimit(double value)
{
    const double exponent = value > 0 ? std::floor(std::log10(value)) - 5 : 0;
    return std::to_string(std::llround(value / std::pow(10, exponent))) + 'e' + std::to_string(std::llround(exponent));
}

} // namespace

void RefreshHistory::add(Snapshot snapshot)
{
    std::erase_if(snapshots, [&](const Snapshot& each) { return each.moment >= snapshot.moment; });
    std::vector<Snapshot> kept;
    for (Snapshot& each : snapshots) {
        const auto isOfItsWeek = [&each](const Snapshot& other) {
            return other.scope == each.scope && each.moment - other.moment < 7;
        };
        if (!isDated || snapshot.moment - each.moment <= daysKeptWhole || std::ranges::none_of(kept, isOfItsWeek))
            kept.push_back(std::move(each));
    }
    kept.push_back(std::move(snapshot));
    kept.erase(kept.begin(), kept.end() - static_cast<std::ptrdiff_t>(std::min(kept.size(), mostSnapshots)));
    snapshots = std::move(kept);
}

std::optional<BugChanges> bugChangesOf(const Dataset& dataset, const SeriesReading& reading)
{
    if (!dataset.history || !hasKeyedBugs(dataset, reading))
        return std::nullopt;
    const BugStates& before = dataset.history->before;
    const int key = *dataset.layout.find(ColumnRole::Key);
    BugChanges changes;
    changes.gone = static_cast<int>(
        std::ranges::count_if(before, [](const auto& entry) { return entry.second != BugState::Absent; }));
    for (const Bug& bug : reading.bugs->all) {
        const auto earlier = before.find(dataset.table.cell(bug.row, key));
        if (earlier == before.end())
            continue;
        const BugState was = earlier->second;
        changes.gone -= was == BugState::Absent ? 0 : 1;
        const std::array applies{was == BugState::Absent, was != BugState::Closed && !bug.isOpen(),
                                 was == BugState::Closed && bug.isOpen()};
        for (std::size_t change = 0; change < applies.size(); ++change) {
            if (bug.isOwn() && applies.at(change))
                changes.bugs.at(change).push_back(bug);
        }
    }
    changes.gone = std::max(changes.gone, 0);
    return changes;
}

BugStates changedBugs(const Dataset& old, const SeriesReading& oldReading, const Dataset& newer,
                      const SeriesReading& newReading)
{
    if (!hasKeyedBugs(old, oldReading) || !hasKeyedBugs(newer, newReading))
        return {};
    std::unordered_map<std::string_view, BugState> unmatched = statesByKey(old, *oldReading.bugs);
    BugStates changed;
    for (const auto& now : statesByKey(newer, *newReading.bugs)) {
        const auto earlier = unmatched.extract(now.first);
        const BugState was = earlier ? earlier.mapped() : BugState::Absent;
        if (was != now.second)
            changed.emplace(now.first, was);
    }
    for (const auto& gone : unmatched)
        changed.emplace(gone.first, gone.second);
    return changed;
}

std::optional<double> momentOf(const SeriesReading& reading)
{
    if (const std::optional<Day> day = asOfDay(reading))
        return *day;
    return reading.series ? std::optional(reading.series->end) : std::nullopt;
}

// These two are saved, and compared with those of a later day: their form must not change.

std::string scopeOf(const Dataset& dataset)
{
    const Selection& selection = dataset.selection;
    std::string scope = "rules ";
    for (const Rule rule : selection.rules)
        scope += std::to_string(static_cast<int>(rule));
    if (selection.start)
        scope += " from " + std::to_string(std::llround(1000 * std::min(*selection.start, 1e15)));
    if (selection.clock)
        scope += " clock " + selection.clock->column;
    scope += textOfFilters(selection.filters);
    const auto former = selection.formerNames.find(selection.release);
    const std::string& release = former == selection.formerNames.end() ? selection.release : former->second;
    return release.empty() ? scope : scope + " for " + release;
}

std::string goalOf(const ReleaseScenario& scenario, const std::vector<Criterion>& criteria)
{
    std::string goal;
    for (const auto& target : scenario.hasOwnTarget() ? scenario.targets : std::map<Goal, double>())
        goal += "target " + std::to_string(static_cast<int>(target.first)) + ' ' + textOfLimit(target.second) + ';';
    for (const Criterion& criterion : criteria)
        goal += "criterion " + std::to_string(static_cast<int>(criterion.kind)) + ' ' + textOfLimit(criterion.limit)
                + ' ' + std::to_string(criterion.kind == CriterionKind::New ? criterion.days : 0)
                + textOfFilters(criterion.where) + criterion.name + ';';
    return goal;
}

} // namespace plateau
