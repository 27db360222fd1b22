#pragma once

#include "core/data/table/dataset.h"

// What the editor's commands do to a table. Rows and columns are numbered as the table keeps them.
namespace plateau {

struct CellEdit {
    /// A row beyond the end of the table is added.
    int row = 0;
    int column = 0;
    /// The text is in the form that the table keeps.
    std::string text;
};

/// The splices that write these cells. A period that is added without its time continues the periods above it.
std::vector<RowSplice> splicesToWrite(const Dataset& dataset, const std::vector<CellEdit>& edits);
std::vector<RowSplice> splicesToDelete(std::vector<int> rows);
/// The data set after splices that remove no rows.
Dataset withSplices(Dataset dataset, const std::vector<RowSplice>& splices);

/// The time cell of a period that would follow the table's last. Empty unless the last periods are evenly spaced.
std::string nextPeriod(const Dataset& dataset);

/// The edited data set with another kind of time column, if the edits leave only dates in a column of times, or only
/// numbers in a column of dated periods.
std::optional<Dataset> withOtherTimes(const Dataset& dataset, const std::vector<CellEdit>& edits);

/// Whether the table has one row for each period, and so can hold effort, fixes, tests and activities.
bool takesFurtherColumns(const Layout& layout);
bool countsTests(const Layout& layout, int column);
/// The filters and the clock that name the column follow it.
Dataset withColumnRenamed(Dataset dataset, int column, const std::string& name);
/// The filters and the clock that name the column go with it.
Dataset withoutColumn(Dataset dataset, int column);

/// Writes a number without its last digits, which sums of decimals get wrong.
std::string tidyNumber(double value);

} // namespace plateau
