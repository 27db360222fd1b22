#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// Judges each cell of a table of periods or failure times, filling the reading's `rows` and `problems`.
void readRows(const Dataset& dataset, SeriesReading& reading);

} // namespace plateau
