#pragma once

#include "core/assessment/readiness.h"

namespace plateau {

/// It stands before the goal of a snapshot from format 2, whose date was that on which the criteria were likely to hold
/// on that very day, and not by then. A move from such a date is no news.
inline constexpr std::string_view goalOfOneDay = "on the day;";

/// How the document stands. It has a moment. `readiness` may be null, and counts only for data about a backlog.
Snapshot snapshotOf(const Document& document, const ScenarioFindings& judged, const Readiness* readiness);

/// Today beside the last refresh, for the failures that are selected today.
struct SinceLastTime {
    /// Absent before the first refresh, and where the data now end before it.
    static std::optional<SinceLastTime> of(const Document& document, const ScenarioFindings& judged,
                                           const Readiness* readiness);

    /// Whether moments are Days. If not, they have this unit.
    bool isDated = false;
    TimeUnit unit = TimeUnit::Unspecified;
    Subject subject = Subject::Failures;
    /// The end of the data before the last refresh.
    double since = 0;
    std::optional<BugChanges> bugs;
    /// The snapshots that count the same failures as today's, oldest first.
    std::vector<Snapshot> earlier;
    Snapshot now;
    /// If so, today's `readyAt` says nothing.
    bool lacksForecast = false;

    /// The snapshot of the last refresh. Null if other failures were selected then.
    const Snapshot* last() const;
    /// What was then forecast for today. May be null.
    const Expectation* expectation() const;
    /// The criteria that hold now and did not then; and the reverse.
    std::vector<Criterion> won() const { return turnedTo(true); }
    std::vector<Criterion> lost() const { return turnedTo(false); }
    /// Whether its forecast date is for today's goal.
    bool sharesGoal(const Snapshot& snapshot) const;

private:
    std::vector<Criterion> turnedTo(bool isMet) const;
};

} // namespace plateau
