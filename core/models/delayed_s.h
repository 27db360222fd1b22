#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// A fault passes two stages, noticed and isolated, each at rate b.
struct DelayedS : GrowthDefaults {
    static ModelInfo info()
    {
        return {"delayed-s",
                Text::tr("Delayed S"),
                ModelFamily::Classic,
                Text::tr("Pinning down a fault takes time, so reports start slowly, peak, and then fade."),
                Text::verbatim("m(t) = a (1 − (1 + bt) exp(−bt))"),
                Text::verbatim("Yamada, Ohba, Osaki (1983)"),
                Text::verbatim("Yamada S-shaped")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::rate("b", Text::tr("rate of noticing, and of isolating, a fault"))};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return log1pmx(p[0] * t);
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return 2 * log(p[0]) + log(t) - p[0] * t;
    }
};

} // namespace plateau
