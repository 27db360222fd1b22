#include "core/planning/readiness/groups.h"

#include "core/data/series/dated_series.h"
#include "core/planning/readiness/criteria_today.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace plateau {
namespace {

constexpr std::size_t pathsPerGroup = 200;
/// A group's share of new bugs is that among the last quarter's, or at least this many.
constexpr std::size_t fewestForShares = 30;
/// A group's share of all bugs weighs as much as this many recent bugs.
constexpr double weightOfOverallShare = 5;

/// In the periods of the whole, from the group's own first bug on.
TrendNow trendOfGroup(const std::vector<Bug>& bugs, const Series* whole)
{
    if (!whole || std::ssize(bugs) < fewestFailuresToJudge)
        return TrendNow::Unknown;
    const TimeUnit unit = std::max(whole->unit, TimeUnit::Day);
    Timeline timeline{{},
                      std::nullopt,
                      startOfDay(bugs.front().created),
                      endOfDay(std::max(dayAt(*whole->calendar, whole->end), bugs.back().created))};
    for (const Bug& bug : bugs)
        timeline.found.push_back({startOfDay(bug.created)});
    return trendNow(countedBy(unit, timeline, {}));
}

void sortGroups(std::vector<BugGroup>& groups, const Field& field, const Releases& releases)
{
    std::ranges::stable_sort(groups, std::greater(), [](const BugGroup& group) { return group.bugs.size(); });
    if (releases.seriesField && field.name() == releases.seriesField->name()) {
        std::unordered_map<std::string_view, std::size_t> places;
        for (const Version& version : releases.versions)
            places.try_emplace(version.name, places.size());
        std::ranges::stable_sort(groups, {}, [&places](const BugGroup& group) {
            return places.contains(group.value) ? places.at(group.value) : places.size();
        });
    } else if (field.gradesSeverity()) {
        std::ranges::stable_sort(groups, {}, [&field](const BugGroup& group) {
            return group.value.empty() ? Field::unranked : field.rankOf(*field.find(group.value));
        });
    }
    std::stable_partition(groups.begin(), groups.end(), [](const BugGroup& group) { return !group.value.empty(); });
}

/// Each path keeps its own share of the whole's bugs, as uncertain as a count of `seen` is.
WeeklyPaths thinnedPaths(const WeeklyPaths& whole, int weeks, double share, double seen, Random& random)
{
    WeeklyPaths paths(std::min(whole.size(), pathsPerGroup), std::vector<int>(weeks));
    const double spread = std::sqrt(std::log1p((1 - share) / (seen + 0.5)));
    for (std::size_t path = 0; path < paths.size(); ++path) {
        const double own = std::min(share * std::exp(spread * (random.normal() - spread / 2)), 1.0);
        for (int week = 0; week < weeks; ++week) {
            const int all = whole[path][week];
            const int rarer = std::min(static_cast<int>(random.poisson(all * std::min(own, 1 - own))), all);
            paths[path][week] = own < 0.5 ? rarer : all - rarer;
        }
    }
    return paths;
}

} // namespace

std::vector<BugGroup> groupsBy(const Field& field, const SeriesReading& reading)
{
    std::vector<BugGroup> groups;
    for (const std::string& value : field.values())
        groups.push_back({value});
    groups.push_back({});
    for (const Bug& bug : reading.bugs->own()) {
        if (field.valuesOf(bug.row).empty())
            groups.back().bugs.push_back(bug);
        for (const int value : field.valuesOf(bug.row))
            groups[value].bugs.push_back(bug);
    }
    std::erase_if(groups, [](const BugGroup& group) { return group.bugs.empty(); });
    for (BugGroup& group : groups) {
        group.open = static_cast<int>(std::ranges::count_if(group.bugs, &Bug::isOpen));
        group.trend = trendOfGroup(group.bugs, reading.series.get());
    }
    sortGroups(groups, field, reading.bugs->releases);
    return groups;
}

bool forecastGroups(std::vector<BugGroup>& groups, const BacklogForecast& whole, const BacklogWhatIf& whatIf,
                    int daysAhead, const Progress& progress)
{
    const BacklogModel& all = whole.model();
    const std::vector<TrackedBug>& bugs = whole.bugs();
    if (bugs.empty())
        return true;
    std::vector<const TrackedBug*> byRow(
        std::ranges::max(bugs, {}, [](const TrackedBug& each) { return each.bug.row; }).bug.row + 1);
    for (const TrackedBug& tracked : bugs)
        byRow[tracked.bug.row] = &tracked;
    std::unordered_set<int> deferredRows;
    for (std::size_t i = 0; i < all.open.size(); ++i) {
        if (all.isDeferred(i, whatIf))
            deferredRows.insert(all.open[i].bug.row);
    }
    const Day recentFrom =
        std::min(all.asOf - usualDaysAhead + 1, bugs[bugs.size() - std::min(bugs.size(), fewestForShares)].bug.created);
    const auto recent =
        std::ranges::count_if(bugs, [recentFrom](const TrackedBug& each) { return each.bug.created >= recentFrom; });
    const double expected = whole.arrivals().within(daysAhead).expected;

    Random random(all.seed);
    for (BugGroup& group : groups) {
        BacklogModel model;
        model.asOf = all.asOf;
        model.seed = all.seed;
        double seen = weightOfOverallShare * group.bugs.size() / bugs.size();
        for (const Bug& bug : group.bugs) {
            model.arrivalTemplates.push_back(*byRow[bug.row]);
            seen += bug.created >= recentFrom ? 1 : 0;
            if (all.hazard && bug.isOpen() && !deferredRows.contains(bug.row))
                model.open.push_back(*byRow[bug.row]);
        }
        if (all.hazard)
            model.hazard = all.hazard->narrowedTo(model.arrivalTemplates, all.asOf);
        model.hazardOfPlanned = all.hazardOfPlanned;
        const double share = std::min(seen / (recent + weightOfOverallShare), 1.0);
        model.arrivals = thinnedPaths(all.arrivals, (daysAhead + 6) / 7, share, seen, random);
        const std::optional<BacklogPaths> paths = BacklogPaths::draw(model, {whatIf.fixing, 0}, daysAhead, progress);
        if (!paths)
            return false;
        const CountRange range = paths->foundBy(daysAhead).range;
        group.toBeFound = {
            share * expected,
            {std::min(range.low, std::floor(share * expected)), std::max(range.high, std::ceil(share * expected))}};
        group.openThen = all.hazard ? std::optional(paths->openOn(daysAhead)) : std::nullopt;
    }
    return true;
}

} // namespace plateau
