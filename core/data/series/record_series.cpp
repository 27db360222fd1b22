#include "core/data/series/record_series.h"

#include "core/data/series/dated_series.h"
#include "core/data/series/log_errors.h"
#include "core/data/series/related_histories.h"
#include "core/data/series/stray_dates.h"
#include "core/data/table/row_filter.h"
#include "core/data/tracker/bugs.h"
#include "core/data/tracker/record_dispositions.h"

#include <algorithm>
#include <unordered_set>

namespace plateau {
namespace {

struct Failure {
    Timestamp timestamp = 0;
    int row = 0;
};

/// The failures in order of time, and what the other records tell of the observation.
struct Survey {
    std::vector<Failure> failures;
    /// The dates of the records that show that the tracker or the log was in use.
    std::optional<Timestamp> earliest;
    std::optional<Timestamp> latest;
    bool hasTimeOfDay = false;
};

/// A record that is dated `future` or later is left out as one without a date.
Survey survey(const Dataset& dataset, Timestamp future, SeriesReading& reading)
{
    const Selection& selection = dataset.selection;
    const int column = dataset.layout.timeColumn();
    Survey found;
    found.failures.reserve(reading.count(Disposition::Counted));
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        Disposition& disposition = reading.dispositions[row];
        std::optional<DateTime> stamp = parseDateTime(dataset.table.cell(row, column));
        if (stamp && stamp->timestamp >= future)
            stamp.reset();
        if (stamp && disposition != Disposition::ByHand) {
            found.earliest = std::min(found.earliest.value_or(stamp->timestamp), stamp->timestamp);
            found.latest = std::max(found.latest.value_or(stamp->timestamp), stamp->timestamp);
            found.hasTimeOfDay = found.hasTimeOfDay || stamp->timestamp % secondsPerDay != 0;
        }
        if (disposition != Disposition::Counted)
            continue;
        if (!stamp)
            disposition = Disposition::Undated;
        else if (selection.start && stamp->timestamp < *selection.start)
            disposition = Disposition::BeforeStart;
        else if (selection.end && stamp->timestamp >= *selection.end)
            disposition = Disposition::AfterEnd;
        else
            found.failures.push_back({stamp->timestamp, row});
    }
    if (!std::ranges::is_sorted(found.failures, {}, &Failure::timestamp))
        std::ranges::stable_sort(found.failures, {}, &Failure::timestamp);
    return found;
}

void handleRepeats(const Dataset& dataset, std::vector<Failure>& failures, SeriesReading& reading)
{
    const std::optional<int> column = dataset.layout.find(ColumnRole::Message);
    if (!column || !dataset.layout.find(ColumnRole::Level))
        return;
    std::unordered_set<std::string> seen;
    std::vector<int> repeats;
    for (const Failure& failure : failures) {
        if (!seen.insert(patternOf(dataset.table.cell(failure.row, *column))).second)
            repeats.push_back(failure.row);
    }
    if (!repeats.empty())
        reading.applicableRules.insert(Rule::Repeats);
    if (dataset.selection.rules.contains(Rule::Repeats)) {
        for (const int row : repeats)
            reading.dispositions[row] = Disposition::Repeat;
        std::erase_if(failures,
                      [&](const Failure& failure) { return reading.dispositions[failure.row] == Disposition::Repeat; });
    } else if (2 * repeats.size() > failures.size()) {
        reading.warnings.push_back(
            Text::tr("The %1 errors hold only %n different message(s). To count faults and not their "
                     "occurrences, leave out the repeats.",
                     nullptr, static_cast<int>(seen.size()))
                .arg(failures.size()));
    }
}

void warnAboutLoneDates(const Dataset& dataset, const Survey& found, SeriesReading& reading)
{
    const std::vector<Failure>& all = found.failures;
    std::vector<Timestamp> dates;
    dates.reserve(all.size());
    std::ranges::transform(all, std::back_inserter(dates), &Failure::timestamp);
    findStrayDates(dataset, dates, *found.latest, reading);
    if (!reading.strayRows.empty())
        return;
    // Lone: more than two months from the next, and a third as far as all the rest span.
    const auto isLone = [&all](Timestamp gap) {
        return gap > 60 * secondsPerDay && 4 * gap > all.back().timestamp - all.front().timestamp;
    };
    const Text lone = Text::tr("One failure, on %1, lies months from all the others. Check its date, or leave it out.");
    if (isLone(all[1].timestamp - all[0].timestamp))
        reading.warnings.push_back(lone.arg(dateText(all.front().timestamp)));
    if (isLone(all.back().timestamp - all[all.size() - 2].timestamp))
        reading.warnings.push_back(lone.arg(dateText(all.back().timestamp)));
    // Bugs that a filter leaves out show that testing went on.
    const bool hasBugs = reading.bugs && !reading.bugs->all.empty();
    const Timestamp lastReport = hasBugs ? endOfDay(reading.bugs->all.back().created) : all.back().timestamp;
    if (isLone(*found.latest - lastReport))
        reading.warnings.push_back(
            Text::tr("Other records run to %1, long after the last failure, and that counts as testing "
                     "without a failure. If testing stopped earlier, set the end.")
                .arg(dateText(*found.latest)));
}

void warnAboutDates(const Dataset& dataset, const Survey& found, SeriesReading& reading)
{
    const std::vector<Failure>& all = found.failures;
    if (const int undated = reading.count(Disposition::Undated); undated > 0)
        reading.warnings.push_back(Text::tr("%n record(s) without a date could not be counted.", nullptr, undated));
    if (all.size() < 5)
        return;
    warnAboutLoneDates(dataset, found, reading);

    const Timestamp span = all.back().timestamp - all.front().timestamp;
    const Timestamp tie =
        span > 7 * secondsPerDay && !found.hasTimeOfDay ? secondsPerDay : std::clamp<Timestamp>(span / 100, 1, 600);
    const std::size_t giant = std::max<std::size_t>(all.size() * 3 / 10, 10);
    for (std::size_t i = 0; i + giant <= all.size(); ++i) {
        if (all[i + giant - 1].timestamp - all[i].timestamp >= tie)
            continue;
        const auto end = std::ranges::lower_bound(all, all[i].timestamp + tie, {}, &Failure::timestamp);
        reading.warnings.push_back(Text::tr("%1 of the %2 failures came at once, on %3. Were they entered in bulk?")
                                       .arg(end - all.begin() - static_cast<std::ptrdiff_t>(i))
                                       .arg(all.size())
                                       .arg(dateText(all[i].timestamp)));
        return;
    }
}

std::optional<std::vector<Timestamp>> fixesOf(const Dataset& dataset, const std::vector<Failure>& failures,
                                              const std::vector<RecordReading>& records)
{
    const std::optional<int> column = dataset.layout.find(ColumnRole::Resolved);
    if (!column)
        return std::nullopt;
    std::vector<Timestamp> fixes;
    fixes.reserve(failures.size());
    for (const Failure& failure : failures) {
        if (records[failure.row].state == RecordState::Open || records[failure.row].lacksFix)
            continue;
        if (const std::optional<DateTime> stamp = parseDateTime(dataset.table.cell(failure.row, *column)))
            fixes.push_back(std::max(stamp->timestamp, failure.timestamp));
    }
    if (!std::ranges::is_sorted(fixes))
        std::ranges::sort(fixes);
    return fixes;
}

/// Picks at most a few thousand delays, evenly spread, which is enough to draw fix times from.
std::vector<double> fixDelaysOf(const Dataset& dataset, const std::vector<Failure>& failures, const Calendar& calendar)
{
    const std::optional<int> column = dataset.layout.find(ColumnRole::Resolved);
    std::vector<double> delays;
    for (std::size_t i = 0; column && i < failures.size(); i += failures.size() / 2000 + 1) {
        if (const std::optional<DateTime> stamp = parseDateTime(dataset.table.cell(failures[i].row, *column)))
            delays.push_back(std::max(calendar.timeOf(stamp->timestamp) - calendar.timeOf(failures[i].timestamp), 0.0));
    }
    return delays;
}

void leaveOutByHandAndFilter(const Dataset& dataset, const FieldIndex& fields, SeriesReading& reading)
{
    const RowFilter filter(fields, dataset);
    const std::optional<int> byHand = dataset.layout.find(ColumnRole::LeftOut);
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        Disposition& disposition = reading.dispositions[row];
        if (byHand && !dataset.table.cell(row, *byHand).empty())
            disposition = Disposition::ByHand;
        else if (disposition == Disposition::Counted && !filter.passes(row))
            disposition = Disposition::Filtered;
    }
}

