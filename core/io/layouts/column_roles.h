#pragma once

#include "core/io/layouts/number_columns.h"

namespace plateau {

/// Which columns of a table make the series.
struct ColumnRoles {
    struct Choice {
        int column = 0;
        ColumnRole role = ColumnRole::Other;
    };

    /// Absent if the rows are simply periods 1, 2, 3.
    std::optional<Choice> time;
    /// Absent for failure times.
    std::optional<Choice> count;
    /// The indicator column of an Rsrat table.
    std::optional<int> indicator;
    /// Columns that only repeat what the chosen ones say.
    std::vector<int> redundant;
    /// Whether a running total agrees with the counts, so that an empty count is 0.
    bool totalConfirmsCounts = false;
    /// Each guess, in words.
    std::vector<Text> warnings;
};

/// Chooses by the headers where they tell, and by the values otherwise. Throws a Refusal if neither does.
ColumnRoles chooseRoles(const std::vector<NumberColumn>& columns, const Table& rows);

} // namespace plateau
