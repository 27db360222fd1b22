#include "core/data/table/field.h"

#include "core/data/base/large_buffers.h"
#include "core/data/base/number.h"
#include "core/data/table/row_filter.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace plateau {
namespace {

std::string inLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

/// Numbers the values of a field. It splits each different cell only once.
class ValueNumbering {
public:
    ValueNumbering(std::vector<std::string>& values, bool splits) : m_values(values), m_splits(splits) {}

    const std::vector<int>& placesIn(std::string_view cell)
    {
        const auto entry = m_byCell.try_emplace(cell);
        if (!entry.second)
            return entry.first->second;
        for (const std::string_view value : valuesIn(cell, m_splits ? ColumnRole::Labels : ColumnRole::Other)) {
            if (value.empty())
                continue;
            const auto known = m_byValue.try_emplace(inLowerCase(value), static_cast<int>(m_values.size()));
            if (known.second)
                m_values.emplace_back(value);
            entry.first->second.push_back(known.first->second);
        }
        return entry.first->second;
    }

private:
    std::vector<std::string>& m_values;
    bool m_splits;
    std::unordered_map<std::string_view, std::vector<int>> m_byCell;
    std::unordered_map<std::string, int> m_byValue;
};

/// Judged on an even sample of the rows.
bool repeatsItsValues(const Table& table, int column)
{
    std::unordered_set<std::string_view> different;
    std::size_t filled = 0;
    for (int row = 0; row < table.rowCount(); row += table.rowCount() / 2000 + 1) {
        const std::string_view cell = table.cell(row, column);
        if (cell.size() > 200 || parseDateTime(cell))
            return false;
        if (!cell.empty()) {
            different.insert(cell);
            ++filled;
        }
    }
    return filled > 0 && 2 * different.size() <= filled + 1;
}

} // namespace

std::string foldedName(std::string_view name)
{
    std::string folded = inLowerCase(name);
    std::erase_if(folded,
                  [](char c) { return static_cast<unsigned char>(c) < 0x80 && !isDigit(c) && (c < 'a' || c > 'z'); });
    constexpr std::string_view wrapping = "customfield";
    return folded.starts_with(wrapping) ? folded.substr(wrapping.size()) : folded;
}

bool holdsLists(const Column& column)
{
    const std::string name = foldedName(column.name);
    return column.role == ColumnRole::Labels || name.ends_with("versions") || name.ends_with("versionen")
           || name.ends_with("components") || name == "keywords";
}

std::optional<Field> Field::named(const Dataset& dataset, std::string_view name)
{
    const std::vector<int> columns = dataset.layout.named(name);
    if (columns.empty() || name.empty())
        return std::nullopt;
    Field field;
    field.m_name = dataset.layout.columns[columns.front()].name;
    ValueNumbering numbering(field.m_values, holdsLists(dataset.layout.columns[columns.front()]));
    reserveLarge(field.m_starts, dataset.table.rowCount() + 1);
    reserveLarge(field.m_places, dataset.table.rowCount());
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        for (const int column : columns) {
            for (const int place : numbering.placesIn(dataset.table.cell(row, column))) {
                const auto ofThisRow = std::span(field.m_places).subspan(field.m_starts.back());
                if (std::ranges::count(ofThisRow, place) == 0)
                    field.m_places.push_back(place);
            }
        }
        field.m_starts.push_back(field.m_places.size());
    }
    return field;
}

std::optional<int> Field::find(std::string_view value) const
{
    const auto found =
        std::ranges::find_if(m_values, [value](const std::string& own) { return equalButForCase(own, value); });
    return found == m_values.end() ? std::nullopt : std::optional(static_cast<int>(found - m_values.begin()));
}

std::vector<std::string> groupingFields(const Dataset& dataset)
{
    std::vector<std::string> names;
    for (int place = 0; place < std::ssize(dataset.layout.columns); ++place) {
        const Column& column = dataset.layout.columns[place];
        const bool isPlainField = !holdsDates(column.role) && column.role != ColumnRole::Key
                                  && column.role != ColumnRole::Message && !column.name.empty();
        if (isPlainField && dataset.layout.named(column.name).front() == place
            && (column.role == ColumnRole::Labels || repeatsItsValues(dataset.table, place)))
            names.push_back(column.name);
    }
    return names;
}

} // namespace plateau
