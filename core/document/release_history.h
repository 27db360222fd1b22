#pragma once

#include "core/data/base/day.h"
#include "core/document/document.h"

namespace plateau {

/// The reports on one release, whatever the filters.
struct ReleaseHistory {
    std::string name;
    /// The days on which they were created, in order.
    std::vector<Day> created;

    /// From which its age is counted: when the first twentieth of its reports were in. A few old reports often carry
    /// a later version, so the very first can be years too early. There is a report.
    Day start() const { return created.at(created.size() / 20); }
};

struct ReleaseTally {
    std::string name;
    int bugs = 0;
    /// Absent if the export does not tell.
    std::optional<int> open;
};

/// The whole, with an empty name, and then each of the document's releases. Empty unless its records are bugs.
std::vector<ReleaseHistory> releaseHistories(const Document& document);
/// The counts of the same releases, without a list of their reports.
std::vector<ReleaseTally> releaseTallies(const Document& document);

} // namespace plateau
