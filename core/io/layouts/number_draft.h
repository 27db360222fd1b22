#pragma once

#include "core/io/layouts/column_roles.h"

namespace plateau {

/// A table of periods or failure times on its way to being a data set.
struct NumberDraft {
    TableBody body;
    std::vector<NumberColumn> columns;
    ColumnRoles roles;
    /// The rows of the body that are kept.
    std::vector<int> rows;
    std::optional<double> end;
};

/// Leaves out the rows of a table of periods that observe nothing: those prepared for periods still to come, those
/// that only continue the row above, and a last one that adds up the rest. Fills the empty cells that the others imply.
void keepObservedRows(NumberDraft& draft);

} // namespace plateau
