#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// The rate per hidden fault rises along a logistic curve, b / (1 + beta e^(-bt)).
struct InflectionS : GrowthDefaults {
    static ModelInfo info()
    {
        return {"inflection-s",
                Text::tr("Inflection S"),
                ModelFamily::Classic,
                Text::tr("Some faults hide others, and testers learn, so finding speeds up before it slows."),
                Text::verbatim("m(t) = a (1 − exp(−bt)) / (1 + beta exp(−bt))"),
                Text::verbatim("Ohba (1984)"),
                Text::verbatim("Ohba S-shaped, truncated logistic")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::rate("b", Text::tr("rate at which a hidden fault is found, at full speed")),
                Parameter::inflection("beta", Text::tr("how slow the start is; 0 for no slow start"))
                    .whenSmall(Text::tr("the Goel-Okumoto model"))
                    .whenLarge(Text::tr("a plain logistic curve"))};
    }

    /// S = (1 + beta) / (beta + e^(bt)) = 1 / (1 + (e^(bt) - 1) / (1 + beta)).
    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        const Real bt = p[0] * t;
        return -softplus(bt + log1mexp(-bt) - log1p(p[1]));
    }

    template <typename Real>
    static Real logRatePerFault(double t, const Shape<Real>& p)
    {
        return log(p[0]) - softplus(log(p[1]) - p[0] * t);
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return logRatePerFault(t, p) + logSurvival(t, p);
    }
};

} // namespace plateau
