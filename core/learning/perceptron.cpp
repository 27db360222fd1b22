#include "core/learning/perceptron.h"

#include "core/learning/random.h"

#include <algorithm>

namespace plateau {
namespace {

double unitValue(const Vector& weights, const Vector& input, std::size_t unit)
{
    const std::size_t first = unit * (input.size() + 1);
    double sum = weights[first + input.size()];
    for (std::size_t j = 0; j < input.size(); ++j)
        sum += weights[first + j] * input[j];
    return std::tanh(sum);
}

Predictor predictorOf(const Perceptron& network, Vector weights)
{
    return {[network, weights = std::move(weights)](const Vector& input) { return network.output(weights, input); }};
}

} // namespace

Vector Perceptron::hidden(const Vector& weights, const Vector& input) const
{
    Vector values(units + 1, 1);
    for (std::size_t unit = 0; unit < units; ++unit)
        values[unit] = unitValue(weights, input, unit);
    return values;
}

double Perceptron::output(const Vector& weights, const Vector& input) const
{
    double sum = weights.back();
    for (std::size_t unit = 0; unit < units; ++unit)
        sum += weights[hiddenWeights() + unit] * unitValue(weights, input, unit);
    return sum;
}

double Perceptron::loss(const Vector& weights, const Examples& examples, double penalty) const
{
    double sum = penalty * dot(weights, weights);
    for (std::size_t i = 0; i < examples.size(); ++i) {
        const double answer = output(weights, examples.inputs[i]);
        sum += std::pow(answer - examples.targets[i], 2) + restraint * answer * answer;
    }
    return sum;
}

Vector Perceptron::gradient(const Vector& weights, const Examples& examples, double penalty) const
{
    Vector slopes(weights.size());
    std::ranges::transform(weights, slopes.begin(), [penalty](double weight) { return 2 * penalty * weight; });
    const Vector outputWeights(weights.begin() + static_cast<std::ptrdiff_t>(hiddenWeights()), weights.end());
    for (std::size_t i = 0; i < examples.size(); ++i) {
        const Vector& input = examples.inputs[i];
        const Vector values = hidden(weights, input);
        const double outputDelta = 2 * ((1 + restraint) * dot(outputWeights, values) - examples.targets[i]);
        for (std::size_t unit = 0; unit <= units; ++unit)
            slopes[hiddenWeights() + unit] += outputDelta * values[unit];
        for (std::size_t unit = 0; unit < units; ++unit) {
            const double hiddenDelta = outputDelta * outputWeights[unit] * (1 - values[unit] * values[unit]);
            for (std::size_t j = 0; j <= inputs; ++j)
                slopes[unit * (inputs + 1) + j] += hiddenDelta * (j < inputs ? input[j] : 1);
        }
    }
    return slopes;
}

Predictor trainByGradient(const Perceptron& network, const Examples& examples, int epochs, const Training& training)
{
    constexpr double learningRate = 0.03;
    Vector weights = Random(training.seed).point(network.hiddenWeights(), 1);
    weights.resize(network.weights());
    Vector firstMoment(weights.size());
    Vector secondMoment(weights.size());
    for (int epoch = 1; epoch <= epochs && training.progress(1.0 * epoch / epochs) == Proceed::Continue; ++epoch) {
        const Vector slopes = network.gradient(weights, examples, training.penalty);
        const double step = learningRate * std::sqrt(1 - std::pow(0.999, epoch)) / (1 - std::pow(0.9, epoch));
        for (std::size_t j = 0; j < weights.size(); ++j) {
            firstMoment[j] = std::lerp(slopes[j], firstMoment[j], 0.9);
            secondMoment[j] = std::lerp(slopes[j] * slopes[j], secondMoment[j], 0.999);
            weights[j] -= step * firstMoment[j] / (std::sqrt(secondMoment[j]) + 1e-8);
        }
    }
    return predictorOf(network, std::move(weights));
}

Predictor trainByPopulation(const Perceptron& network, const Examples& examples, PopulationTrainer trainer,
                            int generations, const Training& training)
{
    const auto loss = [&](const Vector& weights) { return network.loss(weights, examples, training.penalty); };
    return predictorOf(network,
                       trainer({.loss = loss, .weights = network.weights(), .generations = generations}, training));
}

Predictor trainExtreme(const Perceptron& network, const Examples& examples, int generations, const Training& training)
{
    const auto layerOf = [&network](const Vector& weights) -> Expansion {
        return [network, weights](const Vector& input) { return network.hidden(weights, input); };
    };
    const auto loss = [&](const Vector& weights) {
        const Examples features = expanded(examples, layerOf(weights));
        return ridgeLoss(features, ridgeWeights(features, training.penalty), training.penalty)
               + 0.1 * training.penalty * dot(weights, weights);
    };
    const Vector best =
        particleSwarm({.loss = loss, .weights = network.hiddenWeights(), .generations = generations}, training);
    return ridgeOn(layerOf(best), examples, training.penalty);
}

} // namespace plateau
