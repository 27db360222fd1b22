#include "core/io/refresh.h"

#include "core/io/layouts/tagging.h"
#include "core/io/results/test_results.h"

#include <algorithm>
#include <unordered_map>

namespace plateau {
namespace {

/// What tells a row from the others, in any export: its key and date, or else its time and its words.
std::string identityOf(const Dataset& dataset, int row, const std::vector<int>& columns)
{
    std::string identity;
    for (const int column : columns)
        identity.append(dataset.table.cell(row, column)).append("\n");
    return identity;
}

std::vector<int> identifyingColumns(const Layout& layout)
{
    if (const std::optional<int> key = layout.find(ColumnRole::Key))
        return {*key};
    std::vector<int> columns{layout.timeColumn()};
    if (const std::optional<int> message = layout.find(ColumnRole::Message))
        columns.push_back(*message);
    return columns;
}

/// Finds each old row in the newer table. Rows that are alike are paired in order.
std::vector<std::optional<int>> pairRows(const Dataset& old, const Dataset& newer)
{
    const std::vector<int> newColumns = identifyingColumns(newer.layout);
    std::unordered_map<std::string, std::vector<int>> places;
    for (int row = newer.table.rowCount(); row-- > 0;)
        places[identityOf(newer, row, newColumns)].push_back(row);
    const std::vector<int> oldColumns = identifyingColumns(old.layout);
    std::vector<std::optional<int>> pairs(old.table.rowCount());
    for (int row = 0; row < old.table.rowCount(); ++row) {
        if (const auto found = places.find(identityOf(old, row, oldColumns));
            found != places.end() && !found->second.empty()) {
            pairs[row] = found->second.back();
            found->second.pop_back();
        }
    }
    return pairs;
}

/// For each old column, the newer table's column of the same name and occurrence.
std::vector<std::optional<int>> pairColumns(const Layout& old, const Layout& newer)
{
    std::vector<std::optional<int>> pairs;
    std::map<std::string, std::size_t> occurrences;
    for (const Column& column : old.columns) {
        const std::vector<int> namesakes = newer.named(column.name);
        const std::size_t occurrence = occurrences[column.name]++;
        if (column.role == ColumnRole::LeftOut)
            pairs.push_back(newer.find(ColumnRole::LeftOut));
        else
            pairs.push_back(occurrence < namesakes.size() ? std::optional(namesakes[occurrence]) : std::nullopt);
    }
    return pairs;
}

/// Compares two exports row by row, and repeats the user's edits on the newer.
class Merge {
public:
    Merge(const Dataset& old, Dataset& newer)
        : m_old(old),
          m_newer(newer),
          m_rows(pairRows(old, newer)),
          m_columns(pairColumns(old.layout, newer.layout)),
          m_key(newer.layout.find(ColumnRole::Key) ? old.layout.find(ColumnRole::Key) : std::nullopt)
    {}

    std::vector<Text> run()
    {
        const int before = m_newer.table.rowCount();
        for (int row = 0; row < m_old.table.rowCount(); ++row) {
            if (!m_old.table.isBlank(row))
                mergeRow(row);
        }
        const int deleted = repeatDeletions();
        const int added = before - deleted
                          - static_cast<int>(std::ranges::count_if(m_rows, [](auto pair) { return pair.has_value(); }));
        std::vector<Text> changes{Text::tr("Rows: %1 new, %2 changed, %3 gone.").arg(added).arg(m_changed).arg(m_gone)};
        if (m_carried + deleted > 0)
            changes.push_back(Text::tr("Your edits of %n row(s) were kept.", nullptr, m_carried + deleted));
        if (m_lost > 0)
            changes.push_back(
                Text::tr("Your edits of %n row(s) gave way to the file; Undo brings them back.", nullptr, m_lost));
        // The user may have added these columns in the editor.
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            if (!m_columns[column] && m_old.layout.kind() == TableKind::Periods
                && isFurther(m_old.layout.columns[column].role))
                changes.push_back(Text::tr("The file has no column “%1”; Undo brings it back.")
                                      .arg(excerpt(m_old.layout.columns[column].name)));
        }
        return changes;
    }

private:
    const Row* originalOf(int row) const
    {
        const auto found = m_key ? m_old.originals.find(m_old.table.cell(row, *m_key)) : m_old.originals.end();
        return found == m_old.originals.end() ? nullptr : &found->second;
    }

    /// Returns a cell as it was before any edit.
    std::string_view importedCell(int row, int column, const Row* original) const
    {
        if (original)
            return column < std::ssize(*original) ? std::string_view((*original)[column]) : std::string_view();
        return m_old.layout.columns[column].role == ColumnRole::LeftOut ? std::string_view()
                                                                        : m_old.table.cell(row, column);
    }

