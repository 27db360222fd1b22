#include "core/data/table/dataset.h"

#include <algorithm>

namespace plateau {

void leaveOut(std::vector<LeftOut>& leftOut, const Text& reason, int rows)
{
    if (rows == 0)
        return;
    const auto known = std::ranges::find(leftOut, reason, &LeftOut::reason);
    if (known == leftOut.end())
        leftOut.push_back({reason, rows});
    else
        known->rows += rows;
}

void Dataset::rememberOriginals(const RowSplice& splice)
{
    const std::optional<int> key = layout.find(ColumnRole::Key);
    if (!key)
        return;
    for (int row = splice.first; row < splice.first + splice.removed; ++row)
        originals.try_emplace(std::string(table.cell(row, *key)), table.row(row));
    for (const Row& cells : splice.inserted) {
        if (*key < std::ssize(cells))
            originals.try_emplace(cells[*key]);
    }
    originals.erase(std::string());
}

} // namespace plateau
