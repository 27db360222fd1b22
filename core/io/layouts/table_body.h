#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

/// The rows of a table of numbers, without the totals and notes among them.
struct TableBody {
    Table rows;
    std::vector<LeftOut> leftOut;
    std::vector<Text> warnings;
    /// The titles among the rows, by the row that follows each.
    std::map<int, std::string> sections;
};

/// Throws a Refusal if there are none, or one is wider than the table.
TableBody findTableBody(const Table& raw, const TableStart& start);

} // namespace plateau
