#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

/// Makes a data set of a table of periods or failure times. Its cells are not judged yet, and any dates
/// are still as written. Throws a Refusal.
Dataset readNumberTable(const Sheet& sheet, const TableStart& start, const ImportSettings& settings);

} // namespace plateau
