#include "core/io/formats/workbooks/merged_cells.h"

#include "core/data/base/number.h"
#include "core/io/formats/sheet.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <map>
#include <span>

namespace plateau {
namespace {

using GridCell = CellGrid::Cell;

/// What the words at the top of a column say that it holds.
struct ColumnHints {
    bool isKey = false;
    bool isTitle = false;
    bool isCount = false;
    bool isRunningTotal = false;
    bool isPeriod = false;
};

/// What some of a row's cells hold.
struct CellMix {
    bool key = false;
    bool title = false;
    bool date = false;
    bool count = false;
    bool number = false;
};

class MergeSweep {
public:
    explicit MergeSweep(CellGrid& grid) : m_grid(grid)
    {
        for (const CellRange& range : grid.merges)
            m_ranges[{range.firstRow, range.firstColumn}] = range;
        readHints();
        m_grid.assign(m_zero, CellKind::Number, "0");
    }

    int run()
    {
        const std::vector<GridCell> cells = std::exchange(m_grid.cells, {});
        for (auto first = cells.begin(); first != cells.end();) {
            const auto last =
                std::find_if(first, cells.end(), [&](const GridCell& cell) { return cell.row != first->row; });
            addRow({first, last});
            first = last;
        }
        return m_continuations;
    }

private:
    struct OpenMerge {
        CellRange range;
        GridCell value;
        bool leadsItsRow;
        /// False in a header.
        bool startsInData;
    };

    /// From the rows of words above the first one that has mostly figures, dates or ids.
    void readHints()
    {
        constexpr int rowsToSearch = 30;
        std::map<int, bool> isPastHeading;
        for (const GridCell& cell : m_grid.cells) {
            if (cell.row > m_grid.cells.front().row + rowsToSearch)
                break;
            if (cell.kind != CellKind::Text || cell.size > 60 || isPastHeading[cell.column])
                continue;
            const Phrase words(m_grid.textOf(cell));
            ColumnHints& hints = m_hints[cell.column];
            hints.isKey = words.means("keyColumn") || m_grid.textOf(cell) == "#";
            hints.isTitle = words.means("messageColumn");
            hints.isCount = hints.isCount || ((words.means("failure") || words.means("found")) && !hints.isKey);
            hints.isRunningTotal = hints.isRunningTotal || words.means("cumulative");
            hints.isPeriod =
                hints.isPeriod || words.unit() >= TimeUnit::Day || (words.means("time") && !words.means("effort"));
            isPastHeading[cell.column] = hints.isKey || hints.isTitle;
        }
    }

    bool isNumeric(const GridCell& cell) const
    {
        return cell.kind == CellKind::Number || (cell.kind == CellKind::Text && parseNumber(m_grid.textOf(cell)));
    }

    bool isDated(const GridCell& cell) const
    {
        const std::string_view text = m_grid.textOf(cell);
        const bool looksDated = text.size() <= 30 && std::ranges::count_if(text, isDigit) >= 4 && isDigit(text.front());
        return cell.kind == CellKind::Date || (looksDated && !isNumeric(cell));
    }

    /// A number that says how much, and not which.
    bool isQuantity(const OpenMerge& merge)
    {
        const ColumnHints& hints = m_hints[merge.value.column];
        return merge.startsInData && isNumeric(merge.value) && !hints.isKey
               && (hints.isCount || (!merge.leadsItsRow && !hints.isPeriod));
    }

    void note(CellMix& mix, const GridCell& cell)
    {
        const ColumnHints& hints = m_hints[cell.column];
        mix.key = mix.key || hints.isKey;
        mix.title = mix.title || hints.isTitle;
        mix.date = mix.date || isDated(cell);
        mix.count = mix.count || (hints.isCount && isNumeric(cell));
        mix.number = mix.number || isNumeric(cell);
    }

    bool continuesTheRowAbove(const std::vector<GridCell>& ownCells)
    {
        CellMix own;
        CellMix merged;
        bool mergesAQuantity = false;
        bool mergesAnId = false;
        for (const GridCell& cell : ownCells)
            note(own, cell);
        for (const auto& entry : m_open) {
            const OpenMerge& merge = entry.second;
            if (!merge.startsInData)
                continue;
            note(merged, merge.value);
            mergesAQuantity = mergesAQuantity || isQuantity(merge);
            mergesAnId = mergesAnId || (merge.leadsItsRow && looksLikeAnId(merge.value));
        }
        if ((own.key && !merged.key) || own.count || (own.date && !merged.date))
            return false;
        if (merged.key || (merged.title && !own.title))
            return true;
        if (own.title || own.number)
            return false;
        return mergesAQuantity || (mergesAnId && merged.date);
    }

    /// Such as BUG-17.
    bool looksLikeAnId(const GridCell& cell) const
    {
        const std::string_view text = m_grid.textOf(cell);
        return !isDated(cell) && isDigit(text.back()) && text.find_first_of(" .") == std::string_view::npos;
    }

    /// Whatever a covered cell still holds is not shown, and does not count.
    bool isCovered(const GridCell& cell) const
    {
        const auto next = m_open.upper_bound(cell.column);
        return next != m_open.begin() && cell.column <= std::prev(next)->second.range.lastColumn;
    }

    void addRow(std::span<const GridCell> cells)
    {
        const int row = cells.front().row;
        std::erase_if(m_open, [row](const auto& entry) { return entry.second.range.lastRow < row; });
        checkSize(m_bytes += m_open.size() * sizeof(GridCell));
        std::vector<GridCell> own;
        int coveredUntil = -1;
        for (const GridCell& cell : cells) {
            if (cell.column <= coveredUntil || isCovered(cell))
                continue;
            own.push_back(cell);
            if (const auto range = m_ranges.find({row, cell.column}); range != m_ranges.end())
                coveredUntil = range->second.lastColumn;
        }
        if (own.empty())
            return;
        if (continuesTheRowAbove(own)) {
            ++m_continuations;
            return;
        }
        const auto start = std::ssize(m_grid.cells);
        for (const auto& entry : m_open) {
            const bool isSpent = isQuantity(entry.second) && !m_hints[entry.first].isRunningTotal;
            const GridCell& value = isSpent ? m_zero : entry.second.value;
            m_grid.cells.push_back({row, entry.first, value.offset, value.size, value.kind});
        }
        m_grid.cells.insert(m_grid.cells.end(), own.begin(), own.end());
        std::ranges::sort(m_grid.cells.begin() + start, m_grid.cells.end(), {}, &GridCell::column);
        openMerges(own, m_grid.cells[start].column);
    }

    void openMerges(const std::vector<GridCell>& own, int leadingColumn)
    {
        const bool isData =
            std::ranges::any_of(own, [this](const GridCell& cell) { return isNumeric(cell) || isDated(cell); });
        for (const GridCell& cell : own) {
            const auto range = m_ranges.find({cell.row, cell.column});
            if (range != m_ranges.end() && range->second.lastRow > cell.row)
                m_open[cell.column] = {range->second, cell, cell.column == leadingColumn, isData};
        }
    }

    CellGrid& m_grid;
    /// The merged ranges, by first row and column.
    std::map<std::pair<int, int>, CellRange> m_ranges;
    std::map<int, ColumnHints> m_hints;
    /// The merged cells that reach down to the current row, by first column.
    std::map<int, OpenMerge> m_open;
    GridCell m_zero{};
    int m_continuations = 0;
    quint64 m_bytes = 0;
};

} // namespace

int settleMergedCells(CellGrid& grid)
{
    return grid.merges.empty() ? 0 : MergeSweep(grid).run();
}

} // namespace plateau
