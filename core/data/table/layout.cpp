#include "core/data/table/layout.h"

#include "core/data/base/text.h"

#include <algorithm>

namespace plateau {

std::optional<int> Layout::find(ColumnRole role) const
{
    const auto found = std::ranges::find(columns, role, &Column::role);
    return found == columns.end() ? std::nullopt : std::optional(static_cast<int>(found - columns.begin()));
}

std::vector<int> Layout::named(std::string_view name) const
{
    std::vector<int> found;
    for (int column = 0; column < std::ssize(columns); ++column) {
        if (equalButForCase(columns[column].name, name))
            found.push_back(column);
    }
    return found;
}

int Layout::timeColumn() const
{
    const auto tellsTime = [](const Column& column) {
        return column.role >= ColumnRole::Time && column.role <= ColumnRole::PeriodStart;
    };
    return static_cast<int>(std::ranges::find_if(columns, tellsTime) - columns.begin());
}

std::optional<int> Layout::countColumn() const
{
    const std::optional<int> count = find(ColumnRole::Count);
    return count ? count : find(ColumnRole::CumulativeCount);
}

TableKind Layout::kind() const
{
    if (countColumn())
        return TableKind::Periods;
    return isDated() ? TableKind::Records : TableKind::FailureTimes;
}

} // namespace plateau
