#include "core/data/table.h"

#include <algorithm>

namespace plateau {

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
    const StoredRow stored = store(cells, sourceLine);
    m_data->rows.push_back(stored);
}

RowSplice Table::apply(const RowSplice& splice)
{
    RowSplice inverse{splice.first, static_cast<int>(splice.inserted.size()), {}};
    for (int i = 0; i < splice.removed; ++i) {
        inverse.inserted.push_back(row(splice.first + i));
        inverse.sourceLines.push_back(sourceLine(splice.first + i));
    }

    std::vector<StoredRow> stored;
    stored.reserve(splice.inserted.size());
    for (std::size_t i = 0; i < splice.inserted.size(); ++i)
        stored.push_back(store(splice.inserted[i], i < splice.sourceLines.size() ? splice.sourceLines[i] : 0));
    std::vector<StoredRow>& rows = own().rows;
    const auto first = rows.begin() + splice.first;
    rows.insert(rows.erase(first, first + splice.removed), stored.begin(), stored.end());
    return inverse;
}

void Table::setCell(int row, int column, std::string_view text)
{
    Data& data = own();
    Cell& place = data.cells[data.rows[row].firstCell + column];
    if (text.size() <= place.size) {
        std::ranges::copy(text, data.text.begin() + place.offset);
    } else {
        place.offset = static_cast<std::uint32_t>(data.text.size());
        data.text += text;
    }
    place.size = static_cast<std::uint32_t>(text.size());
}

void Table::keep(const std::vector<int>& rows, int width)
{
    std::vector<StoredRow> kept;
    kept.reserve(rows.size());
    for (const int row : rows) {
        kept.push_back(m_data->rows[row]);
        kept.back().width = std::min<std::uint32_t>(kept.back().width, width);
    }
    own().rows = std::move(kept);
}

Table::Data& Table::own()
{
    if (m_data.use_count() > 1)
        m_data = std::make_shared<Data>(*m_data);
    return *m_data;
}

Table::StoredRow Table::store(const Row& cells, int sourceLine)
{
    Data& data = own();
    const StoredRow stored{static_cast<std::uint32_t>(data.cells.size()), static_cast<std::uint32_t>(cells.size()),
                           sourceLine};
    for (const std::string& text : cells) {
        data.cells.push_back({static_cast<std::uint32_t>(data.text.size()), static_cast<std::uint32_t>(text.size())});
        data.text += text;
    }
    return stored;
}

} // namespace plateau
