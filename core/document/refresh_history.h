#pragma once

#include "core/document/document.h"
#include "core/planning/readiness/backlog_paths.h"
#include "core/planning/verdict.h"

namespace plateau {

/// How a criterion stood.
struct CriterionStanding {
    Criterion criterion;
    /// Absent if the data could not answer it.
    std::optional<double> value;
    bool isMet = false;
};

/// What was forecast for the moment of the next refresh.
struct Expectation {
    double to = 0;
    /// Further failures.
    CountForecast found;
    std::optional<CountForecast> open = {};
};

/// How a data set stood. Its moments are Days if the data have dates, and otherwise times of the series.
struct Snapshot {
    double moment = 0;
    /// Two snapshots count the same failures if these are equal; see `scopeOf`.
    std::string scope;
    std::int64_t found = 0;
    std::optional<std::int64_t> open = {};
    Decision verdict = Decision::Unknown;
    std::vector<CriterionStanding> criteria = {};
    /// And they forecast the same thing if these are; see `goalOf`. Empty if there was nothing to meet.
    std::string goal = {};
    /// When the goal was as likely as not to be met. Absent if that was not in sight.
    std::optional<double> readyAt = {};
    std::optional<Expectation> expectation = {};
};

enum class BugState { Absent, Open, Closed };

/// The state of each bug, by key.
using BugStates = std::map<std::string, BugState, std::less<>>;

/// What the refreshes of a data set have left behind. Refreshes that end at the same moment count as one.
struct RefreshHistory {
    /// Whether its moments are Days.
    bool isDated = false;
    /// Oldest first, each from just before a refresh.
    std::vector<Snapshot> snapshots;
    /// The end of the data before the last refresh.
    double since = 0;
    /// How the bugs stood then which have changed since, in all releases. Empty for records without a key.
    BugStates before;

    /// Keeps all of the last two weeks, one for each week before them, and no more than a hundred.
    void add(Snapshot snapshot);
};

enum class BugChange { New, Closed, Reopened };

/// What has become of the release's own bugs since the last refresh. One that is new may also be closed.
struct BugChanges {
    /// The new, the closed and the reopened bugs.
    std::array<std::vector<Bug>, 3> bugs;
    /// The bugs of any release that were deleted or moved, or are no longer taken for bugs.
    int gone = 0;

    const std::vector<Bug>& operator[](BugChange change) const { return bugs.at(static_cast<std::size_t>(change)); }
};

/// Absent before the first refresh, and unless the data are a tracker's records with keys.
std::optional<BugChanges> bugChangesOf(const Dataset& dataset, const SeriesReading& reading);

/// The earlier state of each bug that differs between the two. Empty unless both have bugs with keys.
BugStates changedBugs(const Dataset& old, const SeriesReading& oldReading, const Dataset& newer,
                      const SeriesReading& newReading);

/// The end of the data, as a snapshot has it. Absent without a series or a list of bugs.
std::optional<double> momentOf(const SeriesReading& reading);

/// Stands for the rules, the filters, the start, the clock and the release.
std::string scopeOf(const Dataset& dataset);
/// Stands for the targets, unless they are examples, and for these criteria.
std::string goalOf(const ReleaseScenario& scenario, const std::vector<Criterion>& criteria);

} // namespace plateau
