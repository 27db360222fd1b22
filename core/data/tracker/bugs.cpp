#include "core/data/tracker/bugs.h"

#include "core/data/base/large_buffers.h"
#include "core/data/table/field.h"

#include <algorithm>
#include <unordered_map>

namespace plateau {
namespace {

enum class StateInWords : std::uint8_t { Unsaid, Open, Closed };

/// What the cells of one column say, with the tagger asked once for each different cell.
std::vector<StateInWords> statesIn(const Dataset& dataset, ColumnRole role, const Tagger& tagger)
{
    std::vector<StateInWords> states(dataset.table.rowCount(), StateInWords::Unsaid);
    const std::optional<int> column = dataset.layout.find(role);
    std::unordered_map<std::string_view, StateInWords> known;
    for (int row = 0; column && row < dataset.table.rowCount(); ++row) {
        const auto entry = known.try_emplace(dataset.table.cell(row, *column), StateInWords::Unsaid);
        if (entry.second) {
            const Tags tags = tagger(role, entry.first->first);
            if (tags.closed || tags.rejected)
                entry.first->second = StateInWords::Closed;
            else if (tags.open)
                entry.first->second = StateInWords::Open;
        }
        states[row] = entry.first->second;
    }
    return states;
}

/// The status has the last word, since a report that is reopened may keep its resolution.
std::vector<StateInWords> statesInWords(const Dataset& dataset, const Tagger& tagger)
{
    std::vector<StateInWords> states = statesIn(dataset, ColumnRole::Status, tagger);
    const std::vector<StateInWords> resolutions = statesIn(dataset, ColumnRole::Resolution, tagger);
    for (std::size_t row = 0; row < states.size(); ++row) {
        if (states[row] == StateInWords::Unsaid)
            states[row] = resolutions[row];
    }
    return states;
}

bool isKeptByRules(Disposition disposition)
{
    return disposition == Disposition::Counted || disposition == Disposition::Filtered
           || disposition == Disposition::BeforeStart;
}

/// The latest dates of all records: any of them shows that the tracker was in use.
struct LatestDates {
    std::optional<Timestamp> created;
    std::optional<Timestamp> resolved;
};

void takeLater(std::optional<Timestamp>& latest, Timestamp timestamp)
{
    latest = std::max(latest.value_or(timestamp), timestamp);
}

LatestDates collectBugs(const Dataset& dataset, const SeriesReading& reading, const std::vector<StateInWords>& states,
                        std::vector<Bug>& bugs)
{
    const int createdColumn = dataset.layout.timeColumn();
    const std::optional<int> resolvedColumn = dataset.layout.find(ColumnRole::Resolved);
    const double end = dataset.selection.end.value_or(std::numeric_limits<double>::infinity());
    reserveLarge(bugs, std::ranges::count_if(reading.dispositions, isKeptByRules));
    LatestDates latest;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        const Disposition disposition = reading.dispositions[row];
        const std::optional<DateTime> created = parseDateTime(dataset.table.cell(row, createdColumn));
        if (!created || disposition == Disposition::ByHand)
            continue;
        const std::optional<DateTime> resolved =
            parseDateTime(resolvedColumn ? dataset.table.cell(row, *resolvedColumn) : std::string_view());
        takeLater(latest.created, created->timestamp);
        if (resolved)
            takeLater(latest.resolved, resolved->timestamp);
        if (!isKeptByRules(disposition) || created->timestamp >= end)
            continue;

        Bug bug{row, dayOf(created->timestamp), stillOpen, disposition == Disposition::Counted};
        if (resolved && resolved->timestamp < end && states[row] != StateInWords::Open)
            bug.resolved = std::max(dayOf(resolved->timestamp), bug.created);
        if (!resolved && states[row] == StateInWords::Closed) {
            bug.resolved = bug.created;
            bug.hasHistory = false;
        }
        bugs.push_back(bug);
    }
    if (!std::ranges::is_sorted(bugs, {}, &Bug::created))
        std::ranges::stable_sort(bugs, {}, &Bug::created);
    return latest;
}

/// Until a first report is resolved, the column has no date to be known by.
bool hasEmptyResolvedColumn(const Dataset& dataset)
{
    constexpr std::array<std::string_view, 7> names{"resolved",   "resolveddate", "resolutiondate", "closedat",
                                                    "closeddate", "gelöst",       "解決日"};
    return std::ranges::any_of(dataset.layout.columns, [&](const Column& column) {
        if (column.role != ColumnRole::Resolved && std::ranges::count(names, foldedName(column.name)) == 0)
            return false;
        const std::optional<Field> field = Field::named(dataset, column.name);
        return field && field->values().empty();
    });
}

Closing closingOf(const Dataset& dataset, const LatestDates& latest, const std::vector<StateInWords>& states,
                  const std::vector<Bug>& bugs)
{
    // A history that misses most closings would make bugs seem to stay open.
    const auto closed = std::ssize(bugs) - std::ranges::count_if(bugs, &Bug::isOpen);
    const bool isDated = latest.resolved || hasEmptyResolvedColumn(dataset);
    if (isDated && 2 * std::ranges::count(bugs, false, &Bug::hasHistory) <= closed)
        return Closing::Dated;
    // A status is that of the day of the export, and says nothing of an earlier one.
    const bool looksBack = dataset.selection.end && *dataset.selection.end <= *latest.created;
    const bool anySays = std::ranges::count(states, StateInWords::Unsaid) < std::ssize(states);
    return anySays && !looksBack ? Closing::StatusOnly : Closing::Unknown;
}

void warnAboutBugs(const BugList& list, bool hasResolvedDates, std::vector<Text>& warnings)
{
    const auto undated =
        std::ranges::count_if(list.all, [](const Bug& bug) { return bug.isSelected && !bug.hasHistory; });
    if (hasResolvedDates && undated > 0)
        warnings.push_back(Text::tr("%Ln closed report(s) have no resolved date. They are not open, but their history "
                                    "is unknown.",
                                    nullptr, static_cast<int>(undated)));
    if (list.cutAt)
        warnings.push_back(Text::tr("The last record was created on %1, but reports were resolved until %2. The export "
                                    "may be cut by creation date, so the series ends at that record, and there is no "
                                    "“go” until you set the end.")
                               .arg(dateText(startOfDay(*list.cutAt)))
                               .arg(dateText(list.exported)));
}

} // namespace

