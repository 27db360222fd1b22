#pragma once

#include "core/data/base/timestamp.h"
#include "core/data/table/table.h"

namespace plateau {

/// The date of each row of a sample. It is absent where the row has none.
using SampledDates = std::vector<std::optional<Timestamp>>;

/// In the order of day and month that reads most cells, and then runs most steadily. Good enough to compare columns by.
SampledDates sampleDates(const Table& table, int column, const std::vector<int>& rows);

/// The same for the cells of one column.
SampledDates sampleDates(const Row& cells, const std::vector<int>& rows);

/// Whether the first column is the likelier to say when records were created: it is fuller, or mostly earlier.
bool comesFirst(const SampledDates& first, const SampledDates& second);

/// Whether they step both forwards and back again and again, as the rows of no table of periods do.
bool areInNoOrder(const SampledDates& dates);

/// Whether they are all different, and mostly a like step apart, as the days or weeks of a table of periods are.
bool areEvenlySpaced(const SampledDates& dates);

} // namespace plateau
