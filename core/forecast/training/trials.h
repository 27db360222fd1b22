#pragma once

#include "core/forecast/recommended/future_rates.h"
#include "core/forecast/training/examples.h"

namespace plateau {

/// The kinds of forecast that are scored. docs/forecasting.md says how the cases of each are chosen.
enum class Ground { Tests, FourWeeks, ThirteenWeeks, OneYear, ThreeYears, FaultsLeft };
inline constexpr std::size_t groundCount = 6;

/// A forecast to be made, and what happened.
struct Trial {
    Ground ground = Ground::Tests;
    Features features;
    Sequel sequel;
    /// It shapes the forecast for a tracker only.
    TrendNow trend = TrendNow::Unknown;
};

/// Each is chosen by what was known at its cut, and never by its outcome.
std::vector<Trial> trialsOf(const TrainingHistory& history);
/// The faults left, in simulated tests that have found most of theirs.
std::vector<Trial> simulatedTrials(std::size_t count, Random& random);

/// Sums, over some trials.
struct TrialScore {
    int cases = 0;
    double errors = 0;
    double held = 0;
    /// The cases in which more failures came than the range allows.
    double exceeded = 0;
    double intervalScores = 0;

    TrialScore& operator+=(const TrialScore& other);
};

using TrialScores = std::array<TrialScore, groundCount>;

TrialScores& operator+=(TrialScores& scores, const TrialScores& more);

TrialScores scoresOf(const TrainedForecast& trained, const std::vector<Trial>& trials);

} // namespace plateau
