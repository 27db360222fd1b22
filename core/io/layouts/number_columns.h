#pragma once

#include "core/io/layouts/header_meaning.h"
#include "core/io/layouts/number_style.h"
#include "core/io/layouts/table_body.h"

namespace plateau {

/// A column of a table's body, with its numbers read.
struct NumberColumn {
    std::string name;
    HeaderMeaning meaning = HeaderMeaning::Unknown;
    /// The role that the user gave it.
    std::optional<ColumnRole> givenRole;
    bool isDates = false;
    /// Numbers in their plain form; any other cell as it came.
    std::vector<std::string> cells;
    /// The values of the cells that are numbers, in order.
    std::vector<double> values;
    /// Whether it never falls, and nor do the like columns of the other series beside it.
    bool risesLikeTheOthers = false;

    /// Returns the column with only the cells of these rows.
    NumberColumn slice(const std::vector<int>& rows) const;
    /// Empty cells do not count.
    bool isMostlyNumbers() const;
    bool isAllWhole() const;
    /// 1, 2, 3 and so on.
    bool countsRows() const;
    /// The share of steps from one value to the next that go up, and that go down.
    double shareRising() const;
    double shareFalling() const;
    /// Whether it never falls, and rises ever more slowly: as a running total does, and counts never would.
    bool levelsOff() const;
    /// The first row at which this column is not the running total of `steps`, allowing for rounding. An empty step is
    /// 0.
    std::optional<int> departsFromTotalOf(const NumberColumn& steps) const;
};

/// Whether a cell is empty, or says so: "-", "n/a".
bool isNoValue(std::string_view cell);

/// Effort or fixes, if its header or the user says so.
ColumnRole furtherRoleOf(const NumberColumn& column);

/// Reads every column with one decimal mark, and adds a warning to the body if that was a guess.
std::vector<NumberColumn> readNumberColumns(TableBody& body, const TableStart& start, Separator separator,
                                            std::optional<DecimalMark> givenMark);

} // namespace plateau
