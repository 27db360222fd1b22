#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// m(t) = a b^(c^t), which starts at a b. With y = ln(-ln b) + t ln c, the share found is exp(-e^y).
struct Gompertz : GrowthDefaults {
    static constexpr bool startsAtZero = false;

    static ModelInfo info()
    {
        return {"gompertz", Text::tr("Gompertz"), ModelFamily::Distribution,
                Text::tr("An S-shaped curve that is steepest when 37% of the faults are found. It is standard in "
                         "Japanese practice, and does not start at zero."),
                Text::verbatim("m(t) = a b^(c^t)")};
    }

    static std::vector<Parameter> parameters()
    {
        // Beyond e^6.5, a share exp(-e^x) underflows.
        return {{"b",
                 Text::tr("share of the faults that the curve takes as found at the start"),
                 Dimension::None,
                 Domain::Share,
                 -14,
                 6.5,
                 {-2, -0.5, 0.5, 1.2, 2, 3, 4.5, 6}},
                {"c",
                 Text::tr("the smaller, the sooner the curve levels off"),
                 Dimension::PowerOfTime,
                 Domain::Share,
                 -14,
                 6.5,
                 {-3, -1, 0, 0.8, 1.6, 2.4, 3.4, 5}}};
    }

    static std::vector<Estimate> derived(std::span<const double> values) { return {headStart(values[0] * values[1])}; }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return logGumbelTail(log(-log(p[0])) + log(p[1]) * t);
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        const Real y = log(-log(p[0])) + log(p[1]) * t;
        return y - exp(y) + log(-log(p[1]));
    }
};

} // namespace plateau
