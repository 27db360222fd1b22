#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// Every hidden fault is found at the same rate b.
struct GoelOkumoto : GrowthDefaults {
    static ModelInfo info()
    {
        return {"goel-okumoto",
                Text::tr("Goel-Okumoto"),
                ModelFamily::Classic,
                Text::tr("Every fault is equally easy to find, so failures slow down from the first day."),
                Text::verbatim("m(t) = a (1 − exp(−bt))"),
                Text::verbatim("Goel, Okumoto (1979)"),
                Text::verbatim("Musa basic, Schneidewind, exponential")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::rate("b", Text::tr("rate at which a hidden fault is found"))};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return -p[0] * t;
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return log(p[0]) - p[0] * t;
    }
};

} // namespace plateau
