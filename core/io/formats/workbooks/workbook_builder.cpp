#include "core/io/formats/workbooks/workbook_builder.h"

#include "core/data/base/number.h"
#include "core/io/formats/workbook.h"
#include "core/io/formats/workbooks/durations.h"
#include "core/io/formats/workbooks/merged_cells.h"
#include "core/io/refusal.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

constexpr int lastGridRow = 1 << 24;
constexpr int mostSheets = 10'000;

void checkGridPlace(qint64 row, int column)
{
    if (row < 0 || row > lastGridRow)
        throw Refusal(Text::tr("The table has more than %1 rows, which is the limit.").arg(mostRows));
    if (column < 0 || column >= mostColumns)
        throw Refusal(Text::tr("Row %1 has more than %2 columns, which is the limit.").arg(row + 1).arg(mostColumns));
}

/// Maps the sheet's columns to the table's. A wide gap between filled columns shrinks to one empty column.
std::vector<int> tableColumnsOf(const CellGrid& grid)
{
    constexpr int widestGap = 26;
    std::vector<bool> isFilled;
    for (const CellGrid::Cell& cell : grid.cells) {
        if (cell.column >= std::ssize(isFilled))
            isFilled.resize(cell.column + 1);
        isFilled[cell.column] = true;
    }
    std::vector<int> places(isFilled.size());
    int previous = -1;
    int place = -1;
    for (int column = 0; column < std::ssize(isFilled); ++column) {
        if (!isFilled[column])
            continue;
        place += column - previous > widestGap ? 2 : column - previous;
        places[column] = place;
        previous = column;
    }
    return places;
}

/// Whether rows padded to their last cell would take far more room than the cells themselves.
bool isScattered(const CellGrid& grid, const std::vector<int>& places)
{
    std::size_t padded = 0;
    for (std::size_t i = 0; i < grid.cells.size(); ++i) {
        if (i + 1 == grid.cells.size() || grid.cells[i + 1].row != grid.cells[i].row)
            padded += places[grid.cells[i].column] + 1;
    }
    return padded > 50 * grid.cells.size() + 1'000'000;
}

} // namespace

void WorkbookBuilder::startSheet(std::string_view name, bool isHidden)
{
    finishSheet();
    if (m_sheets.size() == mostSheets)
        throw Refusal(Text::tr("The workbook has more than %1 sheets, which is the limit.").arg(mostSheets));
    m_sheets.push_back({std::string(name), {}, SheetFormat::Workbook});
    m_sheets.back().isHidden = isHidden;
}

void WorkbookBuilder::putText(int row, int column, std::string_view text, CellKind kind)
{
    text = trimmed(text);
    if (text.empty())
        return;
    checkGridPlace(row, column);
    spend(text.size() + sizeof(CellGrid::Cell));
    CellGrid::Cell cell{row, column, 0, 0, kind};
    m_grid.assign(cell, kind, text);
    m_grid.cells.push_back(cell);
}

void WorkbookBuilder::putNumber(int row, int column, double value, CellKind shown)
{
    if (!std::isfinite(value)) {
        putText(row, column, "#NUM!");
        return;
    }
    // A clock may show just the time of a full date.
    constexpr double year1954 = 20'000;
    const bool isDate = shown == CellKind::Date || (shown == CellKind::Clock && value > year1954);
    if (const std::optional<std::string> date =
            isDate && value >= 1 ? serialDateText(value + m_dateOffset) : std::nullopt)
        putText(row, column, *date, CellKind::Date);
    else if (isDate || shown == CellKind::Number || std::abs(value) > 1e9)
        putText(row, column, cellNumberText(value), CellKind::Number);
    else
        putText(row, column, plainNumber(value), shown);
}

void WorkbookBuilder::putIsoDate(int row, int column, std::string_view text)
{
    std::string plain(trimmed(text).substr(0, 19));
    std::ranges::replace(plain, 'T', ' ');
    const std::optional<DateTime> date = parseDateTime(plain);
    if (date)
        putText(row, column, toText({date->timestamp, date->timestamp % secondsPerDay != 0}), CellKind::Date);
    else
        putText(row, column, text);
}

