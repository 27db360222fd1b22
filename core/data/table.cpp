#include "core/data/table.h"

namespace plateau {

std::string_view Table::cell(int row, int column) const
{
    if (column >= width(row))
        return {};
    const Cell& place = m_cells[m_rows[row].firstCell + column];
    return std::string_view(m_text).substr(place.offset, place.size);
}

Row Table::row(int row) const
{
    Row cells;
    for (int column = 0; column < width(row); ++column)
        cells.emplace_back(cell(row, column));
    return cells;
}

bool Table::isBlank(int row) const
{
    for (int column = 0; column < width(row); ++column) {
        if (!cell(row, column).empty())
            return false;
    }
    return true;
}

void Table::append(const Row& cells, int sourceLine)
{
    m_rows.push_back(store(cells, sourceLine));
}

RowSplice Table::apply(const RowSplice& splice)
{
    RowSplice inverse{splice.first, static_cast<int>(splice.inserted.size()), {}};
    for (int i = 0; i < splice.removed; ++i)
        inverse.inserted.push_back(row(splice.first + i));

    std::vector<StoredRow> stored;
    stored.reserve(splice.inserted.size());
    for (const Row& cells : splice.inserted)
        stored.push_back(store(cells, 0));
    const auto first = m_rows.begin() + splice.first;
    m_rows.insert(m_rows.erase(first, first + splice.removed), stored.begin(), stored.end());
    return inverse;
}

Table::StoredRow Table::store(const Row& cells, int sourceLine)
{
    const StoredRow stored{static_cast<std::uint32_t>(m_cells.size()), static_cast<std::uint32_t>(cells.size()),
                           sourceLine};
    for (const std::string& text : cells) {
        m_cells.push_back({static_cast<std::uint32_t>(m_text.size()), static_cast<std::uint32_t>(text.size())});
        m_text += text;
    }
    return stored;
}

} // namespace plateau
