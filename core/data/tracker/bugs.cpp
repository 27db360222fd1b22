#include "core/data/tracker/bugs.h"

#include "core/data/table/row_filter.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr Timestamp endOfTime = std::numeric_limits<Timestamp>::max();

/// The dates of all records, since any of them shows that the tracker was in use. Those in the future are only counted.
struct DateSurvey {
    std::optional<Timestamp> firstCreated;
    std::optional<Timestamp> lastCreated;
    std::optional<Timestamp> lastResolved;
    /// Dates from here on lie in the future. A day is allowed for the time zones of the world.
    Timestamp future = endOfTime;
    int inTheFuture = 0;
    int firstInTheFuture = 0;
};

std::optional<Timestamp> stampIn(const Dataset& dataset, int row, std::optional<int> column)
{
    const std::optional<DateTime> stamp = column ? parseDateTime(dataset.table.cell(row, *column)) : std::nullopt;
    return stamp ? std::optional(stamp->timestamp) : std::nullopt;
}

DateSurvey surveyDates(const Dataset& dataset, const SeriesReading& reading, Timestamp future)
{
    const int createdColumn = dataset.layout.timeColumn();
    const std::optional<int> resolvedColumn = dataset.layout.find(ColumnRole::Resolved);
    DateSurvey survey;
    survey.future = future;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        if (reading.dispositions[row] == Disposition::ByHand)
            continue;
        const std::optional<Timestamp> created = stampIn(dataset, row, createdColumn);
        const std::optional<Timestamp> resolved = stampIn(dataset, row, resolvedColumn);
        if (created && *created < future) {
            survey.firstCreated = std::min(survey.firstCreated.value_or(*created), *created);
            survey.lastCreated = std::max(survey.lastCreated, created);
        }
        if (resolved < future)
            survey.lastResolved = std::max(survey.lastResolved, resolved);
        if (std::max(created, resolved) >= future && survey.inTheFuture++ == 0)
            survey.firstInTheFuture = row;
    }
    // If every record is in the future, that is no slip of the hand. The verdict then says that the data end there.
    return !survey.lastCreated && survey.inTheFuture > 0 ? surveyDates(dataset, reading, endOfTime) : survey;
}

/// Turns records into bugs as they stood at the end of observation.
class BugMaker {
public:
    BugMaker(const Dataset& dataset, const DateSurvey& dates)
        : m_dataset(dataset),
          m_dates(dates),
          m_created(dataset.layout.timeColumn()),
          m_resolved(dataset.layout.find(ColumnRole::Resolved)),
          m_end(dataset.selection.end ? static_cast<Timestamp>(*dataset.selection.end) : endOfTime)
    {}

    /// Absent if it was created after the end.
    std::optional<Bug> make(int row, const RecordReading& record) const
    {
        const std::optional<Timestamp> created = stampIn(m_dataset, row, m_created);
        const bool isDated = created && *created < m_dates.future;
        if (isDated && *created >= m_end)
            return std::nullopt;
        Bug bug{row, dayOf(isDated ? *created : std::min(m_dates.firstCreated.value_or(0), m_end - 1))};
        bug.doubts = record.doubts;
        bug.isDated = isDated;
        bug.hasHistory = isDated;
        if (!isDated)
            readMissingDate(bug);

        const std::optional<Timestamp> resolved = stampIn(m_dataset, row, m_resolved);
        const bool isResolved = resolved && *resolved < m_dates.future;
        if (isResolved && *resolved >= m_end) {
            bug.doubts.state = false;
        } else if (isResolved && record.state != RecordState::Open) {
            bug.resolved = std::max(dayOf(*resolved), bug.created);
        } else if (record.state == RecordState::Closed) {
            bug.resolved = bug.created;
            bug.hasHistory = false;
        }
        return bug;
    }

private:
    void readMissingDate(Bug& bug) const
    {
        const std::optional<std::string_view> means = m_dataset.selection.answers.meaningOf(
            m_dataset.layout.columns[m_created].name, m_dataset.table.cell(bug.row, m_created));
        bug.doubts.date = means != meaning::old && means != meaning::recent;
        if (means == meaning::recent)
            bug.created = dayOf(m_end == endOfTime ? m_dates.lastCreated.value_or(0) : m_end - 1);
    }

