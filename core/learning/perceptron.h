#pragma once

#include "core/learning/population.h"

namespace plateau {

/// A feed-forward network with one layer of tanh units and a linear output. It holds no weights, so that any
/// trainer can supply them: each unit's inputs and bias, then the output's units and bias.
struct Perceptron {
    std::size_t inputs = 1;
    std::size_t units = 1;
    /// The weight of the squared outputs in the loss. It keeps a network that corrects another model close to that
    /// model.
    double restraint = 0;

    std::size_t hiddenWeights() const { return units * (inputs + 1); }
    std::size_t weights() const { return hiddenWeights() + units + 1; }

    /// The units' values, and then 1. Reads only the hidden weights.
    Vector hidden(const Vector& weights, const Vector& input) const;
    double output(const Vector& weights, const Vector& input) const;
    double loss(const Vector& weights, const Examples& examples, double penalty) const;
    /// The gradient of the loss, by back-propagation.
    Vector gradient(const Vector& weights, const Examples& examples, double penalty) const;
};

/// Adam on the whole batch, from a network that answers 0.
Predictor trainByGradient(const Perceptron& network, const Examples& examples, int epochs, const Training& training);
Predictor trainByPopulation(const Perceptron& network, const Examples& examples, PopulationTrainer trainer,
                            int generations, const Training& training);
/// An extreme learning machine: a swarm chooses the hidden layer, and ridge regression the output.
Predictor trainExtreme(const Perceptron& network, const Examples& examples, int generations, const Training& training);

} // namespace plateau
