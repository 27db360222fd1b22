#include "core/learning/functional_link.h"

#include "core/learning/population.h"

#include <cmath>
#include <utility>

namespace plateau {
namespace {

Expansion chebyshev(int degree)
{
    return [degree](const Vector& input) {
        Vector features{1};
        for (const double value : input) {
            const double x = std::tanh(value);
            double before = 1;
            double term = x;
            for (int order = 1; order <= degree; ++order) {
                features.push_back(term);
                term = 2 * x * term - std::exchange(before, features.back());
            }
        }
        return features;
    };
}

} // namespace

Predictor trainFunctionalLink(const Examples& examples, int degree, const Training& training)
{
    return ridgeOn(chebyshev(degree), examples, training.penalty);
}

Predictor trainFunctionalLinkBySwarm(const Examples& examples, int degree, int generations, const Training& training)
{
    const Examples features = expanded(examples, chebyshev(degree));
    const auto loss = [&](const Vector& weights) { return ridgeLoss(features, weights, training.penalty); };
    return linearOn(
        chebyshev(degree),
        particleSwarm({.loss = loss, .weights = features.width(), .generations = generations, .reach = 0.5}, training));
}

} // namespace plateau
