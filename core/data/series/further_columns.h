#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// Gives the series, which has one entry for each of these rows, the covariates, the effort and the fixed counts
/// that the table holds. Warns of a column of effort or fixes that cannot be used.
void readFurtherColumns(const Dataset& dataset, const std::vector<int>& rows, Series& series,
                        std::vector<Text>& warnings);

} // namespace plateau
