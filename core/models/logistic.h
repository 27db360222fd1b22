#pragma once

#include "core/models/growth_model.h"

namespace plateau {

/// m(t) = a / (1 + b e^(-ct)), which starts at a / (1 + b).
struct Logistic : GrowthDefaults {
    static constexpr bool startsAtZero = false;

    static ModelInfo info()
    {
        return {"logistic",
                Text::tr("Logistic"),
                ModelFamily::Distribution,
                Text::tr("An S-shaped curve that is steepest when half of the faults are found. It is standard in "
                         "Japanese practice, and does not start at zero."),
                Text::verbatim("m(t) = a / (1 + b exp(−ct))"),
                Text(),
                Text::verbatim("Verhulst")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::inflection("b", Text::tr("faults hidden at the start, for each that is taken as found")),
                Parameter::rate("c", Text::tr("rate at which a hidden fault is found, at full speed"))};
    }

    static std::vector<Estimate> derived(std::span<const double> values)
    {
        return {headStart(values[0] / (1 + values[1]))};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        return -softplus(p[1] * t - log(p[0]));
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return log(p[1]) - softplus(log(p[0]) - p[1] * t) + logSurvival(t, p);
    }
};

} // namespace plateau
