#pragma once

#include "core/io/formats/workbooks/cell_grid.h"

namespace plateau {

/// Makes each merged cell count once. A row that only continues the report or the period above it, such as a further
/// step, is taken out. A row of its own gets the dates and labels that are merged down to it, but never a count.
/// The cells must be in reading order. Returns the number of rows that were taken out.
int settleMergedCells(CellGrid& grid);

} // namespace plateau
