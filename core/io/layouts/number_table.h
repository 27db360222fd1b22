#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

/// Makes a data set of each series in a table of periods or failure times, named if there are several. The cells are
/// not judged yet, and any dates are still as written. Throws a Refusal.
std::vector<Dataset> readNumberTable(const Sheet& sheet, const TableStart& start, const ImportSettings& settings);

} // namespace plateau
