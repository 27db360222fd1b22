#pragma once

#include "core/data/base/day.h"
#include "core/data/table/dataset.h"

namespace plateau {

struct Bug;

struct Release {
    std::string name;
    /// Places in `BugList::all`, oldest first; never empty. A report with several versions is in each.
    std::vector<int> bugs;
    int open = 0;
};

/// The versions in an export, whatever the filters.
struct Releases {
    /// The column that names them. Empty if there is none.
    std::string field;
    /// Newest first.
    std::vector<Release> list;
    /// The newest on which reports are coming in earnest. Present unless the list is empty.
    std::optional<std::size_t> current;

    /// The one that the selection's filters keep. Absent for none, or several.
    std::optional<std::size_t> chosenIn(const Selection& selection) const;
    /// The selection with a filter on that release in place of any other on the field; absent, with none.
    Selection choosing(std::optional<std::size_t> release, Selection selection) const;
};

/// From Affects Version, Found In, version or milestone fields, or from labels. `bugs` are oldest first.
Releases releasesOf(const Dataset& dataset, const std::vector<Bug>& bugs, Day asOf);

/// In the order of version numbers: 2.9 before 2.10, and 3.0-beta before 3.0.
bool isEarlierVersion(std::string_view a, std::string_view b);

} // namespace plateau