void WorkbookBuilder::merge(const CellRange& range)
{
    spend(sizeof(range));
    if (range.lastRow > range.firstRow || range.lastColumn > range.firstColumn)
        m_grid.merges.push_back(range);
}

void WorkbookBuilder::repeatRow(int row, int copies)
{
    std::vector<CellGrid::Cell> cells;
    quint64 bytes = 0;
    for (auto cell = m_grid.cells.rbegin(); copies > 0 && cell != m_grid.cells.rend() && cell->row == row; ++cell) {
        cells.push_back(*cell);
        bytes += cell->size + sizeof(*cell);
    }
    if (cells.empty())
        return;
    checkGridPlace(copies > mostRows ? lastGridRow + 1 : static_cast<qint64>(row) + copies, 0);
    spend(bytes * copies);
    for (int copy = 1; copy <= copies; ++copy) {
        for (auto cell = cells.rbegin(); cell != cells.rend(); ++cell)
            m_grid.cells.push_back({row + copy, cell->column, cell->offset, cell->size, cell->kind});
    }
}

std::vector<Sheet> WorkbookBuilder::finish()
{
    finishSheet();
    return std::move(m_sheets);
}

void WorkbookBuilder::finishSheet()
{
    if (!m_sheets.empty()) {
        Sheet& sheet = m_sheets.back();
        const auto place = [](const CellGrid::Cell& cell) { return std::pair(cell.row, cell.column); };
        if (!std::ranges::is_sorted(m_grid.cells, {}, place))
            std::ranges::stable_sort(m_grid.cells, {}, place);
        settleDurations(m_grid);
        leaveOut(sheet.leftOut, Text::tr("continuing a merged row"), settleMergedCells(m_grid));
        fillTable(sheet);
        if (m_formulasWithoutValue > 0)
            sheet.warnings.push_back(Text::tr("%n formula(s) have no saved value, and were read as empty. Open the "
                                              "workbook in a spreadsheet and save it.",
                                              nullptr, m_formulasWithoutValue));
    }
    m_grid = {};
    m_formulasWithoutValue = 0;
}

void WorkbookBuilder::fillTable(Sheet& sheet)
{
    const std::vector<int> places = tableColumnsOf(m_grid);
    if (isScattered(m_grid, places)) {
        constexpr int columnsKept = 256;
        const auto strays =
            std::erase_if(m_grid.cells, [&](const CellGrid::Cell& cell) { return places[cell.column] >= columnsKept; });
        if (strays > 0)
            sheet.warnings.push_back(
                Text::tr("%n scattered cell(s) far to the right were not read.", nullptr, static_cast<int>(strays)));
    }
    // The rows that a merged cell covers are no gap in the table.
    std::map<int, int> lastMergedRow;
    for (const CellRange& range : m_grid.merges)
        lastMergedRow[range.firstRow] = std::max(lastMergedRow[range.firstRow], range.lastRow);
    int previous = -1;
    Row cells;
    sheet.cells.reserveText(m_grid.text.size());
    for (auto cell = m_grid.cells.begin(); cell != m_grid.cells.end();) {
        const int row = cell->row;
        if (row - 1 > previous)
            appendWithinLimits(sheet.cells, {}, previous + 2);
        for (std::string& text : cells)
            text.clear();
        std::size_t width = 0;
        for (; cell != m_grid.cells.end() && cell->row == row; ++cell) {
            width = places[cell->column] + 1;
            cells.resize(std::max(cells.size(), width));
            cells[width - 1] = m_grid.textOf(*cell);
        }
        cells.resize(width);
        appendWithinLimits(sheet.cells, cells, row + 1);
        const auto merged = lastMergedRow.find(row);
        previous = std::max({previous, row, merged == lastMergedRow.end() ? row : merged->second});
    }
    // Padding, and the copies of merged cells.
    const std::size_t counted = m_grid.text.size() + m_grid.cells.size() * sizeof(CellGrid::Cell);
    spend(sheet.cells.footprint() - std::min(sheet.cells.footprint(), counted));
}

} // namespace plateau
