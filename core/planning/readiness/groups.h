#pragma once

#include "core/data/series/trend.h"
#include "core/data/table/field.h"
#include "core/planning/readiness/backlog_forecast.h"

namespace plateau {

/// The release's own bugs that have one value of a field. A bug with several values is in the group of each.
struct BugGroup {
    /// Empty for the bugs that have none.
    std::string value;
    /// Oldest first.
    std::vector<Bug> bugs = {};
    int open = 0;
    TrendNow trend = TrendNow::Unknown;
    /// The further bugs found by the release date, and those open then.
    std::optional<CountForecast> toBeFound = {};
    std::optional<CountForecast> openThen = {};
};

/// Severities worst first, versions newest first, and any others largest first; the bugs without a value come last.
std::vector<BugGroup> groupsBy(const Field& field, const SeriesReading& reading);

/// Gives each group its forecast: a share of the whole's new bugs, and a hazard drawn towards the whole's. False if it
/// was stopped.
bool forecastGroups(std::vector<BugGroup>& groups, const BacklogForecast& whole, const BacklogWhatIf& whatIf,
                    int daysAhead, const Progress& progress = runToTheEnd);

} // namespace plateau
