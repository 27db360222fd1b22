#pragma once

#include "core/io/layouts/number_columns.h"

namespace plateau {

/// The columns and rows of a table that make one series.
struct SeriesPart {
    /// Empty if it is the table's only one.
    std::string name;
    std::vector<NumberColumn> columns;
    /// For each cell of a column, its row in the table's body.
    std::vector<int> rows;

    /// Returns the part with only these columns and rows.
    SeriesPart slice(std::string partName, const std::vector<int>& columnsKept, const std::vector<int>& rowsKept) const;
};

/// A series for each release or other label in the names of the columns: "R1 hours", "R1 bugs", "R2 hours" and so on.
/// Blocks of like columns whose times run on from one to the next are one series. Empty if it is no such table.
std::vector<SeriesPart> seriesSideBySide(const SeriesPart& whole);

/// A series for each value of a column, or each section, under which the time starts again. Empty if it is no such
/// table.
std::vector<SeriesPart> seriesStacked(const SeriesPart& whole, const TableBody& body);

} // namespace plateau
