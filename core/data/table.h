#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace plateau {

using Row = std::vector<std::string>;

/// Replaces `removed` rows, from `first` on, by `inserted`. Every edit of a table is one of these.
struct RowSplice {
    int first = 0;
    int removed = 0;
    std::vector<Row> inserted;
};

/// Rows of UTF-8 cells, as read or typed. The text lies in one buffer, so a cell costs eight bytes more
/// than its characters; an edit appends to the buffer. Any edit invalidates the views that `cell` gave out.
class Table {
public:
    int rowCount() const { return static_cast<int>(m_rows.size()); }
    /// Rows may differ in width.
    int width(int row) const { return static_cast<int>(m_rows[row].width); }
    /// Empty beyond the row's width.
    std::string_view cell(int row, int column) const;
    Row row(int row) const;
    bool isBlank(int row) const;
    /// The line of the file on which the row began, from 1; 0 for a row that was typed or edited.
    int sourceLine(int row) const { return m_rows[row].sourceLine; }

    void append(const Row& cells, int sourceLine = 0);
    /// Returns the splice that undoes this one.
    RowSplice apply(const RowSplice& splice);

private:
    struct Cell {
        std::uint32_t offset;
        std::uint32_t size;
    };
    struct StoredRow {
        std::uint32_t firstCell;
        std::uint32_t width;
        int sourceLine;
    };

    StoredRow store(const Row& cells, int sourceLine);

    std::string m_text;
    std::vector<Cell> m_cells;
    std::vector<StoredRow> m_rows;
};

} // namespace plateau
