#pragma once

#include "core/data/series/series.h"

namespace plateau {

/// The times at which the data show a fresh wave of failures, rising; none if one curve does as well. For each number
/// of phases k, dynamic programming finds the most likely boundaries. The k with the least
/// -2 ln L / φ + (3k - 1) ln n wins, where φ is the dispersion under the most phases tried, and at least 1.
std::vector<double> findCodeDrops(const Series& series);

} // namespace plateau
