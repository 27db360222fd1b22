#include "core/forecast/recommended/future_rates.h"

#include <algorithm>
#include <cmath>

namespace plateau {

FutureRates::FutureRates(const TrainedForecast& trained, const Features& features, TrendNow trend)
    : m_test(staysLevel(features, trend) ? trained.tests.levelFanFor(features) : trained.tests.fanFor(features)),
      m_tracker(trained.trackers.fanFor(features)),
      m_trackerShare(features.trackerShare),
      m_nearFuture(features.nearFuture),
      m_trend(trend)
{}

std::vector<Point> FutureRates::at(double deviate) const
{
    static const std::vector<FanNode> nodes = fanNodes(160);
    const FadingRate ofTest = m_test.outcomeAt(deviate);
    const FanSpline ofTracker = m_tracker.logRateAt(deviate);
    std::vector<Point> rates;
    rates.reserve(nodes.size());
    for (const FanNode& node : nodes) {
        double logRate = m_trackerShare * node.valueOf(ofTracker);
        if (m_trackerShare < 1)
            logRate += (1 - m_trackerShare) * ofTest.logAt(node.ahead);
        rates.push_back({node.ahead, std::exp(logRate)});
    }
    return m_trend == TrendNow::Slowing ? withoutRise(std::move(rates), m_nearFuture) : rates;
}

double FutureRates::failuresBy(double ahead, double deviate) const
{
    const std::vector<Point> rates = at(deviate);
    double failures = 0;
    for (std::size_t i = 1; i < rates.size() && rates[i - 1].time < ahead; ++i) {
        const double step = rates[i].time - rates[i - 1].time;
        const double share = std::min((ahead - rates[i - 1].time) / step, 1.0);
        failures += step * share * std::lerp(rates[i - 1].value, rates[i].value, share / 2);
    }
    return failures;
}

bool staysLevel(const Features& features, TrendNow trend)
{
    return features.isOfRunningSystem && trend != TrendNow::Slowing;
}

std::vector<Point> withoutRise(std::vector<Point> rates, double until)
{
    // Isotonic regression by pooling adjacent violators. Each point weighs as much as the time that it stands for.
    struct Pool {
        std::size_t first = 0;
        double time = 0;
        double rate = 0;
    };
    std::vector<Pool> pools;
    std::size_t pooled = 0;
    for (; pooled + 1 < rates.size() && rates[pooled].time < until; ++pooled) {
        const double before = rates[std::max<std::size_t>(pooled, 1) - 1].time;
        Pool pool{pooled, (rates[pooled + 1].time - before) / 2, rates[pooled].value};
        for (; !pools.empty() && pools.back().rate < pool.rate; pools.pop_back()) {
            const Pool& last = pools.back();
            const double time = last.time + pool.time;
            pool = {last.first, time, std::lerp(last.rate, pool.rate, pool.time / time)};
        }
        pools.push_back(pool);
    }
    for (; !pools.empty(); pools.pop_back()) {
        while (pooled > pools.back().first)
            rates[--pooled].value = pools.back().rate;
    }
    for (std::size_t i = 1; i < rates.size(); ++i)
        rates[i].value = std::min(rates[i].value, rates[i - 1].value);
    return rates;
}

} // namespace plateau
