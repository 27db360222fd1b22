#include "core/io/layouts/record_keys.h"

#include "core/io/layouts/column_sample.h"
#include "core/io/layouts/event_history.h"
#include "core/io/layouts/tagging.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace plateau {
namespace {

/// Rows that share a key.
using KeyGroup = std::vector<int>;

/// Most exports are in the order of their keys, which shows without a hash table that none repeats.
bool keysRunOneWay(const Table& table, int column)
{
    bool rises = true;
    bool falls = true;
    std::string_view previous = table.cell(0, column);
    for (int row = 1; row < table.rowCount() && (rises || falls); ++row) {
        const std::string_view key = table.cell(row, column);
        const int order = key.size() == previous.size() ? key.compare(previous)
                                                        : static_cast<int>(std::ssize(key) - std::ssize(previous));
        rises = rises && order > 0;
        falls = falls && order < 0;
        previous = key;
    }
    return rises || falls;
}

/// Groups the rows of each key that repeats.
std::vector<KeyGroup> groupsOfKey(const Table& table, int column)
{
    if (keysRunOneWay(table, column))
        return {};
    // Open addressing: a node for each of a million keys would cost more than reading them.
    std::vector<int> places(std::bit_ceil(2 * static_cast<std::size_t>(table.rowCount())), -1);
    std::map<int, KeyGroup> byFirstRow;
    for (int row = 0; row < table.rowCount(); ++row) {
        const std::string_view key = table.cell(row, column);
        if (key.empty())
            continue;
        std::size_t slot = std::hash<std::string_view>()(key) & (places.size() - 1);
        while (places[slot] >= 0 && table.cell(places[slot], column) != key)
            slot = (slot + 1) & (places.size() - 1);
        if (places[slot] < 0)
            places[slot] = row;
        else
            byFirstRow.try_emplace(places[slot], 1, places[slot]).first->second.push_back(row);
    }
    std::vector<KeyGroup> groups;
    groups.reserve(byFirstRow.size());
    for (auto& entry : byFirstRow)
        groups.push_back(std::move(entry.second));
    return groups;
}

bool isNamedAsKey(const Column& column)
{
    return column.name == "#" || Phrase(column.name).means("keyColumn");
}

bool hasGivenRole(const Dataset& dataset, int column)
{
    return std::ranges::any_of(dataset.origin.settings.roles, [&](const auto& given) {
        return equalButForCase(given.first, dataset.layout.columns[column].name)
               || given.first == std::to_string(column + 1);
    });
}

std::optional<int> uniqueIdColumn(const Dataset& dataset)
{
    const std::vector<int> rows = sampledRows(dataset.table, 0);
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const Column& own = dataset.layout.columns[column];
        if (own.role != ColumnRole::Other || hasGivenRole(dataset, column))
            continue;
        const ColumnSample values(dataset.table, column, rows);
        if (values.distinct() == std::ssize(rows) && (isNamedAsKey(own) || values.shareOfCells(looksLikeIssueKey) == 1)
            && !Phrase(own.name).means("stepColumn") && groupsOfKey(dataset.table, column).empty())
            return column;
    }
    return std::nullopt;
}

/// Tells which rows of a key are one report, and makes them one row.
class KeyMerger {
public:
    KeyMerger(Dataset& dataset, std::vector<KeyGroup> groups, Pages pages, bool areEvents)
        : m_dataset(dataset),
          m_groups(std::move(groups)),
          m_key(*dataset.layout.find(ColumnRole::Key)),
          m_date(dataset.layout.timeColumn()),
          m_title(dataset.layout.find(ColumnRole::Message)),
          m_status(dataset.layout.find(ColumnRole::Status)),
          m_isGiven(hasGivenRole(dataset, m_key)),
          m_isNamed(isNamedAsKey(dataset.layout.columns[m_key])),
          m_hasPages(pages == Pages::Several),
          m_hasSteps(std::ranges::any_of(dataset.layout.columns,
                                         [](const Column& column) { return Phrase(column.name).means("stepColumn"); }))
    {
        for (KeyGroup& group : m_groups)
            std::ranges::stable_sort(group, {},
                                     [this](int row) { return std::pair(dateIn(row).empty(), dateIn(row)); });
        m_isHistory = areEvents || holdsHistories();
    }

