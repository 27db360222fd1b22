#include "core/data/series/series_reading.h"

#include "core/data/series/record_series.h"
#include "core/data/series/row_reading.h"
#include "core/data/series/table_series.h"
#include "core/data/series/test_progress.h"
#include "core/data/series/trend.h"
#include "core/data/table/row_filter.h"
#include "core/data/tracker/bugs.h"

#include <algorithm>

namespace plateau {
namespace {

std::optional<Text> whyInsufficient(const Series& series, const SeriesReading& reading)
{
    const auto leftOut = static_cast<int>(reading.dispositions.size()) - reading.count(Disposition::Counted)
                         - reading.count(Disposition::Blank);
    if (series.failures() < fewestFailures && leftOut > 0)
        return Text::tr("Too few failures: leaving out %Ln row(s) leaves %1, and a fit needs at least %2.", nullptr,
                        leftOut)
            .arg(series.failures())
            .arg(fewestFailures);
    if (series.failures() == 0)
        return Text::tr("The table holds no failures. A fit needs at least %1.").arg(fewestFailures);
    if (series.failures() < fewestFailures)
        return Text::tr("Too few failures: the table holds %1, and a fit needs at least %2.")
            .arg(series.failures())
            .arg(fewestFailures);
    if (series.times.back() == 0)
        return Text::tr("Every failure is at time 0. A fit needs failures spread over time.");
    return std::nullopt;
}

std::vector<Text> warningsAbout(const Series& series, const Dataset& dataset)
{
    std::vector<Text> warnings;
    if (const auto atZero = static_cast<int>(std::ranges::count(series.times, 0.0)); atZero > 0)
        warnings.push_back(Text::tr("%n failure(s) at time 0: taken to have happened some time before %1, the first "
                                    "time above 0.",
                                    nullptr, atZero)
                               .arg(series.times[atZero]));
    if (series.kind == SeriesKind::Counts && series.times.size() > 2 && !dataset.layout.isDated()
        && !dataset.selection.clock) {
        double longestLater = 0;
        for (std::size_t i = 1; i < series.times.size(); ++i)
            longestLater = std::max(longestLater, series.times[i] - series.times[i - 1]);
        if (series.times.front() > 2 * longestLater)
            warnings.push_back(Text::tr("The first period runs from 0 to %1, far longer than the others. If testing "
                                        "began later, set the start of observation.")
                                   .arg(series.times.front()));
    }
    return warnings;
}

Text caveatOnTotalsOf(const Series& series)
{
    const TrendNow trend = trendNow(series);
    if (trend == TrendNow::Rising)
        return Text::tr("The rate has been rising lately, so any total is uncertain.");
    if (trend != TrendNow::Slowing && laplaceTrend(series).verdict != TrendVerdict::Growth)
        return Text::tr("The rate is not clearly falling yet, so any total is uncertain.");
    return {};
}

} // namespace

double RowValues::in(ColumnRole role) const
{
    switch (role) {
    case ColumnRole::Time:
        return time;
    case ColumnRole::Interval:
        return interval;
    case ColumnRole::Count:
        return static_cast<double>(count);
    default:
        return static_cast<double>(cumulativeCount);
    }
}

Text reasonFor(Disposition disposition)
{
    switch (disposition) {
    case Disposition::ByHand:
        return Text::tr("left out by hand");
    case Disposition::PullRequest:
        return Text::tr("pull requests");
    case Disposition::NotDefect:
        return Text::tr("not marked as defects");
    case Disposition::Enhancement:
        return Text::tr("enhancements");
    case Disposition::Rejected:
        return Text::tr("duplicate, invalid or rejected");
    case Disposition::BelowError:
        return Text::tr("below the error level");
    case Disposition::Filtered:
        return Text::tr("filtered out");
    case Disposition::OtherRelease:
        return Text::tr("of other releases");
    case Disposition::Undated:
        return Text::tr("without a date");
    case Disposition::BeforeStart:
        return Text::tr("before the start");
    case Disposition::AfterEnd:
        return Text::tr("after the end");
    case Disposition::Repeat:
        return Text::tr("repeated messages");
    case Disposition::Counted:
    case Disposition::Blank:
        break;
    }
    return {};
}

SeriesReading SeriesReading::pending()
{
    SeriesReading reading;
    reading.insufficientData = Text::tr("Counting the rows…");
    reading.isPending = true;
    return reading;
}

int SeriesReading::count(Disposition disposition) const
{
    return static_cast<int>(std::ranges::count(dispositions, disposition));
}

SeriesReading readSeries(const Dataset& dataset, const Lexicon& lexicon, Day today)
{
    SeriesReading reading;
    reading.today = today;
    reading.warnings = warningsOnFilters(dataset);
    const bool isRecords = dataset.layout.kind() == TableKind::Records;
    if (!isRecords)
        readRows(dataset, reading);
    if (!reading.problems.empty()) {
        reading.dispositions.resize(dataset.table.rowCount());
        return reading;
    }

    const auto fields = std::make_shared<const FieldIndex>(dataset, lexicon);
    Series series = isRecords ? seriesOfRecords(dataset, fields, reading)
                              : seriesOfRows(dataset, RowFilter(*fields, dataset), reading);
    if (!reading.insufficientData)
        reading.insufficientData = whyInsufficient(series, reading);
    if (series.failures() < fewestFailures && series.end > 0)
        reading.sparse = std::make_shared<const Series>(series);
    if (reading.insufficientData) {
        // Criteria on tests need no series.
        reading.tests = reading.bugs && reading.bugs->isDated ? readTestProgress(dataset, reading) : nullptr;
        return reading;
    }
    std::ranges::move(warningsAbout(series, dataset), std::back_inserter(reading.warnings));
    series.subject = reading.bugs ? Subject::Bugs : Subject::Failures;
    reading.series = std::make_shared<const Series>(std::move(series));
    reading.tests = readTestProgress(dataset, reading);
    reading.caveatOnTotals = caveatOnTotalsOf(*seriesForTrend(reading));
    if (!reading.caveatOnTotals.isEmpty())
        reading.warnings.push_back(reading.caveatOnTotals);
    return reading;
}

std::vector<Text> allWarnings(const Dataset& dataset, const SeriesReading& reading)
{
    std::vector<Text> warnings = dataset.origin.warnings;
    warnings.insert(warnings.end(), reading.warnings.begin(), reading.warnings.end());
    return warnings;
}

std::vector<LeftOut> allLeftOut(const Dataset& dataset, const SeriesReading& reading)
{
    std::array<int, static_cast<std::size_t>(Disposition::Repeat) + 1> counts{};
    for (const Disposition disposition : reading.dispositions)
        ++counts.at(static_cast<std::size_t>(disposition));
    std::vector<LeftOut> leftOut = dataset.origin.leftOut;
    for (auto disposition = static_cast<std::size_t>(Disposition::ByHand); disposition < counts.size(); ++disposition)
        leaveOut(leftOut, reasonFor(static_cast<Disposition>(disposition)), counts.at(disposition));
    return leftOut;
}

} // namespace plateau
