#pragma once

#include "core/data/base/edition.h"
#include "core/data/base/text.h"
#include "core/data/table/import_settings.h"
#include "core/data/table/selection.h"
#include "core/data/table/table.h"
#include "core/data/table/test_period.h"
#include "core/data/table/tracker_link.h"

namespace plateau {

struct RefreshHistory;
struct TestLog;

/// Rows that were passed over.
struct LeftOut {
    Text reason;
    int rows = 0;
};

/// Adds to the count for this reason.
void leaveOut(std::vector<LeftOut>& leftOut, const Text& reason, int rows = 1);

/// A sign that an export lacks records.
enum class ExportGap {
    MissingRecords, ///< its pages say so, or a file that came with it was not read
    RowCap,         ///< it has just as many rows as exports often stop at, and nothing confirms its total
};

/// A version or milestone for which the tracker plans fixes.
struct TrackerVersion {
    std::string name;
    /// The start of the day on which it was, or is to be, released.
    std::optional<Timestamp> date = {};
    bool isReleased = false;

    bool operator==(const TrackerVersion&) const = default;
};

/// How a table came to be.
struct Origin {
    /// Empty for a pasted or typed table.
    std::vector<std::string> files;
    /// The SHA-256 of each, in hexadecimal, as it was when it was read. Empty where that is not known.
    std::vector<std::string> checksums;
    ImportSettings settings;
    /// What the importer had to guess, or found odd.
    std::vector<Text> warnings;
    std::vector<LeftOut> leftOut;
    /// Where the data come from, if they are not the user's own.
    Text credit;
    Edition edition = Edition::Current;
    /// The tracker that it is refreshed from, if it has one.
    std::optional<TrackerLink> link = {};
    /// The moment of a download that asked for all records, whatever their dates. A file does not tell when it was
    /// made.
    std::optional<Timestamp> completeUntil = {};
    std::optional<ExportGap> gap = {};
    /// What the tracker tells of the versions in the column "Fix versions", in order of name.
    std::vector<TrackerVersion> versions = {};
};

/// A user's table as the editor shows it. Its cells may be invalid; `readSeries` says which.
struct Dataset {
    std::string name;
    Origin origin;
    Layout layout;
    /// Numbers are in the form of `parseNumber`, and dates in that of `parseDateTime`.
    Table table;
    Selection selection;
    /// By key, each record that the user has touched, as it was imported; an empty Row for one that they added.
    /// The difference from the table is their edits, which a refresh carries over.
    std::map<std::string, Row, std::less<>> originals;
    /// The test progress from another sheet or file, in order of time. A table of periods may have columns of its own
    /// for it.
    std::vector<TestPeriod> tests = {};
    /// How things stood before each refresh. Null until the first.
    std::shared_ptr<const RefreshHistory> history = nullptr;
    /// The results of single tests, from which `tests` was counted. Null if there are none.
    std::shared_ptr<const TestLog> testLog = nullptr;

    /// Notes the originals of the records that the splice is about to touch.
    void rememberOriginals(const RowSplice& splice);
};

} // namespace plateau
