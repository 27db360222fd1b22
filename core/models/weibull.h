#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// The rate per hidden fault is a power of time.
struct Weibull : GrowthDefaults {
    static ModelInfo info()
    {
        return {"weibull",
                Text::tr("Weibull"),
                ModelFamily::Classic,
                Text::tr("Faults get steadily easier, or steadily harder, to find as testing goes on."),
                Text::verbatim("m(t) = a (1 − exp(−(t/scale)^shape))"),
                Text::tr("the generalised Goel model"),
                Text::verbatim("Rayleigh (shape = 2)")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::scale("scale", Text::tr("time by which 63% of the faults are found")),
                Parameter::shape("shape", Text::tr("below 1, a burst at the start; above 1, a slow start"))};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return -exp(capped(logPower(t, p[0], p[1]), 300));
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        const Real logZ = capped(logPower(t, p[0], p[1]), 300);
        return log(p[1]) - log(t) + logZ - exp(logZ);
    }
};

} // namespace plateau
