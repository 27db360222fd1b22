#pragma once

#include "core/data/series.h"
#include "core/data/table.h"
#include "core/data/text.h"

#include <optional>

namespace plateau {

enum class ColumnRole {
    Time,            ///< since the start of testing: a period's end, or a failure's time
    Interval,        ///< since the row above: a period's length, or the gap between failures
    Count,           ///< failures in the period
    CumulativeCount, ///< failures so far
    Other,           ///< kept and shown; a covariate if it is all numbers
};

struct Column {
    std::string name;
    ColumnRole role = ColumnRole::Other;

    bool operator==(const Column&) const = default;
};

/// What the cells of a table mean.
struct Layout {
    /// One Time or Interval column; for counts, also one Count or CumulativeCount column.
    std::vector<Column> columns;
    TimeUnit unit = TimeUnit::Unspecified;
    /// For failure times, when observation ended, if that was after the last failure.
    std::optional<double> end;

    int timeColumn() const;
    std::optional<int> countColumn() const;
    SeriesKind kind() const { return countColumn() ? SeriesKind::Counts : SeriesKind::Times; }

    bool operator==(const Layout&) const = default;
};

/// Rows of a file that were passed over.
struct LeftOut {
    Text reason;
    int rows = 0;
};

/// A user's table as the editor shows it. Its cells may be invalid; `readSeries` says which.
struct Dataset {
    std::string name;
    /// Where the data come from, if they are not the user's own.
    Text credit;
    Layout layout;
    Table table;
    /// What the importer had to guess.
    std::vector<Text> importWarnings;
    std::vector<LeftOut> leftOut;
};

} // namespace plateau
