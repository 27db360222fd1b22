#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// The words of resources/vocabulary.json and tracker_words.json.
const Lexicon& builtInLexicon();

/// What a cell's words say under the current edition.
Tags tagsOfCell(ColumnRole role, std::string_view value);

/// Today on this machine's calendar, or the day that the environment variable PLATEAU_TODAY names.
Day currentDay();

/// `readSeries` with the built-in lexicon, on the current day.
SeriesReading readDataset(const Dataset& dataset);

} // namespace plateau
