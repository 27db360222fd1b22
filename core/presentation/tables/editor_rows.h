#pragma once

#include "core/data/base/progress.h"
#include "core/data/series/series_reading.h"

#include <QString>

namespace plateau {

/// The rows of the table that hold every word of the search, in any column and any case, from the top down.
/// Ends early if `progress` stops it.
std::vector<int> rowsMatching(const Table& table, const QString& search, const Progress& progress);

/// Moves the rows that the reading leaves out behind the others, and otherwise keeps their order.
void putCountedRowsFirst(std::vector<int>& rows, const SeriesReading& reading);

} // namespace plateau
