#pragma once

#include "core/data/series/series_reading.h"
#include "core/io/today.h"

namespace plateau {

/// The words of resources/vocabulary.json and tracker_words.json.
const Lexicon& builtInLexicon();

/// What a cell's words say under the current edition.
Tags tagsOfCell(ColumnRole role, std::string_view value);

/// `readSeries` with the built-in lexicon, on the current day.
SeriesReading readDataset(const Dataset& dataset);

} // namespace plateau
