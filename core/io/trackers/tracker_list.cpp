#include "core/io/trackers/tracker.h"

#include <algorithm>

namespace plateau {

#define PLATEAU_TRACKERS(TRACKER)                                                                                      \
    TRACKER(jiraTracker)                                                                                               \
    TRACKER(gitHubTracker)                                                                                             \
    TRACKER(gitLabTracker)                                                                                             \
    TRACKER(azureTracker)                                                                                              \
    TRACKER(redmineTracker)                                                                                            \
    TRACKER(bugzillaTracker)

#define PLATEAU_DECLARE_TRACKER(name) Tracker name();
PLATEAU_TRACKERS(PLATEAU_DECLARE_TRACKER)

const std::vector<Tracker>& trackers()
{
#define PLATEAU_LIST_TRACKER(name) name(),
    static const std::vector<Tracker> all{PLATEAU_TRACKERS(PLATEAU_LIST_TRACKER)};
    return all;
}

const Tracker* findTracker(std::string_view key)
{
    const auto found = std::ranges::find_if(trackers(), [key](const Tracker& each) { return each.key == key; });
    return found == trackers().end() ? nullptr : &*found;
}

} // namespace plateau
