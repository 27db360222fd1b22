#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// Where a table counts tests.
struct TestColumns {
    std::optional<int> planned;
    std::optional<int> run;
    std::optional<int> passed;

    /// Finds the columns by their headers. It finds none unless one counts the tests that were run or have passed.
    static TestColumns among(const std::vector<std::string>& names);
    static TestColumns of(const Layout& layout);

    bool any() const { return run || passed; }
};

/// A row of a table, and the end of its period.
struct DatedRow {
    int row = 0;
    double end = 0;
};

/// Running totals from rows in order of time, whether the cells count each period or all so far. Adds a warning where
/// it had to guess which. Empty, with a warning, if a cell is no count or the counts contradict each other.
std::vector<TestPeriod> testPeriodsIn(const Dataset& dataset, const std::vector<DatedRow>& rows,
                                      std::vector<Text>& warnings);

} // namespace plateau
