#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// By the words of resources/vocabulary.json.
Tags tagsOfCell(ColumnRole role, std::string_view value);

/// With the words of the edition that the data set was imported under.
Tagger taggerFor(const Dataset& dataset);

/// `readSeries` with that tagger.
SeriesReading readDataset(const Dataset& dataset);

} // namespace plateau
