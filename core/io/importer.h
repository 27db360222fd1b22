#pragma once

#include "core/data/progress.h"
#include "core/data/series_reading.h"
#include "core/io/refusal.h"

#include <QString>

namespace plateau {

/// A data set whose every cell is valid, and its series.
struct Imported {
    Dataset dataset;
    SeriesReading reading;
};

struct Cancelled {};

using ImportResult = std::variant<Cancelled, Refusal, Imported>;

ImportResult importFile(const QString& path, const Progress& progress = runToTheEnd);

/// For what has no file, such as the clipboard.
ImportResult importBytes(const QByteArray& bytes, const QString& name, const Progress& progress = runToTheEnd);

} // namespace plateau
