#pragma once

#include "core/data/series/series_reading.h"
#include "core/io/formats/sheet.h"
#include "core/io/refusal.h"

#include <QString>

namespace plateau {

class TestResults;

/// Something to import: a file, or bytes that have none, such as the clipboard's.
struct Source {
    QString name;
    QString path;
    QByteArray bytes = {};
    /// It is known to hold every record.
    bool isWhole = false;

    static Source ofFile(const QString& path);
};

/// A data set whose every cell is valid. It has a series, unless rules left out too much or it is a short list of bugs.
struct Imported {
    Dataset dataset;
    SeriesReading reading;
};

using ImportResult = std::variant<Cancelled, Refusal, Imported>;

/// What the importer saw on the way, for a user who wants it read otherwise.
struct Inspection {
    std::vector<std::string> sheetNames;
    /// The first rows of the sheet that was chosen.
    Sheet sheet;
    /// The line of the header counts from 1. It is 0 if there is none.
    int headerLine = 0;
    Row columnNames;
    /// Empty unless the table holds several.
    std::vector<std::string> seriesNames;
    /// Whether the periods run across the columns, so that `sheet` has been transposed.
    bool isAcross = false;
};

struct Import {
    /// The name of the file, or of the member of an archive.
    QString name;
    std::vector<Source> sources;
    Inspection inspection;
    ImportResult result;
    /// Null unless the files held nothing but test progress. The result is then a refusal.
    std::shared_ptr<const TestResults> tests = nullptr;
};

/// One Import for each table found, and for each series of a table that holds several. Pages of one export, and rotated
/// logs, become one.
std::vector<Import> importAll(const std::vector<Source>& sources, const ImportSettings& settings = {},
                              const Progress& progress = runToTheEnd);

/// The first table that can be read, with a warning about any others. It is refused if one of the files cannot be read.
Import importOne(const std::vector<Source>& sources, const ImportSettings& settings = {},
                 const Progress& progress = runToTheEnd);

} // namespace plateau
