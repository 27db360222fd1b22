#pragma once

#include "core/io/layouts/table_start.h"

namespace plateau {

/// The data sets that a sheet holds, if its table begins at `start`: one, or one for each series, which it is named
/// after. Their dates are still as written. Throws a Refusal.
std::vector<Dataset> readTable(Sheet sheet, TableStart start, const ImportSettings& settings);

/// How much sense a reading makes from end to end.
struct Sense {
    enum class Outcome { NoTable, Flawed, Sensible };
    /// What two sensible readings must agree on.
    struct Figures {
        std::int64_t failures = 0;
        std::optional<Timestamp> first;
        std::optional<Timestamp> last;

        bool operator==(const Figures&) const = default;
    };

    Outcome outcome = Outcome::NoTable;
    /// The share of rows that split as the header does.
    double fit = 0;
    int knownHeaders = 0;
    double score = 0;
    bool isRecords = false;
    /// Whether it has enough for a fit.
    bool hasRows = false;
    std::optional<Figures> figures = {};

    /// Whether both make about as much sense, and yet differ.
    bool rivals(const Sense& other) const;
};

struct Reading {
    /// Whether the sheet is to be `transposed` first.
    bool isAcross = false;
    TableStart start;
    Sense sense = {};
    /// The first row of another reading that rivals it.
    std::optional<int> rivalRow = {};
};

/// The sheet with only its first rows.
Sheet sampleOf(const Sheet& sheet);

/// Tries the plausible header rows and layouts on a sample, and returns the one that makes most sense, however
/// little. Throws a Refusal if the sheet is empty, or lacks the header row that the settings name.
Reading bestReading(const Sheet& sample, const ImportSettings& settings);

} // namespace plateau
