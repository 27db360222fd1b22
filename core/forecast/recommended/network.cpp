#include "core/forecast/recommended/network.h"

#include <algorithm>
#include <cmath>

namespace plateau {

NetworkLayer Network::hiddenFor(const NetworkInput& input) const
{
    NetworkLayer hidden = toHidden.back();
    for (std::size_t i = 0; i < featureCount; ++i) {
        for (std::size_t j = 0; j < hiddenUnits; ++j)
            hidden[j] += input[i] * toHidden[i][j];
    }
    for (float& unit : hidden)
        unit /= std::sqrt(1 + unit * unit);
    return hidden;
}

NetworkOutput Network::outputFor(const NetworkLayer& hidden) const
{
    NetworkOutput output = toOutput.back();
    for (std::size_t i = 0; i < hiddenUnits; ++i) {
        for (std::size_t j = 0; j < networkOutputs; ++j)
            output[j] += hidden[i] * toOutput[i][j];
    }
    return output;
}

RateFan fanOf(const NetworkOutput& output, double logRecentRate)
{
    const auto spread = [](float value) { return widestSpread / (1 + std::exp(1.5F - value)); };
    RateFan fan;
    auto level = static_cast<float>(logRecentRate);
    for (std::size_t i = 0; i < fanCoefficients; ++i) {
        level += output[i];
        fan.median[i] = level;
        fan.below[i] = spread(output[fanCoefficients + i]);
        fan.above[i] = spread(output[2 * fanCoefficients + i]);
    }
    return fan;
}

NetworkInput FeatureScales::inputFor(const Features& features) const
{
    NetworkInput input{};
    for (std::size_t i = 0; i < featureCount; ++i)
        input[i] = (std::clamp(features.values[i], least[i], most[i]) - mean[i]) / deviation[i];
    return input;
}

RateFan NetworkEnsemble::fanFor(const Features& features) const
{
    const NetworkInput input = scales.inputFor(features);
    NetworkOutput mean{};
    for (const Network& network : networks) {
        const NetworkOutput output = network.outputFor(network.hiddenFor(input));
        for (std::size_t i = 0; i < networkOutputs; ++i)
            mean[i] += output[i] / static_cast<float>(networks.size());
    }
    return fanOf(mean, features.logRecentRate);
}

bool NetworkEnsemble::isUnfamiliar(const Features& features) const
{
    for (std::size_t i = 0; i < featureCount; ++i) {
        const float beyond = std::max(scales.least[i] - features.values[i], features.values[i] - scales.most[i]);
        if (scales.least[i] < scales.most[i] && beyond > scales.deviation[i] / 4)
            return true;
    }
    return false;
}

} // namespace plateau