    void merge()
    {
        Layout& layout = m_dataset.layout;
        // The ids of something else, such as kinds of event: rows that happen to be alike are no copies then.
        if (const int strangers = countStrangers(); !m_hasPages && 5 * strangers > m_dataset.table.rowCount()) {
            m_apart = strangers;
            tell(0);
            return;
        }
        if (m_isHistory && m_status && !layout.find(ColumnRole::Resolved)) {
            m_datesFixes = true;
            layout.columns.push_back({"Resolved", ColumnRole::Resolved});
        }
        const int before = m_dataset.table.rowCount();
        m_rows.resize(before);
        std::iota(m_rows.begin(), m_rows.end(), 0);
        for (const KeyGroup& group : m_groups)
            mergeGroup(group);
        std::erase(m_rows, -1);
        m_dataset.table.keep(m_rows, static_cast<int>(layout.columns.size()));
        tell(before - m_dataset.table.rowCount());
    }

private:
    std::string_view cellIn(int row, std::optional<int> column) const
    {
        return column ? m_dataset.table.cell(row, *column) : std::string_view();
    }
    std::string_view dateIn(int row) const { return cellIn(row, m_date); }

    /// Each key starts in one state, and moves on from row to row.
    bool holdsHistories() const
    {
        std::map<std::string_view, int> firstStates;
        int moves = 0;
        int changes = 0;
        int retitled = 0;
        for (const KeyGroup& group : m_groups) {
            ++firstStates[cellIn(group.front(), m_status)];
            for (std::size_t i = 1; i < group.size(); ++i) {
                if (dateIn(group[i]).empty() || dateIn(group[i]) == dateIn(group[i - 1]))
                    continue;
                ++moves;
                changes += cellIn(group[i], m_status) == cellIn(group[i - 1], m_status) ? 0 : 1;
                retitled += cellIn(group[i], m_title) == cellIn(group[i - 1], m_title) ? 0 : 1;
            }
        }
        const auto usual = std::ranges::max_element(firstStates, {}, [](const auto& entry) { return entry.second; });
        const bool startsAlike = 10.0 * usual->second >= 8.0 * m_groups.size();
        const bool startsOpen =
            startsAlike && (tagsOfCell(ColumnRole::Status, usual->first).open || Phrase(usual->first).is("created"));
        const bool isOneThing = (m_isNamed || m_isGiven) && 2 * retitled < moves && (m_title || startsAlike);
        return moves > 0 && 2 * changes >= moves && (isOneThing || (startsOpen && m_groups.size() >= 3));
    }

    bool areAlikeThroughout(int first, int second) const
    {
        for (int column = 0; column < m_dataset.table.width(second); ++column) {
            if (!cellIn(second, column).empty() && cellIn(second, column) != cellIn(first, column))
                return false;
        }
        return true;
    }

    bool areOneReport(int first, int second) const
    {
        if (m_isGiven || m_isHistory)
            return true;
        const bool sameDate = dateIn(second).empty() || dateIn(second) == dateIn(first);
        const bool sameMoment = sameDate && dateIn(first).size() > 10 && !dateIn(first).ends_with("00:00:00");
        const std::string_view title = cellIn(second, m_title);
        const bool sameTitle = !title.empty() && title == cellIn(first, m_title);
        // A bare number under another name may be anything, such as a build.
        if (!m_isNamed)
            return sameDate
                   && (m_hasSteps
                       || ((sameMoment || looksLikeIssueKey(cellIn(first, m_key)))
                           && (sameTitle || areAlikeThroughout(first, second))));
        return sameTitle || sameMoment || (sameDate && (title.empty() || m_hasSteps || m_hasPages));
    }

    int countStrangers() const
    {
        int strangers = 0;
        for (const KeyGroup& group : m_groups)
            strangers += static_cast<int>(std::count_if(group.begin() + 1, group.end(),
                                                        [&](int row) { return !areOneReport(group.front(), row); }));
        return strangers;
    }

    void mergeGroup(const KeyGroup& group)
    {
        for (auto first = group.begin(); first != group.end();) {
            const auto end = std::find_if(first + 1, group.end(), [&](int row) { return !areOneReport(*first, row); });
            m_apart += first == group.begin() ? 0 : 1;
            if (end - first > 1)
                mergeRows({first, end});
            first = end;
        }
    }

