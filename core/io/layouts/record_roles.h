#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

/// Finds the role by the name alone.
ColumnRole recordRoleOfHeader(std::string_view name);

/// The columns of a list of reports or log entries, with a warning for each guess.
struct RecordRoles {
    std::vector<Column> columns;
    std::vector<Text> warnings;
};

/// Absent if the table is one of periods or failure times. Throws a Refusal if it lists records
/// but not when they were created.
std::optional<RecordRoles> chooseRecordRoles(const Table& raw, const TableStart& start);

} // namespace plateau
