#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

struct JoinedHeader {
    TableStart start;
    /// Whether one row alone leaves names empty or alike, or misses a word such as "cumulative".
    bool isNeeded = false;
};

/// The header together with the rows of words right above and below it. A label over several columns holds for each.
/// Absent if there are no such rows.
std::optional<JoinedHeader> joinedHeader(const Sheet& sheet, const TableStart& start);

} // namespace plateau
