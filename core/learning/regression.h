#pragma once

#include "core/data/base/progress.h"
#include "core/models/model_info.h"

#include <vector>

namespace plateau {

using Vector = std::vector<double>;

/// Examples to learn from, in order of time. There is at least one, and all inputs have one length.
struct Examples {
    std::vector<Vector> inputs;
    Vector targets;

    std::size_t size() const { return targets.size(); }
    std::size_t width() const { return inputs.front().size(); }
};

struct Predictor {
    std::function<double(const Vector&)> predict;
    /// What it has learned, where that can be put in words.
    std::vector<Estimate> rules = {};
};

/// What every trainer is given beside its examples.
struct Training {
    /// The price of the squared weights, against the sum of the squared errors.
    double penalty = 1;
    std::uint64_t seed = 1;
    /// A trainer that is told to stop returns the best that it has.
    Progress progress = runToTheEnd;
};

double dot(const Vector& a, const Vector& b);
double squaredDistance(const Vector& a, const Vector& b);

/// The weights w that minimise Σ (w·x − y)² + penalty |w|². The penalty is above 0.
Vector ridgeWeights(const Examples& examples, double penalty);
/// The value of that sum.
double ridgeLoss(const Examples& examples, const Vector& weights, double penalty);

/// Turns an input into the features of a linear model.
using Expansion = std::function<Vector(const Vector&)>;

Examples expanded(const Examples& examples, const Expansion& expansion);
Predictor linearOn(Expansion expansion, Vector weights);
Predictor ridgeOn(const Expansion& expansion, const Examples& examples, double penalty);

} // namespace plateau
