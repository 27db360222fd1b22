#pragma once

#include "core/data/base/text.h"
#include "core/forecast/recommended/network.h"
#include "core/forecast/recommended/test_fan.h"

#include <variant>

namespace plateau {

/// Rises with any change to the features, the networks or the regressions.
inline constexpr int trainedFormat = 2;

/// The result of training.
struct TrainedForecast {
    /// These networks forecast releases, and products of some years. They are trained on exports.
    NetworkEnsemble trackers;
    /// This regression forecasts everything else. It is trained on planned tests.
    TestRegression tests;
};

/// Numbers with commas between, and comments: a file to read, and a list for the compiler too.
std::string toText(const TrainedForecast& trained);
/// Returns the forecast, or the reason why the text is not one.
std::variant<TrainedForecast, Text> trainedForecastFrom(std::string_view text);

const TrainedForecast& shippedForecast();
/// The shipped one, unless it has been replaced.
const TrainedForecast& forecastInUse();
/// Only while nothing is being fitted, such as when the program starts. Absent for the shipped one.
void useTrainedForecast(std::optional<TrainedForecast> trained);

} // namespace plateau
