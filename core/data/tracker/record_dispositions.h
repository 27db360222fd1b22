#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// Fills the reading's fates as far as they follow from each record's words: by hand, by rule and by filter.
/// Adds the warnings that go with them.
void judgeRecords(const Dataset& dataset, const Tagger& tagger, SeriesReading& reading);

} // namespace plateau