void warnAboutLevels(const FieldIndex& fields, SeriesReading& reading)
{
    const std::vector<std::string>& levels = fields.withRole(ColumnRole::Level)->values();
    const auto unknown = std::ranges::find_if(levels, [&fields](const std::string& level) {
        return !fields.lexicon().is(level, "errorLevel") && !fields.lexicon().is(level, "lowLevel");
    });
    if (unknown != levels.end())
        reading.warnings.push_back(Text::tr("The level “%1” is not known to be below ERROR, so its lines count as "
                                            "failures. If they are none, filter them out.")
                                       .arg(excerpt(*unknown)));
}

/// The failures of the series, and how its edition reads each record.
struct ChosenRecords {
    Survey survey;
    std::vector<RecordReading> records;
};

/// Gives the reading its dispositions and, unless the records are the lines of a log, its bugs.
ChosenRecords chooseRecords(const Dataset& dataset, const std::shared_ptr<const FieldIndex>& fields,
                            SeriesReading& reading)
{
    const RecordReadings current = readRecords(*fields);
    const std::vector<Disposition> byRules = dispositionsByRules(dataset, current.rows);
    const bool isCurrent = dataset.origin.edition == Edition::Current;
    ChosenRecords chosen{{}, isCurrent ? current.rows : readRecordsAsIn(dataset.origin.edition, *fields)};
    reading.applicableRules = rulesThatApply(chosen.records);
    reading.dispositions = isCurrent ? byRules : dispositionsByRules(dataset, chosen.records);
    leaveOutByHandAndFilter(dataset, *fields, reading);

    Timestamp future = std::numeric_limits<Timestamp>::max();
    if (dataset.layout.find(ColumnRole::Level)) {
        leaveOutIgnoredErrors(dataset, reading.dispositions);
        chosen.survey = survey(dataset, future, reading);
        handleRepeats(dataset, chosen.survey.failures, reading);
        if (isCurrent)
            warnAboutLevels(*fields, reading);
        return chosen;
    }
    warnAboutKinds(current.rows, reading);
    BugList bugs = readBugs(dataset, fields, current, byRules, reading);
    if (isCurrent && !dataset.selection.end)
        future = endOfDay(std::max(bugs.asOf(), reading.today + 1));
    chosen.survey = survey(dataset, future, reading);
    for (Bug& bug : bugs.all)
        bug.isInSeries = reading.dispositions[bug.row] == Disposition::Counted;
    reading.bugs = std::make_shared<const BugList>(std::move(bugs));
    return chosen;
}

} // namespace

