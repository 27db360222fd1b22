#include "core/workspace/table_edits.h"

#include "core/data/base/number.h"
#include "core/data/series/test_columns.h"

#include <QString>

#include <algorithm>

namespace plateau {
namespace {

/// The time cells of the last three rows, oldest first.
Row lastTimesOf(const Dataset& dataset)
{
    Row times;
    for (int row = std::max(dataset.table.rowCount() - 3, 0); row < dataset.table.rowCount(); ++row)
        times.emplace_back(dataset.table.cell(row, dataset.layout.timeColumn()));
    return times;
}

/// Steps by a month where the two dates are a month apart, and otherwise by the time between them.
std::string dateAfter(const std::string& earlier, const std::string& later)
{
    const std::optional<DateTime> from = parseDateTime(earlier);
    const std::optional<DateTime> to = parseDateTime(later);
    if (!from || !to || to->timestamp <= from->timestamp)
        return {};
    // The day before the first of each month is a month's end, however long the month is.
    for (const Timestamp lead : {secondsPerDay, Timestamp(0)}) {
        const bool fits = lead == 0 || dateOf(to->timestamp + lead).day == 1;
        if (fits && monthsLater(from->timestamp + lead, 1) == to->timestamp + lead)
            return toText({monthsLater(from->timestamp + lead, 2) - lead, to->hasTime});
    }
    return toText({2 * to->timestamp - from->timestamp, to->hasTime});
}

std::string numberAfter(const std::string& earlier, const std::string& later)
{
    const std::optional<double> from = parseNumber(earlier);
    const std::optional<double> to = parseNumber(later);
    return from && to && *to > *from ? tidyNumber(2 * *to - *from) : std::string();
}

std::string periodAfter(const Layout& layout, Row times)
{
    if (!takesFurtherColumns(layout))
        return {};
    if (times.empty())
        return layout.isDated() ? "" : "1";
    if (layout.find(ColumnRole::Interval))
        return parseNumber(times.back()) ? times.back() : std::string();
    if (times.size() == 1)
        times.insert(times.begin(), "0");
    const auto after = layout.isDated() ? dateAfter : numberAfter;
    const std::size_t last = times.size() - 1;
    const bool isEven = last < 2 || after(times[last - 2], times[last - 1]) == times[last];
    return isEven ? after(times[last - 1], times[last]) : std::string();
}

/// Gives each of the added rows that lacks its time the period after the one above.
void continuePeriods(const Dataset& dataset, std::vector<Row>& added)
{
    Row times = lastTimesOf(dataset);
    for (Row& cells : added) {
        std::string& time = cells[dataset.layout.timeColumn()];
        if (time.empty() && !std::ranges::all_of(cells, &std::string::empty))
            time = periodAfter(dataset.layout, times);
        if (times.size() == 3)
            times.erase(times.begin());
        times.push_back(time);
    }
}

void giveDatesToTimes(Dataset& dataset)
{
    Layout& layout = dataset.layout;
    layout.columns[layout.timeColumn()].role = ColumnRole::Date;
    layout.end.reset();
    if (layout.kind() != TableKind::Records)
        return;
    for (Column& column : layout.columns)
        column.role = isFurther(column.role) ? ColumnRole::Other : column.role;
    layout.columns.push_back({{}, ColumnRole::LeftOut});
}

} // namespace

std::vector<RowSplice> splicesToWrite(const Dataset& dataset, const std::vector<CellEdit>& edits)
{
    const Table& table = dataset.table;
    const std::size_t width = dataset.layout.columns.size();
    std::map<int, RowSplice> rewritten;
    std::vector<Row> added;
    for (const CellEdit& edit : edits) {
        if (edit.row >= table.rowCount() && !edit.text.empty()) {
            const auto place = static_cast<std::size_t>(edit.row - table.rowCount());
            if (place >= added.size())
                added.resize(place + 1, Row(width));
            added[place][edit.column] = edit.text;
        } else if (edit.row < table.rowCount() && table.cell(edit.row, edit.column) != edit.text) {
            RowSplice& splice = rewritten[edit.row];
            if (splice.inserted.empty())
                splice = {edit.row, 1, {table.row(edit.row)}, {table.sourceLine(edit.row)}};
            splice.inserted.front().resize(width);
            splice.inserted.front()[edit.column] = edit.text;
            // An edited row is no longer the file's, but one that is only left out still is.
            if (dataset.layout.columns[edit.column].role != ColumnRole::LeftOut)
                splice.sourceLines = {0};
        }
    }
    std::vector<RowSplice> splices;
    for (auto& entry : rewritten) {
        if (splices.empty() || splices.back().first + splices.back().removed != entry.first)
            splices.push_back({entry.first, 0, {}});
        ++splices.back().removed;
        splices.back().inserted.push_back(std::move(entry.second.inserted.front()));
        splices.back().sourceLines.push_back(entry.second.sourceLines.front());
    }
    if (!added.empty()) {
        continuePeriods(withSplices(dataset, splices), added);
        splices.push_back({table.rowCount(), 0, std::move(added)});
    }
    return splices;
}

std::vector<RowSplice> splicesToDelete(std::vector<int> rows)
{
    std::ranges::sort(rows);
    std::vector<RowSplice> splices;
    for (const int row : rows) {
        if (splices.empty() || splices.back().first + splices.back().removed != row)
            splices.push_back({row, 0, {}});
        ++splices.back().removed;
    }
    return splices;
}

Dataset withSplices(Dataset dataset, const std::vector<RowSplice>& splices)
{
    for (const RowSplice& splice : splices)
        dataset.table.apply(splice);
    return dataset;
}

std::string nextPeriod(const Dataset& dataset)
{
    return periodAfter(dataset.layout, lastTimesOf(dataset));
}

std::optional<Dataset> withOtherTimes(const Dataset& dataset, const std::vector<CellEdit>& edits)
{
    const Layout& layout = dataset.layout;
    const int column = layout.timeColumn();
    const auto isOfOtherKind = [&layout](std::string_view cell) {
        return layout.isDated() ? parseNumber(cell).has_value() : parseDateTime(cell).has_value();
    };
    const auto bringsOtherKind = [&](const CellEdit& edit) {
        return edit.column == column && isOfOtherKind(edit.text);
    };
    if (layout.kind() == TableKind::Records || std::ranges::none_of(edits, bringsOtherKind))
        return std::nullopt;
    Dataset edited = withSplices(dataset, splicesToWrite(dataset, edits));
    for (int row = 0; row < edited.table.rowCount(); ++row) {
        if (const std::string_view cell = edited.table.cell(row, column); !cell.empty() && !isOfOtherKind(cell))
            return std::nullopt;
    }
    if (layout.isDated())
        edited.layout.columns[column].role = ColumnRole::Time;
    else
        giveDatesToTimes(edited);
    edited.selection.start.reset();
    edited.selection.end.reset();
    return edited;
}

bool takesFurtherColumns(const Layout& layout)
{
    return layout.kind() == TableKind::Periods && !layout.rowsSharePeriods;
}

bool countsTests(const Layout& layout, int column)
{
    const TestColumns tests = TestColumns::of(layout);
    return tests.planned == column || tests.run == column || tests.passed == column;
}

Dataset withColumnRenamed(Dataset dataset, int column, const std::string& name)
{
    const std::string before = std::exchange(dataset.layout.columns[column].name, name);
    for (Filter& filter : dataset.selection.filters) {
        if (equalButForCase(filter.field, before))
            filter.field = name;
    }
    if (dataset.selection.clock && equalButForCase(dataset.selection.clock->column, before))
        dataset.selection.clock->column = name;
    return dataset;
}

Dataset withoutColumn(Dataset dataset, int column)
{
    const std::string name = dataset.layout.columns[column].name;
    dataset.layout.columns.erase(dataset.layout.columns.begin() + column);
    Table table;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        Row cells = dataset.table.row(row);
        if (column < std::ssize(cells))
            cells.erase(cells.begin() + column);
        table.append(cells, dataset.table.sourceLine(row));
    }
    dataset.table = std::move(table);
    std::erase_if(dataset.selection.filters, [&name](const Filter& each) { return equalButForCase(each.field, name); });
    if (dataset.selection.clock && equalButForCase(dataset.selection.clock->column, name))
        dataset.selection.clock.reset();
    return dataset;
}

std::string tidyNumber(double value)
{
    return plainNumber(QString::number(value, 'g', 12).toDouble());
}

} // namespace plateau
