#pragma once

#include "core/data/series/history.h"

namespace plateau {

struct BugList;
struct Selection;

struct NamedHistory {
    std::string name;
    History history;
};

/// The reports of a whole export, whatever the filters, on the clock of one series. Times may be below 0.
struct ProductHistory {
    History all;
    /// Newest first.
    std::vector<NamedHistory> releases;
};

/// The part of a product that a filter on its version field keeps.
struct ChosenReleases {
    /// Places in `ProductHistory::releases`, in order; never empty.
    std::vector<std::size_t> places;
    /// Their reports, whatever the other filters.
    History history;
};

/// A finished data set, from the start of its own testing, in the unit of the series that it is a guide to.
struct EarlierHistory {
    std::string name;
    History history;
    double end = 0;
};

/// What a forecast may know beside the series itself. It must read none of it beyond the end of the series, except
/// in the earlier data sets.
struct RelatedHistories {
    /// The series' own failures by the day, where its periods may be longer.
    std::optional<History> daily;
    /// Null unless the series comes from a tracker's export.
    std::shared_ptr<const ProductHistory> product;
    std::optional<ChosenReleases> chosen;
    std::vector<EarlierHistory> earlier;
    /// Whether the failures are the errors in an application's log, where no testing draws to an end.
    bool isOfRunningSystem = false;
};

/// Returns the related histories for a series that was made of these bugs under this selection.
std::shared_ptr<const RelatedHistories> relatedHistoriesOf(const BugList& bugs, const Selection& selection,
                                                           const Series& series);

/// Returns the related histories for a series that was made of a log.
std::shared_ptr<const RelatedHistories> relatedHistoriesOfLog();

/// The end of the longest earlier data set; 0 without any.
double longestEarlier(const Series& series);

} // namespace plateau
