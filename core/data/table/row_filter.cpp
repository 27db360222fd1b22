#include "core/data/table/row_filter.h"

#include "core/data/table/field.h"

#include <algorithm>

namespace plateau {

std::vector<std::string_view> valuesIn(std::string_view cell, ColumnRole role)
{
    if (role != ColumnRole::Labels)
        return {cell};
    std::vector<std::string_view> values;
    for (std::size_t start = 0; start <= cell.size();) {
        const std::size_t end = std::min(cell.find_first_of(",;", start), cell.size());
        values.push_back(trimmed(cell.substr(start, end - start)));
        start = end + 1;
    }
    return values;
}

RowFilter::RowFilter(const Dataset& dataset) : m_dataset(dataset)
{
    for (const Filter& filter : dataset.selection.filters)
        m_columns.push_back(dataset.layout.named(filter.field));
}

bool RowFilter::passes(int row) const
{
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        // Jira spreads a list over several columns of one name, so an empty one only counts if all are.
        bool anyFilled = false;
        bool matched = m_columns[i].empty();
        for (const int column : m_columns[i]) {
            const bool filled = !m_dataset.table.cell(row, column).empty();
            anyFilled = anyFilled || filled;
            matched = matched || (filled && matches(row, column, m_dataset.selection.filters[i]));
        }
        if (!matched && (anyFilled || std::ranges::count(m_dataset.selection.filters[i].values, "") == 0))
            return false;
    }
    return true;
}

std::vector<Text> RowFilter::warnings() const
{
    std::vector<Text> warnings;
    for (std::size_t i = 0; i < m_columns.size(); ++i) {
        if (m_columns[i].empty())
            warnings.push_back(Text::tr("The filter on “%1” does nothing: the table has no such column.")
                                   .arg(excerpt(m_dataset.selection.filters[i].field)));
    }
    return warnings;
}

bool RowFilter::matches(int row, int column, const Filter& filter) const
{
    const std::string_view cell = m_dataset.table.cell(row, column);
    const auto isWanted = [&filter](std::string_view value) {
        return std::ranges::any_of(filter.values,
                                   [value](const std::string& wanted) { return equalButForCase(wanted, value); });
    };
    const bool isList =
        cell.find_first_of(",;") != std::string_view::npos && holdsLists(m_dataset.layout.columns[column]);
    return isWanted(cell) || (isList && std::ranges::any_of(valuesIn(cell, ColumnRole::Labels), isWanted));
}

} // namespace plateau
