#pragma once

#include "core/learning/regression.h"

/// The learners that need dlib, in one file because its headers are slow to compile.
namespace plateau {

/// Gaussian units on the centres that k-means finds, and a linear output.
Predictor trainRadialBasis(const Examples& examples, std::size_t units, const Training& training);
/// ε-insensitive, with the kernel exp(−gamma |x − x′|²). Its cost C is 1 / penalty.
Predictor trainSupportVectors(const Examples& examples, double gamma, const Training& training);
/// Breiman's random forest: the mean of regression trees, each grown on a resample of the examples and free to
/// split on a random 60% of the inputs at each node. A node of at most `leafSize` examples is a leaf.
Predictor trainForest(const Examples& examples, std::size_t trees, std::size_t leafSize, const Training& training);

} // namespace plateau
