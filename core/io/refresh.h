#pragma once

#include "core/io/importer.h"

namespace plateau {

/// Whether `newer` is a later export of the same data: it has most of the old records or rows, and at least as many.
bool isNewerExport(const Dataset& old, const Dataset& newer);

struct Refreshed {
    Imported imported;
    /// What changed, in sentences.
    std::vector<Text> changes;
};

/// The newer table under the old data set's name, tracker and choices. Edits of records that have a key are carried
/// over.
Refreshed refreshed(const Dataset& old, const SeriesReading& oldReading, Dataset newer);

/// The settings to read a newer file with. A download's are for its own columns, and do not fit a file.
ImportSettings settingsForFiles(const Origin& origin);

} // namespace plateau
