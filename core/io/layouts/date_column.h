#pragma once

#include "core/data/table/dataset.h"
#include "core/io/layouts/date_parser.h"

namespace plateau {

/// Whether most of a column's first filled cells, from `firstRow` on, are dates.
bool holdsDates(const Table& table, int column, int firstRow, BareNumbers numbers);

/// Rewrites every date column of the data set in the form of `parseDateTime`. Text that is no date stays.
/// Throws a Refusal at an impossible date, or where nothing tells day from month.
void standardiseDates(Dataset& dataset);

} // namespace plateau
