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
    /// Of the cells that are numbers, in order.
    std::vector<double> values;

    bool isMostlyNumbers() const { return 2 * values.size() > cells.size(); }
    bool isAllWhole() const;
    /// 1, 2, 3 and so on.
    bool countsRows() const;
    /// The share of steps from one value to the next that go up, and that go down.
    double shareRising() const;
    double shareFalling() const;
    /// The first row at which this column is not the running total of `steps`, allowing for rounding.
    std::optional<int> departsFromTotalOf(const NumberColumn& steps) const;
};

/// Reads every column with one decimal mark, and adds a warning to the body if that was a guess.
std::vector<NumberColumn> readNumberColumns(TableBody& body, const TableStart& start, Separator separator,
                                            std::optional<DecimalMark> givenMark);

} // namespace plateau
