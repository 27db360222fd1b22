#include "core/io/layouts/transposed_sheet.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/number_style.h"
#include "core/io/layouts/table_start.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <set>

namespace plateau {
namespace {

constexpr int mostLabelColumns = 4;

/// Where the periods begin.
struct Axis {
    int row = 0;
    int column = 0;
};

bool namesPeriods(std::string_view cell)
{
    const Phrase words(cell);
    return words.means("time") || words.means("date") || words.unit() != TimeUnit::Unspecified;
}

/// A digit; or in a row of months, a name.
bool couldBePeriod(const Table& cells, int row, int column)
{
    const std::string_view cell = cells.cell(row, column);
    return std::ranges::any_of(cell, isDigit) || (Phrase(cells.cell(row, 0)).is("month") && Phrase(cell).month());
}

/// Whether different periods follow each other from this cell on: dates, "Week 1", or numbers after a word for them.
bool startsPeriods(const Table& cells, Axis axis)
{
    DateParser parser;
    const std::string_view label = axis.column > 0 ? cells.cell(axis.row, axis.column - 1) : std::string_view();
    const bool isLabelled = namesPeriods(label) || (axis.column > 1 && namesPeriods(cells.cell(axis.row, 0)));
    std::set<std::string_view> periods;
    for (int step = 0; step < 4; ++step) {
        const std::string_view cell = cells.cell(axis.row, axis.column + step);
        const bool countsUp = (label.empty() || !parseNumber(cell))
                              && parseNumber(cell.substr(cell.find_last_not_of("0123456789") + 1)) == step + 1.0;
        if (!couldBePeriod(cells, axis.row, axis.column + step)
            || !(isLabelled || countsUp || parser.parse(cell) || namesPeriods(cell)))
            return false;
        periods.insert(cell);
    }
    return periods.size() == 4;
}

/// A row of figures under a name, as "Bugs found" is; not a period, as "Week 1" is.
bool isMeasure(const Table& cells, int row, int firstColumn)
{
    bool isNamed = false;
    for (int column = 0; column < firstColumn; ++column) {
        const std::string_view cell = cells.cell(row, column);
        if (DateParser().parse(cell) || (namesPeriods(cell) && std::ranges::any_of(cell, isDigit)))
            return false;
        isNamed = isNamed || (!cell.empty() && !isNumberInSomeStyle(cell));
    }
    return isNamed && isNumberInSomeStyle(cells.cell(row, firstColumn)) && censusOf(cells, row).numbers >= 3;
}

std::optional<Axis> findAxis(const Table& cells)
{
    for (int row = 0; row < std::min(cells.rowCount(), 40); ++row) {
        int column = 1;
        while (column <= mostLabelColumns && !couldBePeriod(cells, row, column))
            ++column;
        if (column > mostLabelColumns || std::ranges::any_of(cells.cell(row, 0), isDigit)
            || !startsPeriods(cells, {row, column}))
            continue;
        for (int below = row + 1; below < std::min(cells.rowCount(), row + 5); ++below) {
            if (isMeasure(cells, below, column))
                return Axis{row, column};
        }
    }
    return std::nullopt;
}

/// The labels of each row as one name. That of a group, such as "Bugs" before "found" and "fixed", holds for the rows
/// below it.
Row namesOfRows(const Table& cells, Axis axis, const std::vector<int>& rows)
{
    Row names;
    std::string_view group;
    for (const int row : rows) {
        const bool isMember = axis.column > 1 && !cells.cell(row, axis.column - 1).empty() && row != axis.row;
        group = isMember && cells.cell(row, 0).empty() ? group : cells.cell(row, 0);
        std::string name(group);
        for (int column = 1; column < axis.column; ++column) {
            if (const std::string_view label = cells.cell(row, column); !label.empty() && !isNumberInSomeStyle(label))
                name.append(name.empty() ? "" : " ").append(label);
        }
        names.push_back(name);
        group = isMember ? group : std::string_view();
    }
    return names;
}

} // namespace

std::optional<Sheet> transposed(const Sheet& sheet)
{
    constexpr int mostMeasures = 100;
    const Table& cells = sheet.cells;
    const std::optional<Axis> axis = findAxis(cells);
    if (!axis)
        return std::nullopt;
    std::vector<int> rows;
    for (int row = axis->row; row < cells.rowCount(); ++row) {
        if (censusOf(cells, row).width > axis->column)
            rows.push_back(row);
        if (std::ssize(rows) > mostMeasures)
            return std::nullopt;
    }

    Sheet turned = sheet;
    turned.cells = {};
    turned.hasOwnHeader = true;
    Row line = namesOfRows(cells, *axis, rows);
    turned.cells.append(line, 1);
    for (int column = axis->column; column < cells.width(axis->row); ++column) {
        for (std::size_t i = 0; i < rows.size(); ++i)
            line[i] = cells.cell(rows[i], column);
        turned.cells.append(line, column + 1);
    }
    turned.warnings.push_back(
        Text::tr("The periods run across row %1, so each column was read as a row.").arg(cells.sourceLine(axis->row)));
    return turned;
}

} // namespace plateau
