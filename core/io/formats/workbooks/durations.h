#pragma once

#include "core/io/formats/workbooks/cell_grid.h"

namespace plateau {

/// Turns cells of the kinds Duration and Clock into numbers in the unit that their heading names, or else into hours,
/// which the heading is then made to say. A clock beside dates is a time of day, and becomes text.
/// The cells must be in reading order.
void settleDurations(CellGrid& grid);

} // namespace plateau
