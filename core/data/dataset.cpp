#include "core/data/dataset.h"

namespace plateau {
namespace {

std::optional<int> findColumn(const std::vector<Column>& columns, ColumnRole role, ColumnRole otherRole)
{
    for (int i = 0; i < std::ssize(columns); ++i) {
        if (columns[i].role == role || columns[i].role == otherRole)
            return i;
    }
    return std::nullopt;
}

} // namespace

int Layout::timeColumn() const
{
    return findColumn(columns, ColumnRole::Time, ColumnRole::Interval).value();
}

std::optional<int> Layout::countColumn() const
{
    return findColumn(columns, ColumnRole::Count, ColumnRole::CumulativeCount);
}

} // namespace plateau
