#include "core/forecast/training/descent.h"

#include "core/forecast/training/fan_loss.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int cutsPerBatch = 64;
constexpr float firstStepSize = 0.006F;

Network randomNetwork(Random& random)
{
    Network network;
    for (NetworkLayer& row : network.toHidden) {
        for (float& weight : row)
            weight = static_cast<float>(random.uniform(-0.15, 0.15));
    }
    return network;
}

void addGradient(const Network& network, const NetworkInput& input, const CutExample& example, Network& gradient)
{
    const NetworkLayer hidden = network.hiddenFor(input);
    const NetworkOutput byOutput = lossOf(network.outputFor(hidden), example).gradient;
    NetworkLayer byHidden{};
    for (std::size_t i = 0; i <= hiddenUnits; ++i) {
        const float unit = i < hiddenUnits ? hidden[i] : 1;
        for (std::size_t j = 0; j < networkOutputs; ++j)
            gradient.toOutput[i][j] += unit * byOutput[j];
    }
    for (std::size_t j = 0; j < networkOutputs; ++j) {
        for (std::size_t i = 0; i < hiddenUnits; ++i)
            byHidden[i] += network.toOutput[i][j] * byOutput[j];
    }
    for (std::size_t i = 0; i < hiddenUnits; ++i) {
        const float room = std::max(1 - hidden[i] * hidden[i], 0.0F);
        byHidden[i] *= room * std::sqrt(room);
    }
    for (std::size_t i = 0; i <= featureCount; ++i) {
        const float value = i < featureCount ? input[i] : 1;
        for (std::size_t j = 0; j < hiddenUnits; ++j)
            gradient.toHidden[i][j] += value * byHidden[j];
    }
}

void shrinkSpreadWeights(Network& network, float factor)
{
    for (std::size_t i = 0; i < hiddenUnits; ++i) {
        for (std::size_t j = fanCoefficients; j < networkOutputs; ++j)
            network.toOutput[i][j] *= factor;
    }
}

/// Kingma and Ba's method, with the weight decay kept apart from the gradient.
class AdamState {
public:
    explicit AdamState(float weightDecay) : m_weightDecay(weightDecay) {}

    void update(Network& network, const Network& gradient, float stepSize)
    {
        m_meanBias *= meanMemory;
        m_squareBias *= squareMemory;
        updateLayer(network.toHidden, gradient.toHidden, m_means.toHidden, m_squares.toHidden, stepSize);
        updateLayer(network.toOutput, gradient.toOutput, m_means.toOutput, m_squares.toOutput, stepSize);
    }

private:
    static constexpr float meanMemory = 0.9F;
    static constexpr float squareMemory = 0.99F;

    template <typename Layer>
    void updateLayer(Layer& weights, const Layer& gradient, Layer& means, Layer& squares, float stepSize) const
    {
        const float correction = std::sqrt(1 - static_cast<float>(m_squareBias)) / (1 - static_cast<float>(m_meanBias));
        for (std::size_t i = 0; i < weights.size(); ++i) {
            const float decay = i + 1 < weights.size() ? m_weightDecay : 0;
            for (std::size_t j = 0; j < weights[i].size(); ++j) {
                means[i][j] += (1 - meanMemory) * (gradient[i][j] - means[i][j]);
                squares[i][j] += (1 - squareMemory) * (gradient[i][j] * gradient[i][j] - squares[i][j]);
                weights[i][j] -=
                    stepSize * (correction * means[i][j] / (std::sqrt(squares[i][j]) + 1e-4F) + decay * weights[i][j]);
            }
        }
    }

    float m_weightDecay;
    Network m_means;
    Network m_squares;
    double m_meanBias = 1;
    double m_squareBias = 1;
};

} // namespace

FeatureScales scalesOf(const std::vector<const CutExample*>& examples)
{
    FeatureScales scales;
    scales.least = examples.front()->features.values;
    scales.most = scales.least;
    const auto count = static_cast<double>(examples.size());
    for (std::size_t i = 0; i < featureCount; ++i) {
        double sum = 0;
        double squares = 0;
        for (const CutExample* example : examples) {
            const float value = example->features.values[i];
            sum += value;
            squares += static_cast<double>(value) * value;
            scales.least[i] = std::min(scales.least[i], value);
            scales.most[i] = std::max(scales.most[i], value);
        }
        scales.mean[i] = static_cast<float>(sum / count);
        scales.deviation[i] =
            static_cast<float>(std::sqrt(std::max(squares / count - sum * sum / count / count, 0.01)));
    }
    return scales;
}

Network trainNetwork(const std::vector<const CutExample*>& examples, const FeatureScales& scales,
                     const TrainingRecipe& recipe, std::uint64_t seed)
{
    Random random(seed);
    Network network = randomNetwork(random);
    std::vector<float> noise(4096 + featureCount);
    for (float& value : noise)
        value = recipe.inputNoise * static_cast<float>(random.normal());
    AdamState adam(recipe.weightDecay);
    for (int step = 0; step < recipe.steps; ++step) {
        Network gradient;
        for (int i = 0; i < cutsPerBatch; ++i) {
            const CutExample& example = *examples[random.below(examples.size())];
            NetworkInput input = scales.inputFor(example.features);
            const std::size_t offset = random.below(noise.size() - featureCount);
            for (std::size_t j = 0; j < featureCount; ++j)
                input[j] += noise[offset + j];
            addGradient(network, input, example, gradient);
        }
        const float stepSize = firstStepSize * (1 - static_cast<float>(step) / static_cast<float>(recipe.steps));
        adam.update(network, gradient, stepSize);
        shrinkSpreadWeights(network, 1 - stepSize * recipe.spreadDecay);
    }
    return network;
}

} // namespace plateau