    void mergeRow(int row)
    {
        const Row* original = originalOf(row);
        const bool wasAdded = original && original->empty();
        if (!m_rows[row] && !wasAdded) {
            ++(m_old.table.sourceLine(row) == 0 ? m_lost : m_gone);
            return;
        }
        const Row fresh = m_rows[row] ? m_newer.table.row(*m_rows[row]) : Row();
        Row merged = fresh;
        merged.resize(m_newer.layout.columns.size());
        bool changed = false;
        bool edited = false;
        for (int column = 0; column < std::ssize(m_columns); ++column) {
            if (!m_columns[column])
                continue;
            const std::string_view now = m_old.table.cell(row, column);
            const std::string_view was = importedCell(row, column, original);
            std::string& cell = merged[*m_columns[column]];
            changed = changed || cell != was;
            edited = edited || now != was;
            cell = now != was ? now : cell;
        }
        if (changed)
            ++(!original && m_old.table.sourceLine(row) == 0 && !edited ? m_lost : m_changed);
        if (edited)
            apply({m_rows[row].value_or(m_newer.table.rowCount()), m_rows[row] ? 1 : 0, {merged}});
    }

    void apply(const RowSplice& splice)
    {
        m_newer.rememberOriginals(splice);
        m_newer.table.apply(splice);
        ++m_carried;
    }

    int repeatDeletions()
    {
        if (!m_key || m_old.originals.empty())
            return 0;
        std::map<std::string, Row, std::less<>> deleted = m_old.originals;
        for (int row = 0; row < m_old.table.rowCount(); ++row) {
            if (const auto found = deleted.find(m_old.table.cell(row, *m_key)); found != deleted.end())
                deleted.erase(found);
        }
        const int key = *m_newer.layout.find(ColumnRole::Key);
        std::vector<int> kept;
        for (int row = 0; row < m_newer.table.rowCount(); ++row) {
            const auto found = deleted.find(m_newer.table.cell(row, key));
            if (found == deleted.end() || found->second.empty())
                kept.push_back(row);
            else
                m_newer.rememberOriginals({row, 1, {}});
        }
        const int count = m_newer.table.rowCount() - static_cast<int>(kept.size());
        m_newer.table.keep(kept, static_cast<int>(m_newer.layout.columns.size()));
        return count;
    }

    const Dataset& m_old;
    Dataset& m_newer;
    std::vector<std::optional<int>> m_rows;
    std::vector<std::optional<int>> m_columns;
    std::optional<int> m_key;
    int m_changed = 0;
    int m_gone = 0;
    int m_carried = 0;
    int m_lost = 0;
};

} // namespace

bool isNewerExport(const Dataset& old, const Dataset& newer)
{
    const int oldTime = old.layout.timeColumn();
    const int newTime = newer.layout.timeColumn();
    if (old.layout.kind() != newer.layout.kind()
        || old.layout.columns[oldTime].name != newer.layout.columns[newTime].name
        || newer.table.rowCount() < old.table.rowCount())
        return false;
    const std::vector<std::optional<int>> pairs = pairRows(old, newer);
    const std::optional<int> oldCount = old.layout.countColumn();
    int alike = 0;
    for (int row = 0; row < old.table.rowCount(); ++row) {
        const bool sameTime = pairs[row] && old.table.cell(row, oldTime) == newer.table.cell(*pairs[row], newTime);
        alike +=
            sameTime
                    && (!oldCount
                        || old.table.cell(row, *oldCount) == newer.table.cell(*pairs[row], *newer.layout.countColumn()))
                ? 1
                : 0;
    }
    return alike >= fewestFailures && 5 * alike >= 4 * old.table.rowCount();
}

Refreshed refreshed(const Dataset& old, const SeriesReading& oldReading, Dataset newer)
{
    newer.name = old.name;
    newer.history = old.history;
    // The data set's own table, read again, is as complete as it was.
    if (newer.origin.files.empty() && !newer.origin.link)
        newer.origin.completeUntil = old.origin.completeUntil;
    if (newer.origin.files.empty() && !newer.origin.link && newer.table.rowCount() == old.table.rowCount())
        newer.origin.gap = old.origin.gap;
    if (!newer.origin.link) {
        newer.origin.link = old.origin.link;
        newer.origin.versions = old.origin.versions;
    }
    keepEarlierTests(old, newer);
    const bool isAlike = old.layout.kind() == newer.layout.kind() && old.layout.isDated() == newer.layout.isDated();
    if (isAlike)
        newer.selection = old.selection;
    if (isAlike && old.layout.unit != TimeUnit::Unspecified)
        newer.layout.unit = old.layout.unit;
    std::vector<Text> changes =
        isAlike ? Merge(old, newer).run()
                : std::vector{Text::tr("The table is of another kind now, so its filters were reset.")};
    SeriesReading reading = readDataset(newer);
    if (oldReading.series && reading.series)
        changes.insert(changes.begin(),
                       (reading.bugs ? Text::tr("Bugs: %1, before %2.") : Text::tr("Failures: %1, before %2."))
                           .arg(reading.series->failures())
                           .arg(oldReading.series->failures()));

    return {{std::move(newer), std::move(reading)}, std::move(changes)};
}

ImportSettings settingsForFiles(const Origin& origin)
{
    return origin.link && origin.files.empty() ? ImportSettings() : origin.settings;
}

} // namespace plateau
