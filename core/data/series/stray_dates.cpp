#include "core/data/series/stray_dates.h"

#include <algorithm>

namespace plateau {

void findStrayDates(const Dataset& dataset, const std::vector<Timestamp>& failures, Timestamp latest,
                    SeriesReading& reading)
{
    const std::size_t few = std::min(std::max<std::size_t>(3, failures.size() / 50), failures.size() / 5);
    std::size_t first = few;
    std::size_t last = failures.size() - 1 - few;
    const Timestamp far = std::max(365 * secondsPerDay, failures[last] - failures[first]);
    while (first > 0 && failures[first] - failures[first - 1] <= far)
        --first;
    while (last + 1 < failures.size() && failures[last + 1] - failures[last] <= far)
        ++last;
    if (few == 0 || (first == 0 && latest - failures[last] <= far))
        return;

    // Records that are no failures stretch the end too, unless it has been set.
    std::vector<int> rows;
    std::optional<Timestamp> example;
    const int column = dataset.layout.timeColumn();
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        const std::optional<DateTime> stamp = parseDateTime(dataset.table.cell(row, column));
        const Disposition disposition = reading.dispositions[row];
        const bool isFailure = disposition == Disposition::Counted;
        if (!stamp || disposition == Disposition::ByHand || (!isFailure && dataset.selection.end))
            continue;
        if ((isFailure && stamp->timestamp < failures[first]) || stamp->timestamp - failures[last] > far) {
            rows.push_back(row);
            example = example.value_or(stamp->timestamp);
        }
    }
    if (rows.empty() || rows.size() > std::max<std::size_t>(2 * few, dataset.table.rowCount() / 25))
        return;
    reading.warnings.push_back(
        Text::tr("%n stray date(s), such as %1, stretch the series by years. Check them, or leave them out.", nullptr,
                 static_cast<int>(rows.size()))
            .arg(dateText(*example)));
    reading.strayRows = std::move(rows);
}

Dataset withoutStrayDates(Dataset dataset, const SeriesReading& reading)
{
    for (const int row : reading.strayRows) {
        RowSplice splice{row, 1, {dataset.table.row(row)}, {dataset.table.sourceLine(row)}};
        splice.inserted.front().resize(dataset.layout.columns.size());
        splice.inserted.front()[dataset.layout.find(ColumnRole::LeftOut).value()] = "yes";
        dataset.rememberOriginals(splice);
        dataset.table.apply(splice);
    }
    return dataset;
}

} // namespace plateau
