#pragma once

#include "core/data/dataset.h"

namespace plateau {

/// The table proper within a file, without the titles, totals and notes around it.
struct TableBody {
    /// One for each column; empty if the table has no header.
    Row names;
    int width = 0;
    Table rows;
    std::vector<LeftOut> leftOut;
    std::vector<Text> warnings;
};

/// Throws a Refusal if there is no table of numbers.
TableBody findTableBody(const Table& raw);

/// Adds to the count for this reason.
void leaveOut(std::vector<LeftOut>& leftOut, const Text& reason, int rows = 1);

} // namespace plateau
