#include "core/document/release_history.h"

#include "core/data/tracker/bugs.h"

#include <algorithm>
#include <span>

namespace plateau {
namespace {

struct DatedRelease {
    std::string name;
    std::span<const Bug> bugs;
};

/// The whole, and in an export that names no versions each release that the user drew.
std::vector<DatedRelease> releasesByDate(const Document& document)
{
    const std::vector<Bug>& all = document.reading.bugs->all;
    std::vector<DatedRelease> releases{{{}, all}};
    if (!document.reading.bugs->releases.list.empty())
        return releases;
    for (const DrawnRelease& release : document.drawnReleases) {
        const auto first = std::ranges::lower_bound(all, dayOf(release.start), {}, &Bug::created);
        const auto end = std::partition_point(first, all.end(), [&release](const Bug& bug) {
            return !release.end || startOfDay(bug.created) < *release.end;
        });
        releases.push_back({release.name, {first, end}});
    }
    return releases;
}

} // namespace

std::vector<ReleaseHistory> releaseHistories(const Document& document)
{
    const BugList* bugs = document.reading.bugs.get();
    if (!bugs || !bugs->isDated)
        return {};
    std::vector<ReleaseHistory> histories;
    for (const DatedRelease& release : releasesByDate(document)) {
        histories.push_back({release.name, {}});
        for (const Bug& bug : release.bugs)
            histories.back().created.push_back(bug.created);
    }
    for (const Release& release : bugs->releases.list) {
        histories.push_back({release.name, {}});
        for (const int place : release.bugs)
            histories.back().created.push_back(bugs->all[place].created);
        if (release.bugs.empty())
            histories.pop_back();
    }
    return histories;
}

std::vector<ReleaseTally> releaseTallies(const Document& document)
{
    const BugList* bugs = document.reading.bugs.get();
    if (!bugs)
        return {};
    std::vector<ReleaseTally> tallies;
    const auto add = [&](const std::string& name, std::size_t count, std::ptrdiff_t open) {
        tallies.push_back({name, static_cast<int>(count),
                           bugs->closing == Closing::Unknown ? std::nullopt : std::optional(static_cast<int>(open))});
    };
    for (const DatedRelease& release : releasesByDate(document))
        add(release.name, release.bugs.size(), std::ranges::count(release.bugs, stillOpen, &Bug::resolved));
    for (const Release& release : bugs->releases.list)
        add(release.name, release.own, release.open);
    return tallies;
}

} // namespace plateau
