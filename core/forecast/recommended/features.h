#pragma once

#include "core/forecast/recommended/known_past.h"

#include <array>

namespace plateau {

inline constexpr std::size_t ownFeatureCount = 12;
inline constexpr std::size_t productFeatureCount = 16;
inline constexpr std::size_t precedentFeatureCount = 10;
inline constexpr std::size_t featureCount = ownFeatureCount + productFeatureCount + precedentFeatureCount;

inline constexpr std::size_t regressorCount = 9;
using Regressors = std::array<double, regressorCount>;

/// What the growth curves say of the series.
struct CurveEvidence {
    /// Their weight in the forecast for a test, from 0 to 1.
    double weight = 0;
    /// ln of their rate now, in failures per span, and of the faults that they leave.
    double logRate = 0;
    double logLeft = 0;
};

/// The past as the forecast sees it, in training and in use. Trained numbers fit one set of features only, so any
/// change to them needs a new `trainedFormat`.
struct Features {
    /// The input of the networks for trackers: the series' own features, its place among the product's releases, and
    /// how its precedents went on. They are 0 where there are none.
    std::array<float, featureCount> values{};
    /// The few of them that the regressions for tests go by.
    Regressors regressors{};
    CurveEvidence curves;
    /// ln of the recent rate, in failures per span. The answers of the networks and regressions are relative to it.
    double logRecentRate = 0;
    /// From 0 for a planned test to 1 for a release, or a product of some years: the say of the networks for trackers.
    double trackerShare = 0;
    /// The time ahead that most decisions are about, in spans.
    double nearFuture = 0;
    bool isOfRunningSystem = false;

    bool isLikeTracker() const { return trackerShare >= 0.5; }
};

Features featuresOf(const KnownPast& past);

} // namespace plateau