std::vector<Bug> BugList::selected() const
{
    std::vector<Bug> bugs;
    reserveLarge(bugs, std::ranges::count_if(all, &Bug::isSelected));
    std::ranges::copy_if(all, std::back_inserter(bugs), &Bug::isSelected);
    return bugs;
}

std::shared_ptr<const BugList> readBugs(const Dataset& dataset, const Tagger& tagger, SeriesReading& reading)
{
    if (dataset.layout.find(ColumnRole::Level))
        return nullptr;
    const std::vector<StateInWords> states = statesInWords(dataset, tagger);
    BugList list;
    const LatestDates latest = collectBugs(dataset, reading, states, list.all);
    if (!latest.created)
        return nullptr;
    list.closing = closingOf(dataset, latest, states, list.all);
    if (dataset.selection.end) {
        list.exported = static_cast<Timestamp>(*dataset.selection.end) - 1;
    } else {
        list.exported = std::max(*latest.created, latest.resolved.value_or(*latest.created));
        const std::optional<Timestamp> completeUntil = dataset.origin.completeUntil;
        list.exported = std::max(list.exported, completeUntil.value_or(list.exported));
        const bool endsQuietly = list.asOf() - dayOf(*latest.created) > longestQuietEnd;
        if (endsQuietly && completeUntil)
            reading.warnings.push_back(Text::tr("Nothing has been reported since %1, and that counts as testing "
                                                "without a failure. If testing has stopped, set the end.")
                                           .arg(dateText(*latest.created)));
        else if (endsQuietly)
            list.cutAt = dayOf(*latest.created);
    }
    list.releases = releasesOf(dataset, list.all, list.asOf());
    warnAboutBugs(list, latest.resolved.has_value(), reading.warnings);
    return std::make_shared<const BugList>(std::move(list));
}

} // namespace plateau
