#pragma once

#include "core/fitting/fit.h"
#include "core/learning/regression.h"

/// Makes a fitted curve of any regression. The series becomes a run of values: gaps between failures, or rates per
/// period. The regression learns each value from the few before it, and is then fed its own answers.
namespace plateau {

/// A step is a period, or a failure time.
inline constexpr std::size_t fewestStepsToLearn = 10;

struct Learner {
    /// An input is the last `lags` values, newest first, and then the trend. The values and the target are each
    /// value / level − 1, where the level is the recent mean; the trend is ln(level / mean of all values so far).
    std::function<Predictor(const Examples&, const Progress&)> train;
    std::size_t lags = 3;
    /// If there is one, its value stands in for the level, and the regression learns to correct it.
    std::shared_ptr<const Curve> guide = nullptr;
};

/// It has no total, and no measures of fit: a learner can follow the past as closely as it likes.
std::optional<Fit> learn(const Learner& learner, const Series& series, const FitOptions& options,
                         const Progress& progress);

} // namespace plateau
