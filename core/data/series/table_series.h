#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// The series of a table of periods or failure times whose `rows` are all valid. Fills the reading's fates.
Series seriesOfRows(const Dataset& dataset, SeriesReading& reading);

} // namespace plateau
