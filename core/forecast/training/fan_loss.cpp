#include "core/forecast/training/fan_loss.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::size_t lossSteps = 40;
constexpr double intervalWeight = 0.2;
constexpr float bendPrice = 0.003F;

/// The failures expected along one curve of the fan, and the way back from them to its spline.
class RunningCount {
public:
    /// Integrates the rate only as far as `reach`.
    RunningCount(const FanSpline& logRate, double reach)
    {
        m_rates[0] = std::exp(nodes()[0].valueOf(logRate));
        for (; m_last < lossSteps && nodes()[m_last].ahead < reach; ++m_last) {
            m_rates[m_last + 1] = std::exp(std::min(nodes()[m_last + 1].valueOf(logRate), 40.0F));
            m_sums[m_last + 1] = m_sums[m_last] + widthOf(m_last) * (m_rates[m_last] + m_rates[m_last + 1]) / 2;
        }
    }

    /// A step of the nodes, and the share of it that has passed.
    struct Place {
        std::size_t step = 0;
        double share = 0;
    };

    static Place placeOf(double ahead)
    {
        const auto next = std::ranges::lower_bound(nodes().begin() + 1, nodes().end() - 1, ahead, {}, &FanNode::ahead);
        const auto step = static_cast<std::size_t>(next - nodes().begin() - 1);
        return {step, (ahead - nodes()[step].ahead) / widthOf(step)};
    }

    double at(Place place) const
    {
        const double rise = m_rates[place.step + 1] - m_rates[place.step];
        return m_sums[place.step] + widthOf(place.step) * place.share * (m_rates[place.step] + rise * place.share / 2)
               + 1e-9;
    }

    /// Notes the slope of the loss by the count at a place.
    void addSlope(Place place, double slope)
    {
        const double width = widthOf(place.step) * place.share;
        m_bySum[place.step] += slope;
        m_byRate[place.step] += slope * width * (1 - place.share / 2);
        m_byRate[place.step + 1] += slope * width * place.share / 2;
    }

    FanSpline gradient() const
    {
        FanSpline bySpline{};
        double later = 0;
        for (std::size_t i = m_last + 1; i-- > 0;) {
            double byRate = m_byRate[i] + (i < lossSteps ? later * widthOf(i) / 2 : 0);
            later += m_bySum[i];
            byRate += i > 0 ? later * widthOf(i - 1) / 2 : 0;
            const FanNode& node = nodes()[i];
            for (std::size_t j = 0; j < node.weights.size(); ++j)
                bySpline[node.first + j] += static_cast<float>(byRate * m_rates[i]) * node.weights[j];
        }
        return bySpline;
    }

private:
    static const std::vector<FanNode>& nodes()
    {
        static const std::vector<FanNode> all = fanNodes(lossSteps);
        return all;
    }
    static double widthOf(std::size_t step) { return nodes()[step + 1].ahead - nodes()[step].ahead; }

    std::size_t m_last = 0;
    std::array<double, lossSteps + 1> m_rates{};
    std::array<double, lossSteps + 1> m_sums{};
    std::array<double, lossSteps + 1> m_bySum{};
    std::array<double, lossSteps + 1> m_byRate{};
};

/// Adds the price of the differences between neighbours among `count` outputs.
void addBends(const NetworkOutput& output, std::size_t first, std::size_t count, FanLoss& loss)
{
    for (std::size_t i = first + 1; i < first + count; ++i) {
        const float bend = output[i] - output[i - 1];
        loss.value += bendPrice * bend * bend;
        loss.gradient[i] += 2 * bendPrice * bend;
        loss.gradient[i - 1] -= 2 * bendPrice * bend;
    }
}

} // namespace

RangeEnd rangeEndOf(double median, double end, double side)
{
    constexpr double noise = 0.82;
    const double middle = std::sqrt(median);
    const double outer = std::sqrt(end);
    const double distance = std::sqrt((outer - middle) * (outer - middle) + noise * noise);
    const double root = std::max(middle + side * distance, 0.0);
    const double count = root * root - 0.4;
    if (count <= 0)
        return {};
    const double byRoot = 2 * root / (1 + count);
    const double byOuter = side * (outer - middle) / distance;
    return {std::log1p(count), byRoot * (1 - byOuter) / (2 * middle), byRoot * byOuter / (2 * outer)};
}

FanLoss lossOf(const NetworkOutput& output, const CutExample& example)
{
    const RateFan fan = fanOf(output, example.features.logRecentRate);
    const double reach = std::ranges::max(example.sequels, {}, &Sequel::ahead).ahead;
    RunningCount median(fan.median, reach);
    std::array ends{RunningCount(fan.logRateAt(-rangeEndDeviate), reach),
                    RunningCount(fan.logRateAt(rangeEndDeviate), reach)};

    FanLoss loss;
    for (const Sequel& sequel : example.sequels) {
        const RunningCount::Place place = RunningCount::placeOf(sequel.ahead);
        const double actual = std::log1p(sequel.failures);
        const double expected = median.at(place);
        const double miss = std::log1p(expected) - actual;
        loss.value += sequel.weight * std::abs(miss);
        median.addSlope(place, std::copysign(sequel.weight, miss) / (1 + expected));
        for (std::size_t i = 0; i < ends.size(); ++i) {
            const double side = i == 0 ? -1 : 1;
            const RangeEnd end = rangeEndOf(expected, ends[i].at(place), side);
            const double beyond = std::max(side * (actual - end.value), 0.0);
            const double weight = intervalWeight * sequel.weight;
            loss.value += weight * (side * end.value + sequel.missPrice * beyond);
            const double slope = weight * side * (beyond > 0 ? 1 - sequel.missPrice : 1);
            median.addSlope(place, slope * end.byMedian);
            ends[i].addSlope(place, slope * end.byEnd);
        }
    }

    const FanSpline byMedian = median.gradient();
    const FanSpline byLow = ends[0].gradient();
    const FanSpline byHigh = ends[1].gradient();
    const auto bySpread = [](float spread) { return rangeEndDeviate * spread * (1 - spread / widestSpread); };
    float byLevel = 0;
    for (std::size_t i = fanCoefficients; i-- > 0;) {
        byLevel += byMedian[i] + byLow[i] + byHigh[i];
        loss.gradient[i] = byLevel;
        loss.gradient[fanCoefficients + i] = -byLow[i] * bySpread(fan.below[i]);
        loss.gradient[2 * fanCoefficients + i] = byHigh[i] * bySpread(fan.above[i]);
    }
    addBends(output, 1, fanCoefficients - 1, loss);
    addBends(output, fanCoefficients, fanCoefficients, loss);
    addBends(output, 2 * fanCoefficients, fanCoefficients, loss);
    // The rate starts out level, since no history says what it does within its first moments.
    loss.value += 10 * bendPrice * output[1] * output[1];
    loss.gradient[1] += 20 * bendPrice * output[1];
    return loss;
}

} // namespace plateau
