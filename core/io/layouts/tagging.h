#pragma once

#include "core/data/series_reading.h"

namespace plateau {

/// `readSeries` with the words of resources/vocabulary.json.
SeriesReading readDataset(const Dataset& dataset);

} // namespace plateau
