#pragma once

#include <optional>

namespace plateau {

/// How far testing had come, and should have come, by the end of a period. The counts are running totals.
struct TestPeriod {
    /// A Timestamp; beside a table without dates, a time of that table.
    double end = 0;
    std::optional<double> planned = {};
    /// Absent for a period that is still to come.
    std::optional<double> run = {};
    std::optional<double> passed = {};
    /// The tests run including reruns, where those are known.
    std::optional<double> executions = {};

    bool operator==(const TestPeriod&) const = default;
};

} // namespace plateau
