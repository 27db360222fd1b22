#pragma once

#include "core/forecast/recommended/features.h"

namespace plateau {

/// An earlier release or data set that has been as old as the series is now, and shows what came next.
struct Precedent {
    const std::string* name = nullptr;
    const History* history = nullptr;
    /// The moment that matches now, and the last that is known, both on the precedent's own clock.
    double matchingNow = 0;
    double end = 0;
};

/// The earlier data sets that the user named, and then the last few releases before the chosen one.
std::vector<Precedent> precedentsOf(const KnownPast& past);

/// How the precedents went on from this age, a quarter of a span, one span and four spans ahead. Those that have been
/// like the series so far weigh more. All are 0 without any.
struct PrecedentFeatures {
    /// ln of their rate ahead over their own recent rate.
    std::array<double, 3> change{};
    /// ln of their rate ahead over the recent rate of the series.
    std::array<double, 3> level{};
    /// How much the precedents show of each time ahead, from 0 to 1.
    std::array<double, 3> support{};
    /// ln of their failures by this age over those of the series.
    double size = 0;
};

PrecedentFeatures precedentFeatures(const KnownPast& past);

/// Returns the earlier data sets and the last three releases for a chart, each moved to the series' own clock.
std::vector<NamedHistory> precedentsBeside(const Series& series);

} // namespace plateau
