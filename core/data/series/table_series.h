#pragma once

#include "core/data/series/series_reading.h"
#include "core/data/table/row_filter.h"

namespace plateau {

/// The series of a table of periods or failure times whose `rows` are all valid. Fills the reading's dispositions.
Series seriesOfRows(const Dataset& dataset, const RowFilter& filter, SeriesReading& reading);

} // namespace plateau
