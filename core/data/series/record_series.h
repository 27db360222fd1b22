#pragma once

#include "core/data/series/series_reading.h"
#include "core/data/table/field.h"

namespace plateau {

/// Applies the rules and filters to a table of records, and counts what is left. Fills the rest of the reading.
Series seriesOfRecords(const Dataset& dataset, const std::shared_ptr<const FieldIndex>& fields, SeriesReading& reading);

} // namespace plateau
