#pragma once

#include <string>

namespace plateau {

/// Where a data set was downloaded from. It is saved with the project, so it holds no secret, and nothing that would
/// lower a guard: consent to plain http and a company's certificates are settings of the machine.
struct TrackerLink {
    /// Such as "jira".
    std::string tracker;
    /// The address of the project's page.
    std::string address;
    /// The query in the tracker's own language. It may be empty.
    std::string query = {};
    /// It was read with a token, and without one might silently give only its public reports.
    bool needsToken = false;

    bool operator==(const TrackerLink&) const = default;
};

} // namespace plateau
