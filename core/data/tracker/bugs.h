#pragma once

#include "core/data/series/series_reading.h"
#include "core/data/tracker/record_reading.h"
#include "core/data/tracker/releases.h"

#include <limits>

namespace plateau {

inline constexpr Day stillOpen = std::numeric_limits<Day>::max();

/// A report under its best reading. Its key, title and fields are in its row of the table.
struct Bug {
    int row = 0;
    /// If it has no date, the first day of the export stands in.
    Day created = 0;
    /// Never before `created`, and never after the day of the export unless it is `stillOpen`.
    Day resolved = stillOpen;
    Relation relation = Relation::Found;
    /// Whether it is one of the failures that the models are fitted to.
    bool isInSeries = true;
    bool passesFilters = true;
    bool isDated = true;
    /// False if the day of its creation or its closing is not known. A closed one is then resolved as it is created.
    bool hasHistory = true;
    Doubts doubts = {};

    bool isOpen() const { return resolved == stillOpen; }
    bool isOpenOn(Day day) const { return created <= day && day < resolved; }
    /// Whether it counts against the release under every criterion.
    bool isOwn() const { return passesFilters && (relation == Relation::Planned || relation == Relation::Found); }
};

/// What an export tells of closing.
enum class Closing {
    Unknown,
    StatusOnly, ///< which reports are open today, but not when the others closed
    Dated,
};

/// A last record that is older than this, in days, suggests an export cut by creation date.
inline constexpr Day longestQuietEnd = 30;

/// A tracker's export as it stood on one day. The series is one view of it, and the release's own bugs are another.
struct BugList {
    std::shared_ptr<const FieldIndex> fields;
    /// The bugs of the whole product under the best reading, oldest first.
    std::vector<Bug> all;
    /// The records that only the cautious reading takes for bugs, oldest first.
    std::vector<Bug> doubtful;
    std::vector<Term> terms;
    Closing closing = Closing::Unknown;
    /// False if no record says when it was created. The days of the bugs and of the export then mean nothing.
    bool isDated = true;
    /// The end that the user set; or else the moment of the download, or the latest at which a record was created or
    /// resolved, as long as that is not in the future.
    Timestamp exported = 0;
    /// The day on which the last record was created, if the export looks cut there and the user has set no end.
    std::optional<Day> cutAt;
    /// The start of observation, if the user has set one.
    std::optional<Day> start;
    Releases releases;
    /// The place in `releases.list` of the one that is judged. Absent for the whole product, or for an unknown name.
    std::optional<std::size_t> chosen;

    Day asOf() const { return dayOf(exported); }
    const Release* release() const { return chosen ? &releases.list[*chosen] : nullptr; }
    std::vector<Bug> inSeries() const;
    /// The release's own bugs, without those that were closed before the start of observation.
    std::vector<Bug> own() const;
    /// A report's key, or else the number of its row.
    Text keyOf(int row) const;
};

/// Makes the list from the records, and takes the rows that are not of the chosen release out of the reading's
/// series. `byRules` is what the rules make of each record today. Warnings go into the reading.
BugList readBugs(const Dataset& dataset, std::shared_ptr<const FieldIndex> fields, const RecordReadings& records,
                 const std::vector<Disposition>& byRules, SeriesReading& reading);

} // namespace plateau
