#pragma once

#include <cstdint>
#include <memory>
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
    /// The source line of each inserted row; 0 for any beyond its end.
    std::vector<int> sourceLines = {};
};

/// Rows of UTF-8 cells, as read or typed. The text lies in one buffer, so a cell costs eight bytes more than
/// its characters. Copies share that buffer until one changes, so handing a table to a worker is free.
/// Any change invalidates the views that `cell` gave out.
class Table {
public:
    int rowCount() const { return static_cast<int>(m_data->rows.size()); }
    /// Rows may differ in width.
    int width(int row) const { return static_cast<int>(m_data->rows[row].width); }
    /// Empty beyond the row's width.
    std::string_view cell(int row, int column) const
    {
        if (column >= width(row))
            return {};
        const Cell& place = m_data->cells[m_data->rows[row].firstCell + column];
        return {m_data->text.data() + place.offset, place.size};
    }
    Row row(int row) const;
    bool isBlank(int row) const;
    /// The line of the file on which the row began, from 1; 0 for a row that was typed or edited.
    int sourceLine(int row) const { return m_data->rows[row].sourceLine; }
    /// Text and cells together, in bytes.
    std::size_t footprint() const { return m_data->text.size() + sizeof(Cell) * m_data->cells.size(); }

    void reserveText(std::size_t bytes) { own().text.reserve(bytes); }
    void append(const Row& cells, int sourceLine = 0);
    /// Returns the splice that undoes this one.
    RowSplice apply(const RowSplice& splice);
    /// Within the row's width. `text` must not be a view of this table.
    void setCell(int row, int column, std::string_view text);
    /// Keeps these rows, in this order, cut to `width` cells.
    void keep(const std::vector<int>& rows, int width);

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
    struct Data {
        std::string text;
        std::vector<Cell> cells;
        std::vector<StoredRow> rows;
    };

    Data& own();
    StoredRow store(const Row& cells, int sourceLine);

    std::shared_ptr<Data> m_data = std::make_shared<Data>();
};

} // namespace plateau
