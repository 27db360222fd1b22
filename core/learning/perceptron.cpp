#include "core/learning/perceptron.h"

#include "core/learning/random.h"
#include "core/models/vector_math.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace plateau {
namespace {

/// tanh, written with exp because that has a vector routine. Beyond 20 it is 1 to the last digit.
PLATEAU_VECTORISED void fillTanh(double* values, Eigen::Index count)
{
    for (Eigen::Index i = 0; i < count; ++i)
        values[i] = 1 - 2 / (exp(2 * std::min(std::max(values[i], -20.0), 20.0)) + 1);
}

Eigen::Map<const Eigen::VectorXd> asColumn(const Vector& values)
{
    return {values.data(), std::ssize(values)};
}

/// A network on all of its examples at once, a row for each. It keeps its working space from one call to the next.
class Batch {
public:
    Batch(const Perceptron& network, const Examples& examples, double penalty)
        : m_restraint(network.restraint),
          m_penalty(penalty),
          m_units(static_cast<Eigen::Index>(network.units)),
          m_inputs(Eigen::MatrixXd::Ones(std::ssize(examples.inputs), static_cast<Eigen::Index>(network.inputs) + 1)),
          m_targets(asColumn(examples.targets)),
          m_hidden(Eigen::MatrixXd::Ones(m_inputs.rows(), m_units + 1))
    {
        for (Eigen::Index i = 0; i < m_inputs.rows(); ++i)
            m_inputs.row(i).head(m_inputs.cols() - 1) = asColumn(examples.inputs[i]);
    }

    double loss(const Vector& weights)
    {
        fillHidden(weights);
        m_answers.noalias() = m_hidden * asColumn(weights).tail(m_units + 1);
        return m_penalty * asColumn(weights).squaredNorm() + (m_answers - m_targets).squaredNorm()
               + m_restraint * m_answers.squaredNorm();
    }

    Vector gradient(const Vector& weights)
    {
        fillHidden(weights);
        const auto outputWeights = asColumn(weights).tail(m_units + 1);
        m_answers.noalias() = m_hidden * outputWeights;
        const Eigen::VectorXd outputDeltas = 2 * ((1 + m_restraint) * m_answers - m_targets);
        Eigen::VectorXd slopes = 2 * m_penalty * asColumn(weights);
        slopes.tail(m_units + 1) += m_hidden.transpose().lazyProduct(outputDeltas);
        Eigen::VectorXd deltas;
        for (Eigen::Index unit = 0; unit < m_units; ++unit) {
            deltas = outputWeights[unit] * outputDeltas.array() * (1 - m_hidden.col(unit).array().square());
            slopes.segment(unit * m_inputs.cols(), m_inputs.cols()) += m_inputs.transpose().lazyProduct(deltas);
        }
        return {slopes.begin(), slopes.end()};
    }

    /// The value of `ridgeLoss`, at the best output weights for these hidden ones.
    double leastRidgeLoss(const Vector& hiddenWeights)
    {
        fillHidden(hiddenWeights);
        m_normal.setIdentity(m_units + 1, m_units + 1);
        m_normal *= m_penalty;
        m_normal.triangularView<Eigen::Lower>() += m_hidden.transpose().lazyProduct(m_hidden);
        m_moments = m_hidden.transpose().lazyProduct(m_targets);
        // With L Lᵀ the normal matrix, the least loss is |y|² − |L⁻¹ Hᵀ y|².
        m_cholesky.compute(m_normal).matrixL().solveInPlace(m_moments);
        return m_targets.squaredNorm() - m_moments.squaredNorm();
    }

private:
    void fillHidden(const Vector& weights)
    {
        for (Eigen::Index unit = 0; unit < m_units; ++unit)
            m_hidden.col(unit).noalias() =
                m_inputs * asColumn(weights).segment(unit * m_inputs.cols(), m_inputs.cols());
        fillTanh(m_hidden.data(), m_hidden.rows() * m_units);
    }

    double m_restraint;
    double m_penalty;
    Eigen::Index m_units;
    /// Like `m_hidden`, it ends in a column of ones, for the bias.
    Eigen::MatrixXd m_inputs;
    Eigen::VectorXd m_targets;
    Eigen::MatrixXd m_hidden;
    Eigen::VectorXd m_answers;
    Eigen::MatrixXd m_normal;
    Eigen::VectorXd m_moments;
    Eigen::LLT<Eigen::MatrixXd> m_cholesky;
};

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
    return Batch(*this, examples, penalty).loss(weights);
}

Vector Perceptron::gradient(const Vector& weights, const Examples& examples, double penalty) const
{
    return Batch(*this, examples, penalty).gradient(weights);
}

Predictor trainByGradient(const Perceptron& network, const Examples& examples, int epochs, const Training& training)
{
    constexpr double learningRate = 0.03;
    Vector weights = Random(training.seed).point(network.hiddenWeights(), 1);
    weights.resize(network.weights());
    Vector firstMoment(weights.size());
    Vector secondMoment(weights.size());
    Batch batch(network, examples, training.penalty);
    for (int epoch = 1; epoch <= epochs && training.progress(1.0 * epoch / epochs) == Proceed::Continue; ++epoch) {
        const Vector slopes = batch.gradient(weights);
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
    Batch batch(network, examples, training.penalty);
    const auto loss = [&batch](const Vector& weights) { return batch.loss(weights); };
    return predictorOf(network,
                       trainer({.loss = loss, .weights = network.weights(), .generations = generations}, training));
}

Predictor trainExtreme(const Perceptron& network, const Examples& examples, int generations, const Training& training)
{
    Batch batch(network, examples, training.penalty);
    const auto loss = [&](const Vector& weights) {
        return batch.leastRidgeLoss(weights) + 0.1 * training.penalty * dot(weights, weights);
    };
    const Vector best =
        particleSwarm({.loss = loss, .weights = network.hiddenWeights(), .generations = generations}, training);
    return ridgeOn([network, best](const Vector& input) { return network.hidden(best, input); }, examples,
                   training.penalty);
}

} // namespace plateau
