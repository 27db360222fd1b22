#pragma once

#include "core/forecast/recommended/future_rates.h"

namespace plateau {

/// What a forecast rests on. Each is the share that it has in how far the forecast for the next span moves, when
/// each source in turn has a quarter more failures. They add up to 1.
struct SourceShares {
    /// The series' own failures in the last quarter of the span, and before it.
    double recent = 0;
    double overall = 0;
    /// What the export's other releases, and the earlier data sets, found from this age on.
    double releases = 0;
    double earlier = 0;
};

SourceShares sourceSharesOf(const TrainedForecast& trained, const KnownPast& past, TrendNow trend);

/// The same in plain words, and whether the data are unlike those of training.
std::vector<Text> groundsInWords(const TrainedForecast& trained, const KnownPast& past, const Features& features,
                                 TrendNow trend);

/// Says that these data sets were used.
Text noteOnEarlier(const std::vector<std::string>& names);

} // namespace plateau
