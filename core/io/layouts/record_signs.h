#pragma once

#include "core/io/layouts/column_sample.h"
#include "core/io/layouts/sampled_dates.h"
#include "core/io/layouts/table_start.h"

namespace plateau {

/// A column of a table that may be a list of records. Refers to the table.
struct SampledColumn {
    std::string name;
    Phrase header;
    ColumnSample values;
    /// Empty unless it holds dates.
    SampledDates dates = {};
    ColumnRole role = ColumnRole::Other;
    /// Whether the user chose its role.
    bool isGiven = false;

    bool isDates() const { return !dates.empty(); }
    bool isFree() const { return !isGiven && role == ColumnRole::Other; }
};

/// Whether each row is one report or log entry, and not a period or a failure time.
bool listsRecords(const std::vector<SampledColumn>& columns, const Table& raw, int firstRow);

} // namespace plateau
