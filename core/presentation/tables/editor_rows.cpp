#include "core/presentation/tables/editor_rows.h"

#include "core/io/translation.h"

#include <QStringList>

#include <algorithm>

namespace plateau {

std::vector<int> rowsMatching(const Table& table, const QString& search, const Progress& progress)
{
    const QStringList words = search.simplified().toCaseFolded().split(' ', Qt::SkipEmptyParts);
    std::vector<int> rows;
    std::string line;
    for (int row = 0; row < table.rowCount(); ++row) {
        if (!words.isEmpty()) {
            if (row % 4096 == 0 && progress(1.0 * row / table.rowCount()) == Proceed::Stop)
                break;
            line.clear();
            for (int column = 0; column < table.width(row); ++column)
                line.append(table.cell(row, column)).append("\n");
            const QString folded = toQString(line).toCaseFolded();
            if (!std::ranges::all_of(words, [&folded](const QString& word) { return folded.contains(word); }))
                continue;
        }
        rows.push_back(row);
    }
    return rows;
}

void putCountedRowsFirst(std::vector<int>& rows, const SeriesReading& reading)
{
    if (reading.isPending)
        return;
    std::stable_partition(rows.begin(), rows.end(), [&reading](int row) {
        return reading.dispositions[row] == Disposition::Counted || reading.dispositions[row] == Disposition::Blank;
    });
}

} // namespace plateau
