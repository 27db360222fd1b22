#include "core/data/table/table.h"

#include <algorithm>

namespace plateau {

template <typename Cells>
void Table::Data::append(const Cells& row, int sourceLine)
{
    rows.push_back({static_cast<std::uint32_t>(cells.size()), static_cast<std::uint32_t>(row.size()), sourceLine});
    for (const std::string_view cell : row) {
        Cell& stored = cells.emplace_back();
        stored.offset = static_cast<std::uint32_t>(text.size());
        stored.size = static_cast<std::uint32_t>(cell.size());
        text += cell;
    }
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

void Table::reserveText(std::size_t bytes)
{
    own().text.reserve(bytes);
}

void Table::reserveRows(std::size_t rows, std::size_t cells)
{
    own().rows.reserve(rows);
    own().cells.reserve(cells);
}

void Table::append(const Row& cells, int sourceLine)
{
    own().append(cells, sourceLine);
}

void Table::appendViews(std::span<const std::string_view> cells, int sourceLine)
{
    own().append(cells, sourceLine);
}

RowSplice Table::apply(const RowSplice& splice)
{
    RowSplice inverse{splice.first, static_cast<int>(splice.inserted.size()), {}};
    for (int i = 0; i < splice.removed; ++i) {
        inverse.inserted.push_back(row(splice.first + i));
        inverse.sourceLines.push_back(sourceLine(splice.first + i));
    }

    if (!m_spliced) {
        m_runs = {{0, 0, false}, {rowCount(), rowCount(), false}};
        m_spliced = std::make_shared<Data>();
    } else if (m_spliced.use_count() > 1) {
        m_spliced = std::make_shared<Data>(*m_spliced);
    }
    for (std::size_t i = 0; i < splice.inserted.size(); ++i)
        m_spliced->append(splice.inserted[i], i < splice.sourceLines.size() ? splice.sourceLines[i] : 0);

    const std::ptrdiff_t first = splitRunsAt(splice.first);
    const std::ptrdiff_t last = splitRunsAt(splice.first + splice.removed);
    const auto after = m_runs.erase(m_runs.begin() + first, m_runs.begin() + last);
    const int inserted = inverse.removed;
    std::for_each(after, m_runs.end(), [&](Run& run) { run.end += inserted - splice.removed; });
    if (inserted > 0)
        m_runs.insert(after, {splice.first + inserted, static_cast<int>(m_spliced->rows.size()), true});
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
    std::vector<StoredRow>& stored = own().rows;
    // Rows that keep their order only move up, so they need no second list.
    const bool keepsOrder = std::ranges::adjacent_find(rows, std::greater_equal()) == rows.end();
    const std::vector<StoredRow> before = keepsOrder ? std::vector<StoredRow>() : stored;
    stored.resize(std::max(stored.size(), rows.size()));
    for (std::size_t i = 0; i < rows.size(); ++i) {
        stored[i] = keepsOrder ? stored[rows[i]] : before[rows[i]];
        stored[i].width = std::min<std::uint32_t>(stored[i].width, width);
    }
    stored.resize(rows.size());
}

Table::Place Table::placeAmongRuns(int row) const
{
    const Run& run = *std::ranges::upper_bound(m_runs, row, {}, &Run::end);
    const Data* data = run.isSpliced ? m_spliced.get() : m_data.get();
    return {data, &data->rows[run.storedEnd - (run.end - row)]};
}

std::ptrdiff_t Table::splitRunsAt(int row)
{
    const auto run = std::ranges::upper_bound(m_runs, row, {}, &Run::end);
    const std::ptrdiff_t place = run - m_runs.begin();
    if (m_runs[place - 1].end == row)
        return place;
    m_runs.insert(run, {row, run->storedEnd - (run->end - row), run->isSpliced});
    return place + 1;
}

Table::Data& Table::own()
{
    if (m_spliced) {
        auto joined = std::make_shared<Data>();
        for (int each = 0; each < rowCount(); ++each)
            joined->append(row(each), sourceLine(each));
        m_data = std::move(joined);
        m_spliced.reset();
        m_runs.clear();
    } else if (m_data.use_count() > 1) {
        m_data = std::make_shared<Data>(*m_data);
    }
    return *m_data;
}

} // namespace plateau
