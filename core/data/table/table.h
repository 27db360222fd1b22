#pragma once

#include <cstdint>
#include <memory>
#include <span>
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
/// its characters. Copies share that buffer, so handing a table to a worker is free. A splice leaves it alone, and
/// so costs as little in a long table as in a short one; any other change first copies a buffer that is shared.
/// Any change invalidates the views that `cell` gave out.
class Table {
public:
    int rowCount() const { return m_spliced ? m_runs.back().end : static_cast<int>(m_data->rows.size()); }
    /// Rows may differ in width.
    int width(int row) const { return static_cast<int>(placeOf(row).row->width); }
    /// Empty beyond the row's width. Always inlined, or the linker may give the loops over a million rows the
    /// unoptimised copy from the widgets.
    [[gnu::always_inline]] std::string_view cell(int row, int column) const
    {
        const Place place = placeOf(row);
        if (column >= static_cast<int>(place.row->width))
            return {};
        const Cell& stored = place.data->cells[place.row->firstCell + column];
        return {place.data->text.data() + stored.offset, stored.size};
    }
    Row row(int row) const;
    bool isBlank(int row) const;
    /// The line of the file on which the row began, from 1; 0 for a row that was typed or edited.
    int sourceLine(int row) const { return placeOf(row).row->sourceLine; }
    /// Text and cells together, in bytes.
    std::size_t footprint() const { return m_data->footprint() + (m_spliced ? m_spliced->footprint() : 0); }

    void reserveText(std::size_t bytes);
    void reserveRows(std::size_t rows, std::size_t cells);
    void append(const Row& cells, int sourceLine = 0);
    void appendViews(std::span<const std::string_view> cells, int sourceLine);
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

        std::size_t footprint() const { return text.size() + sizeof(Cell) * cells.size(); }
        template <typename Cells>
        void append(const Cells& row, int sourceLine);
    };
    struct Place {
        const Data* data;
        const StoredRow* row;
    };
    /// Rows that follow one another both in the table and where they are stored. Each end is one past the last.
    struct Run {
        int end;
        int storedEnd;
        bool isSpliced;
    };

    [[gnu::always_inline]] Place placeOf(int row) const
    {
        return m_spliced ? placeAmongRuns(row) : Place{m_data.get(), &m_data->rows[row]};
    }
    Place placeAmongRuns(int row) const;
    /// The place of the first run that starts at or after this row, once one ends there.
    std::ptrdiff_t splitRunsAt(int row);
    /// Unshared, and with every row in its place.
    Data& own();

    std::shared_ptr<Data> m_data = std::make_shared<Data>();
    /// The rows that splices have put in. Null before the first splice.
    std::shared_ptr<Data> m_spliced;
    /// These runs and `m_spliced` give the rows in their order. The first run is always an empty one.
    std::vector<Run> m_runs;
};

} // namespace plateau
