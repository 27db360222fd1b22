#pragma once

#include "core/forecast/recommended/features.h"

namespace plateau {

/// An earlier release or data set that has been as old as the series is now, and shows what came next.
struct Precedent {
    const std::string* name = nullptr;
    const History* history = nullptr;
    /// On its own clock: the moment that matches now, and the last that is known.
    double matchingNow = 0;
    double end = 0;
};

/// The earlier data sets that the user named, and then the last few releases before the chosen one.
std::vector<Precedent> precedentsOf(const KnownPast& past);

/// How they went on from this age, with more weight on those that have been like the series so far.
std::array<double, precedentFeatureCount> precedentFeatures(const KnownPast& past);

/// For a chart: the earlier data sets, and the last three releases, each moved to the series' own clock.
std::vector<NamedHistory> precedentsBeside(const Series& series);

} // namespace plateau
