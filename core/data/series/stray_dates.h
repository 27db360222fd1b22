#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// Finds the few records that lie more than a year from all the others, and further than those span: dates that were
/// mistyped, or left at a default. Fills the reading's `strayRows`, and warns of them. `failures` are in order, and
/// `latest` is the date of the last record of any kind.
void findStrayDates(const Dataset& dataset, const std::vector<Timestamp>& failures, Timestamp latest,
                    SeriesReading& reading);

/// Returns the data set with those records left out, as if by hand.
Dataset withoutStrayDates(Dataset dataset, const SeriesReading& reading);

} // namespace plateau
