#pragma once

#include "core/data/base/day.h"
#include "core/data/series/series_reading.h"
#include "core/data/tracker/releases.h"

#include <limits>

namespace plateau {

inline constexpr Day stillOpen = std::numeric_limits<Day>::max();

/// A report that the rules keep. Its key, title and fields are in its row of the table.
struct Bug {
    int row = 0;
    Day created = 0;
    /// Never before `created`, and never after the day of the export unless it is `stillOpen`.
    Day resolved = stillOpen;
    /// Whether it also passes the filters and lies after the start, and so is in the series.
    bool isSelected = true;
    /// False for one that is closed without a date; `resolved` is then the day on which it was created.
    bool hasHistory = true;

    bool isOpen() const { return resolved == stillOpen; }
    bool isOpenOn(Day day) const { return created <= day && day < resolved; }
};

/// What an export tells of closing.
enum class Closing {
    Unknown,
    StatusOnly, ///< which reports are open today, but not when the others closed
    Dated,
};

/// A last record that is older than this, in days, suggests an export cut by creation date.
inline constexpr Day longestQuietEnd = 30;

/// A tracker's export as it stood on one day.
struct BugList {
    /// Of the whole product, oldest first.
    std::vector<Bug> all;
    Closing closing = Closing::Unknown;
    /// The end that the user set; or else the moment of the download, or the latest at which a record was created or
    /// resolved.
    Timestamp exported = 0;
    /// The day on which the last record was created, if the export looks cut there and the user has set no end.
    std::optional<Day> cutAt;
    Releases releases;

    Day asOf() const { return dayOf(exported); }
    std::vector<Bug> selected() const;
};

/// From records whose dispositions are settled; adds its warnings to the reading. Null for a log, or without a date.
std::shared_ptr<const BugList> readBugs(const Dataset& dataset, const Tagger& tagger, SeriesReading& reading);

} // namespace plateau
