#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace plateau {

enum class CellKind : std::uint8_t {
    Text,
    Number,
    Date,
    Duration, ///< shown like [h]:mm; a number of days
    Clock,    ///< shown like h:mm, which may be a time of day or a duration; a number of days
};

/// Rows and columns count from 0, and both ends belong to it.
struct CellRange {
    int firstRow = 0;
    int firstColumn = 0;
    int lastRow = 0;
    int lastColumn = 0;
};

/// The filled cells of a sheet, and no others.
struct CellGrid {
    struct Cell {
        int row;
        int column;
        std::uint32_t offset;
        std::uint32_t size;
        CellKind kind;
    };

    std::vector<Cell> cells;
    std::vector<CellRange> merges;
    std::string text;

    std::string_view textOf(const Cell& cell) const { return {text.data() + cell.offset, cell.size}; }

    /// `value` must not be a view of this grid.
    void assign(Cell& cell, CellKind kind, std::string_view value)
    {
        cell = {cell.row, cell.column, static_cast<std::uint32_t>(text.size()),
                static_cast<std::uint32_t>(value.size()), kind};
        text += value;
    }
};

} // namespace plateau
