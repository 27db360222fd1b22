#pragma once

#include "core/data/base/day.h"
#include "core/data/table/dataset.h"
#include "core/data/table/lexicon.h"

#include <memory>

namespace plateau {

struct BugList;
struct TestProgress;

struct CellProblem {
    int row = 0;
    int column = 0;
    Text reason;
};

/// A valid row of periods or times, in both of the forms that a table may use.
struct RowValues {
    /// For dated periods this is a Timestamp.
    double time = 0;
    double interval = 0;
    std::int64_t count = 0;
    std::int64_t cumulativeCount = 0;

    double in(ColumnRole role) const;
};

/// What became of a row. The first reason that applies is the one given.
enum class Disposition : std::uint8_t {
    Counted,
    Blank,
    ByHand,
    PullRequest,
    NotDefect,
    Enhancement,
    Rejected,
    BelowError,
    Filtered,
    OtherRelease,
    Undated,
    BeforeStart,
    AfterEnd,
    Repeat,
};

/// Why a row was left out, as a plural: "pull requests".
Text reasonFor(Disposition disposition);

struct SeriesReading {
    /// Null if there are `problems` or `insufficientData`.
    std::shared_ptr<const Series> series;
    /// Null unless the table is a tracker's records. It does not need a series.
    std::shared_ptr<const BugList> bugs;
    /// Null unless the data tell of tests that were run.
    std::shared_ptr<const TestProgress> tests;
    /// In place of `series`, where it only lacks failures and some time has passed.
    std::shared_ptr<const Series> sparse;
    /// Every invalid cell, by row.
    std::vector<CellProblem> problems;
    /// Why valid cells still give no series.
    std::optional<Text> insufficientData;
    /// What is legal but worth a look.
    std::vector<Text> warnings;
    /// The one among them that only matters where a total is shown. May be empty.
    Text caveatOnTotals;
    /// What became of each row.
    std::vector<Disposition> dispositions;
    /// The values of each row of periods or times, absent where it is blank or invalid. Records have none.
    std::vector<std::optional<RowValues>> rows;
    /// The rules that have anything to go on in this table.
    std::set<Rule> applicableRules;
    /// The dates of the first and the last failure that were kept, for dated data.
    std::optional<Timestamp> first;
    std::optional<Timestamp> last;
    /// The few records whose dates stretch the series by years.
    std::vector<int> strayRows;
    /// Whether it only stands in for a reading that is under way. It then has nothing but `insufficientData`: not even
    /// `dispositions` or `rows`.
    bool isPending = false;
    /// The day on which it was made. A record that is dated after it is not believed.
    Day today = 0;

    static SeriesReading pending();

    int count(Disposition disposition) const;
};

inline constexpr int fewestFailures = 3;

/// Whether going through its rows takes so long that the window must not wait for it.
inline bool isLong(const Table& table)
{
    return table.rowCount() > 100'000;
}

/// The one judge of a table, for the importer and the editor alike.
SeriesReading readSeries(const Dataset& dataset, const Lexicon& lexicon, Day today);

/// The importer's, and then the reading's.
std::vector<Text> allWarnings(const Dataset& dataset, const SeriesReading& reading);
std::vector<LeftOut> allLeftOut(const Dataset& dataset, const SeriesReading& reading);

} // namespace plateau
