#pragma once

#include "core/learning/regression.h"

namespace plateau {

/// Breiman's random forest: the mean of regression trees, each grown on a resample of the examples and free to
/// split on a random 60% of the inputs at each node. A node of at most `leafSize` examples is a leaf.
Predictor trainForest(const Examples& examples, std::size_t trees, std::size_t leafSize, const Training& training);

} // namespace plateau
