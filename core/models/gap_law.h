#pragma once

#include <algorithm>
#include <functional>
#include <span>

namespace plateau {

/// How long a model of gaps waits for the next failure, once some have been found.
struct GapLaw {
    /// -ln of the chance that the gap is longer than this.
    std::function<double(double found, double gap)> hazardOver;
    /// The inverse. Infinite if no failure is left to come.
    std::function<double(double found, double hazard)> gapAt;

    /// A rate below 0 counts as 0.
    template <typename Rate>
    static GapLaw exponential(Rate rateAfter)
    {
        return {[rateAfter](double found, double gap) { return std::max(0.0, rateAfter(found)) * gap; },
                [rateAfter](double found, double hazard) { return hazard / std::max(0.0, rateAfter(found)); }};
    }
};

/// Builds the law from the values of a model's parameters. It is null for a Poisson process.
using GapLawOf = GapLaw (*)(std::span<const double> values);

} // namespace plateau