Series seriesOfRecords(const Dataset& dataset, const std::shared_ptr<const FieldIndex>& fields, SeriesReading& reading)
{
    const Selection& selection = dataset.selection;
    ChosenRecords chosenRecords = chooseRecords(dataset, fields, reading);
    Survey& found = chosenRecords.survey;
    if (reading.bugs && !reading.bugs->isDated)
        reading.insufficientData =
            Text::tr("No column says when each report was created. A forecast needs that: export "
                     "again with the column “Created” or “Opened”.");
    if (found.failures.empty())
        return {};
    reading.first = found.failures.front().timestamp;
    reading.last = found.failures.back().timestamp;

    if (reading.first == reading.last && std::ssize(found.failures) >= fewestFailures) {
        reading.insufficientData =
            Text::tr("All %1 failures have the same date, %2. A fit needs failures spread over time.")
                .arg(found.failures.size())
                .arg(dateText(*reading.first));
        return {};
    }

    // A log is watched from its first line; in a tracker, other work may long precede testing.
    const auto chosen = [](std::optional<double> choice, Timestamp otherwise) {
        return choice ? static_cast<Timestamp>(*choice) : otherwise;
    };
    const Timestamp start =
        chosen(selection.start, dataset.layout.find(ColumnRole::Level) ? *found.earliest : *reading.first);
    const bool endsAtExport = reading.bugs && !reading.bugs->cutAt && dataset.origin.edition != Edition::First;
    const Timestamp lastRecord = chosen(selection.end, *found.latest + 1) - 1;
    const Timestamp last = endsAtExport ? std::max(reading.bugs->exported, lastRecord) : lastRecord;
    if (selection.end)
        found.latest = reading.last;
    warnAboutDates(dataset, found, reading);

    const bool isExact = selection.grouping == Grouping::ExactTimes;
    const TimeUnit unit = isExact || selection.grouping == Grouping::Automatic
                              ? suitableUnit(last - start, found.hasTimeOfDay)
                              : static_cast<TimeUnit>(selection.grouping);
    const Timestamp grain = std::min(secondsIn(unit), secondsPerDay);
    const Timestamp endGrain =
        grain == secondsPerDay || !found.hasTimeOfDay ? secondsPerDay : std::max<Timestamp>(grain / 60, 1);
    Timeline timeline{{},
                      fixesOf(dataset, found.failures, chosenRecords.records),
                      chosen(selection.start, roundedDown(start, grain)),
                      chosen(selection.end, roundedDown(last, endGrain) + endGrain)};
    if (!isExact && (timeline.end - timeline.start) / secondsIn(unit) > mostPeriods) {
        reading.insufficientData =
            Text::tr("That makes more than %1 periods. Choose a longer period.").arg(mostPeriods);
        return {};
    }
    timeline.found.reserve(found.failures.size());
    for (const Failure& failure : found.failures)
        timeline.found.push_back({failure.timestamp + (isExact && !found.hasTimeOfDay ? secondsPerDay / 2 : 0)});
    Series series = (isExact ? exactTimes : countedBy)(unit, timeline, selection.workingDays);
    series.fixDelays = fixDelaysOf(dataset, found.failures, *series.calendar);
    if (reading.bugs)
        series.related = relatedHistoriesOf(*reading.bugs, selection, series);
    else if (dataset.layout.find(ColumnRole::Level))
        series.related = relatedHistoriesOfLog();
    return series;
}

} // namespace plateau
