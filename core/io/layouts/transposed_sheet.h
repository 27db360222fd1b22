#pragma once

#include "core/io/formats/sheet.h"

namespace plateau {

/// Turns a sheet with its days or weeks across the columns into the same table with a row for each of them, whose
/// source line is the number of its column. Absent if no row near the top could be such a line of periods.
std::optional<Sheet> transposed(const Sheet& sheet);

} // namespace plateau
