#include "core/document/release_history.h"

#include "core/data/bugs.h"

namespace plateau {

std::vector<ReleaseHistory> releaseHistories(const Document& document)
{
    const BugList* bugs = document.reading.bugs.get();
    if (!bugs)
        return {};
    std::vector<ReleaseHistory> histories;
    const auto begin = [&](const std::string& name) {
        histories.push_back({name, {}, bugs->closing == Closing::Unknown ? std::nullopt : std::optional(0)});
    };
    const auto add = [&histories](const Bug& bug) {
        ReleaseHistory& history = histories.back();
        history.created.push_back(bug.created);
        if (history.open && bug.isOpen())
            ++*history.open;
    };
    begin({});
    for (const Bug& bug : bugs->all)
        add(bug);
    for (const Release& release : bugs->releases.list) {
        begin(release.name);
        for (const int place : release.bugs)
            add(bugs->all[place]);
    }
    if (!bugs->releases.list.empty())
        return histories;
    for (const DrawnRelease& release : document.drawnReleases) {
        begin(release.name);
        for (const Bug& bug : bugs->all) {
            if (bug.created >= dayOf(release.start) && (!release.end || startOfDay(bug.created) < *release.end))
                add(bug);
        }
    }
    return histories;
}

} // namespace plateau