    void mergeRows(const KeyGroup& rows)
    {
        const std::vector<Column>& columns = m_dataset.layout.columns;
        Row merged = m_dataset.table.row(rows.front());
        merged.resize(columns.size());
        for (const int row : rows) {
            for (int column = 0; column < std::ssize(columns) - (m_datesFixes ? 1 : 0); ++column) {
                // A later state without a resolution has none any more.
                const ColumnRole role = columns[column].role;
                const bool isOutcome = role == ColumnRole::Resolved || role == ColumnRole::Resolution;
                const bool isStated = !cellIn(row, column).empty() || (isOutcome && !cellIn(row, m_status).empty());
                if (isStated && column != m_date && ((m_hasPages && !m_isHistory) || column != m_title))
                    merged[column] = cellIn(row, column);
            }
            if (m_datesFixes)
                noteFix(row, merged.back());
            m_rows[row] = -1;
        }
        m_rows[std::ranges::max(rows)] = m_dataset.table.rowCount();
        m_dataset.table.append(merged, m_dataset.table.sourceLine(rows.front()));
    }

    /// In a history, the fix is the first closing that no reopening follows.
    void noteFix(int row, std::string& fix) const
    {
        const Tags state = tagsOfCell(ColumnRole::Status, cellIn(row, m_status));
        if (state.open)
            fix.clear();
        else if (state.closed && fix.empty())
            fix = dateIn(row);
    }

    void tell(int merged)
    {
        Origin& origin = m_dataset.origin;
        Column& key = m_dataset.layout.columns[m_key];
        const bool arePageOverlaps = m_hasPages && !m_isHistory;
        leaveOut(origin.leftOut,
                 arePageOverlaps ? Text::tr("on more than one page") : Text::tr("further rows of one key"), merged);
        if (merged > 0 && !arePageOverlaps)
            origin.warnings.push_back(
                Text::tr("%n row(s) repeat an id in “%1”, as copies, history or steps do. Each id counts once.",
                         nullptr, merged)
                    .arg(excerpt(key.name)));
        if (m_apart > 0 && m_isNamed)
            origin.warnings.push_back(
                Text::tr("%n row(s) repeat an id in “%1”, but seem to be other reports. Each row counts.", nullptr,
                         m_apart)
                    .arg(excerpt(key.name)));
        if (10 * m_apart > m_dataset.table.rowCount())
            key.role = ColumnRole::Other;
    }

    Dataset& m_dataset;
    std::vector<KeyGroup> m_groups;
    int m_key;
    int m_date;
    std::optional<int> m_title;
    std::optional<int> m_status;
    bool m_isGiven;
    bool m_isNamed;
    bool m_hasPages;
    bool m_hasSteps;
    bool m_isHistory = false;
    /// Whether the last column is one that the histories gave.
    bool m_datesFixes = false;
    /// For each row as it was read, the row that takes its place; -1 if it has joined another.
    std::vector<int> m_rows;
    /// Rows that repeat a key and stay.
    int m_apart = 0;
};

} // namespace

void countKeysOnce(Dataset& dataset, Pages pages)
{
    if (dataset.layout.find(ColumnRole::Level))
        return;
    std::optional<int> key = dataset.layout.find(ColumnRole::Key);
    const bool areEvents = !(key && hasGivenRole(dataset, *key)) && recogniseEventHistory(dataset);
    key = dataset.layout.find(ColumnRole::Key);
    if (!key)
        return;
    std::vector<KeyGroup> groups = groupsOfKey(dataset.table, *key);
    if (groups.empty())
        return;
    const std::optional<int> unique = areEvents || hasGivenRole(dataset, *key) ? std::nullopt : uniqueIdColumn(dataset);
    if (!unique) {
        KeyMerger(dataset, std::move(groups), pages, areEvents).merge();
        return;
    }
    std::vector<Column>& columns = dataset.layout.columns;
    std::swap(columns[*key].role, columns[*unique].role);
    if (isNamedAsKey(columns[*key]))
        dataset.origin.warnings.push_back(
            Text::tr("Ids repeat in “%1”, but “%2” differs in every row, so each row counts.")
                .arg(excerpt(columns[*key].name))
                .arg(excerpt(columns[*unique].name)));
}

} // namespace plateau