    const Dataset& m_dataset;
    const DateSurvey& m_dates;
    int m_created;
    std::optional<int> m_resolved;
    Timestamp m_end;
};

/// Whether the cautious reading takes a record for a bug that the rules, or the user's hand, leave out.
bool mayBeABug(Disposition byRules, const RecordReading& record)
{
    const Doubts& doubts = record.doubts;
    const bool mayBeKept = !record.isRejected || doubts.rejection || doubts.state;
    switch (byRules) {
    case Disposition::Counted:
        return true;
    case Disposition::NotDefect:
    case Disposition::Enhancement:
        return (doubts.type || doubts.unlabelled) && mayBeKept;
    case Disposition::Rejected:
        return mayBeKept;
    default:
        return false;
    }
}

void collectBugs(const Dataset& dataset, const RecordReadings& records, const std::vector<Disposition>& byRules,
                 const SeriesReading& reading, const DateSurvey& dates, BugList& list)
{
    const BugMaker maker(dataset, dates);
    const RowFilter filter(*list.fields, dataset);
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        const Disposition inSeries = reading.dispositions[row];
        const bool isBug = byRules[row] == Disposition::Counted && inSeries != Disposition::ByHand;
        const bool mayBeOne = mayBeABug(byRules[row], records.rows[row]);
        std::optional<Bug> bug =
            mayBeOne || inSeries == Disposition::Counted ? maker.make(row, records.rows[row]) : std::nullopt;
        if (!bug)
            continue;
        bug->passesFilters = filter.passes(row);
        bug->doubts.byHand = inSeries == Disposition::ByHand;
        if (byRules[row] == Disposition::Counted || byRules[row] == Disposition::Rejected) {
            bug->doubts.type = false;
            bug->doubts.unlabelled = false;
        }
        if (byRules[row] == Disposition::Counted)
            bug->doubts.rejection = false;
        if (!isBug && mayBeOne)
            list.doubtful.push_back(*bug);
        bug->relation = isBug ? Relation::Found : Relation::NotABug;
        if (isBug || inSeries == Disposition::Counted)
            list.all.push_back(*bug);
    }
    for (std::vector<Bug>* bugs : {&list.all, &list.doubtful}) {
        if (!std::ranges::is_sorted(*bugs, {}, &Bug::created))
            std::ranges::stable_sort(*bugs, {}, &Bug::created);
    }
}

/// Until a first report is resolved, the column has no date to be known by.
bool hasEmptyResolvedColumn(const FieldIndex& fields)
{
    return std::ranges::any_of(fields.layout().columns, [&](const Column& column) {
        if (column.role != ColumnRole::Resolved && !fields.lexicon().is(column.name, "resolvedColumn"))
            return false;
        const Field* field = fields.named(column.name);
        return field && field->values().empty();
    });
}

Closing closingOf(const Dataset& dataset, const RecordReadings& records, const DateSurvey& dates, const BugList& list)
{
    // A history that misses most closings would make bugs seem to stay open.
    const auto closed = std::ssize(list.all) - std::ranges::count_if(list.all, &Bug::isOpen);
    const auto undated =
        std::ranges::count_if(list.all, [](const Bug& bug) { return !bug.isOpen() && !bug.hasHistory; });
    const bool hasDates = dates.lastResolved || hasEmptyResolvedColumn(*list.fields);
    if (list.isDated && hasDates && 2 * undated <= closed)
        return Closing::Dated;
    // A status is that of the day of the export, and says nothing of an earlier one.
    const bool looksBack = dataset.selection.end && dates.lastCreated >= *dataset.selection.end;
    const bool anySays = hasDates || std::ranges::any_of(records.rows, [](const RecordReading& record) {
                             return record.state != RecordState::Unsaid;
                         });
    return anySays && !looksBack ? Closing::StatusOnly : Closing::Unknown;
}

