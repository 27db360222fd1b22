#include "core/io/formats/workbooks/durations.h"

#include "core/data/base/number.h"
#include "core/data/base/timestamp.h"
#include "core/io/formats/workbook.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

struct TimedColumn {
    /// The last text above the first of its times.
    CellGrid::Cell* heading = nullptr;
    std::vector<CellGrid::Cell*> times;
    bool hasDuration = false;
};

std::optional<double> secondsInUnit(TimeUnit unit)
{
    switch (unit) {
    case TimeUnit::Second:
        return 1;
    case TimeUnit::Minute:
        return 60;
    case TimeUnit::Hour:
        return 3600;
    case TimeUnit::Day:
        return secondsPerDay;
    case TimeUnit::Week:
        return 7 * secondsPerDay;
    default:
        return std::nullopt;
    }
}

bool isTimed(const CellGrid::Cell& cell)
{
    return cell.kind == CellKind::Duration || cell.kind == CellKind::Clock;
}

/// Reads a duration to the millisecond, which is all that a spreadsheet keeps.
double secondsOfCell(const CellGrid& grid, const CellGrid::Cell& cell)
{
    return std::round(parseNumber(grid.textOf(cell)).value_or(0) * secondsPerDay * 1000) / 1000;
}

void writeTimesOfDay(CellGrid& grid, const TimedColumn& column)
{
    for (CellGrid::Cell* cell : column.times) {
        const double second = std::fmod(std::round(std::abs(secondsOfCell(grid, *cell))), secondsPerDay);
        grid.assign(*cell, CellKind::Text, toText({static_cast<Timestamp>(second), true}).substr(11));
    }
}

void writeDurations(CellGrid& grid, const TimedColumn& column, const std::string& heading)
{
    const std::optional<double> unit = secondsInUnit(Phrase(heading).unit());
    for (CellGrid::Cell* cell : column.times)
        grid.assign(*cell, CellKind::Number, cellNumberText(secondsOfCell(grid, *cell) / unit.value_or(3600)));
    if (!unit && column.heading)
        grid.assign(*column.heading, CellKind::Text, heading + " (hours)");
}

} // namespace

void settleDurations(CellGrid& grid)
{
    if (std::ranges::none_of(grid.cells, isTimed))
        return;
    std::map<int, TimedColumn> columns;
    std::vector<int> datedRows;
    for (CellGrid::Cell& cell : grid.cells) {
        TimedColumn& column = columns[cell.column];
        if (cell.kind == CellKind::Text && column.times.empty())
            column.heading = &cell;
        if (cell.kind == CellKind::Date)
            datedRows.push_back(cell.row);
        if (isTimed(cell))
            column.times.push_back(&cell);
        column.hasDuration = column.hasDuration || cell.kind == CellKind::Duration;
    }
    for (const auto& entry : columns) {
        const TimedColumn& column = entry.second;
        if (column.times.empty())
            continue;
        const std::string heading(column.heading ? grid.textOf(*column.heading) : "");
        const Phrase words(heading);
        const bool isNamedALength = words.means("gap") || words.means("effort") || words.means("cumulative")
                                    || words.unit() != TimeUnit::Unspecified;
        if (!column.hasDuration && !isNamedALength && std::ranges::binary_search(datedRows, column.times.front()->row))
            writeTimesOfDay(grid, column);
        else
            writeDurations(grid, column, heading);
    }
}

} // namespace plateau
