#pragma once

#include "core/forecast/recommended/known_past.h"

#include <array>

namespace plateau {

inline constexpr std::size_t ownFeatureCount = 12;
inline constexpr std::size_t productFeatureCount = 16;
inline constexpr std::size_t precedentFeatureCount = 10;
inline constexpr std::size_t featureCount = ownFeatureCount + productFeatureCount + precedentFeatureCount;

/// The past as a network sees it, in training and in use. Trained numbers fit one set of features only, so any
/// change to them needs a new `trainedFormat`.
struct Features {
    /// The series' own; its place among the product's releases; and how its precedents went on. 0 where there are none.
    std::array<float, featureCount> values{};
    /// ln of the recent rate, in failures per span. The network's answer is relative to it.
    double logRecentRate = 0;
    /// Failures per span as they have very lately been seen, taken on the low side. May be 0.
    double latestRate = 0;
    /// From 0 for a planned test to 1 for a release, or a product of some years: the say of the networks for trackers.
    double trackerShare = 0;

    bool isLikeTracker() const { return trackerShare >= 0.5; }
};

Features featuresOf(const KnownPast& past);

} // namespace plateau