void setDayOfExport(const Dataset& dataset, const DateSurvey& dates, BugList& list, std::vector<Text>& warnings)
{
    if (dataset.selection.end) {
        list.exported = static_cast<Timestamp>(*dataset.selection.end) - 1;
        return;
    }
    const std::optional<Timestamp> completeUntil = dataset.origin.completeUntil;
    list.exported = std::max({dates.lastCreated, dates.lastResolved, completeUntil}).value_or(0);
    if (!list.isDated || list.asOf() - dayOf(*dates.lastCreated) <= longestQuietEnd)
        return;
    if (completeUntil) {
        warnings.push_back(Text::tr("Nothing has been reported since %1, and that counts as testing "
                                    "without a failure. If testing has stopped, set the end.")
                               .arg(dateText(*dates.lastCreated)));
        return;
    }
    list.cutAt = dayOf(*dates.lastCreated);
    warnings.push_back(Text::tr("The last record was created on %1, but reports were resolved until %2. The export "
                                "may be cut by creation date, so the series ends at that record, and there is no "
                                "“go” until you set the end.")
                           .arg(dateText(*dates.lastCreated))
                           .arg(dateText(list.exported)));
}

void applyRelease(const std::string& name, BugList& list, SeriesReading& reading)
{
    const Release* release = list.releases.find(name);
    if (!release) {
        reading.warnings.push_back(
            Text::tr("The export has no release “%1”, so all its bugs are counted.").arg(excerpt(name)));
        return;
    }
    list.chosen = release - list.releases.list.data();
    const ReleaseScope scope(list.releases, *release);
    for (std::vector<Bug>* bugs : {&list.all, &list.doubtful}) {
        for (Bug& bug : *bugs)
            bug.relation = bug.relation == Relation::NotABug ? bug.relation : scope.relationOf(bug.row);
    }
    for (int row = 0; row < std::ssize(reading.dispositions); ++row) {
        if (reading.dispositions[row] == Disposition::Counted && !scope.isInSeries(row))
            reading.dispositions[row] = Disposition::OtherRelease;
    }
}

} // namespace

std::vector<Bug> BugList::inSeries() const
{
    std::vector<Bug> bugs;
    std::ranges::copy_if(all, std::back_inserter(bugs), &Bug::isInSeries);
    return bugs;
}

std::vector<Bug> BugList::own() const
{
    std::vector<Bug> bugs;
    std::ranges::copy_if(all, std::back_inserter(bugs),
                         [this](const Bug& bug) { return bug.isOwn() && bug.resolved >= start; });
    return bugs;
}

Text BugList::keyOf(int row) const
{
    const std::string_view key = fields->cell(row, ColumnRole::Key);
    return key.empty() ? Text::tr("row %1").arg(std::to_string(row + 1)) : Text::verbatim(excerpt(key));
}

BugList readBugs(const Dataset& dataset, std::shared_ptr<const FieldIndex> fields, const RecordReadings& records,
                 const std::vector<Disposition>& byRules, SeriesReading& reading)
{
    const Selection& selection = dataset.selection;
    const bool endsInTheFuture = selection.end > static_cast<double>(endOfDay(reading.today));
    const DateSurvey dates = surveyDates(dataset, reading, endsInTheFuture ? endOfTime : endOfDay(reading.today + 1));
    BugList list;
    list.fields = std::move(fields);
    list.terms = records.terms;
    list.isDated = dates.lastCreated.has_value();
    if (selection.start && list.isDated)
        list.start = dayOf(static_cast<Timestamp>(*selection.start));
    collectBugs(dataset, records, byRules, reading, dates, list);
    list.closing = closingOf(dataset, records, dates, list);
    setDayOfExport(dataset, dates, list, reading.warnings);
    list.releases = releasesOf(*list.fields, list.all, list.asOf(), selection.release);
    if (!selection.release.empty())
        applyRelease(selection.release, list, reading);

    if (dates.inTheFuture > 0)
        reading.warnings.push_back(
            Text::tr("%Ln record(s), such as %1, have a date after today. Such a date is taken as not known.", nullptr,
                     dates.inTheFuture)
                .arg(list.keyOf(dates.firstInTheFuture)));
    const auto undated =
        std::ranges::count_if(list.all, [](const Bug& bug) { return bug.isOwn() && bug.isDated && !bug.hasHistory; });
    if (dates.lastResolved && undated > 0)
        reading.warnings.push_back(
            Text::tr("%Ln closed report(s) have no resolved date. They are not open, but their history "
                     "is unknown.",
                     nullptr, static_cast<int>(undated)));
    return list;
}

} // namespace plateau
