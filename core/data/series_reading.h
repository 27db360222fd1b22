#pragma once

#include "core/data/dataset.h"

#include <memory>

namespace plateau {

struct CellProblem {
    int row = 0;
    int column = 0;
    Text reason;
};

/// A valid row in both of the forms that a table may use.
struct RowValues {
    double time = 0;
    double interval = 0;
    std::int64_t count = 0;
    std::int64_t cumulativeCount = 0;

    double in(ColumnRole role) const;
};

struct SeriesReading {
    /// Null if there are `problems` or a `shortage`.
    std::shared_ptr<const Series> series;
    /// Every invalid cell, by row.
    std::vector<CellProblem> problems;
    /// Why valid cells are still too little to fit.
    std::optional<Text> shortage;
    /// What is legal but worth a look.
    std::vector<Text> warnings;
    /// One for each row of the table; absent for blank and invalid rows.
    std::vector<std::optional<RowValues>> rows;
};

inline constexpr int fewestFailures = 3;

/// The one judge of a table, for the importer and the editor alike. Blank rows are passed over.
SeriesReading readSeries(const Dataset& dataset);

/// The importer's warnings, and then the reading's.
std::vector<Text> allWarnings(const Dataset& dataset, const SeriesReading& reading);

} // namespace plateau
