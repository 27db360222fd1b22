#pragma once

#include "core/models/growth_model.h"

#include <algorithm>

namespace plateau {

/// Every hidden fault is found at rate r1 up to tau, and at r2 after it. The formulas are not smooth in tau, so it
/// is always held while the rest is searched.
struct ChangePoint : GrowthDefaults {
    static ModelInfo info()
    {
        return {"change-point",
                Text::tr("Change point"),
                ModelFamily::Effort,
                Text::tr("Faults are found at one rate until something changes, such as a tool or the team, and at "
                         "another after it."),
                Text::verbatim("m(t) = a (1 − exp(−r1 min(t, tau) − r2 max(t − tau, 0)))"),
                Text::verbatim("Huang, Lyu (2005)")};
    }

    static std::vector<Parameter> parameters()
    {
        return {Parameter::rate("r1", Text::tr("rate at which a hidden fault is found before the change")),
                Parameter::rate("r2", Text::tr("that rate after the change")),
                Parameter::instant("tau", Text::tr("time of the change"))};
    }

    template <typename Real>
    static Real logSurvival(double t, const Shape<Real>& p)
    {
        const double tau = valueOf(p[2]);
        return -p[0] * std::min(t, tau) - p[1] * std::max(t - tau, 0.0);
    }

    template <typename Real>
    static Real logDensity(double t, const Shape<Real>& p)
    {
        return choose(t <= valueOf(p[2]), log(p[0]), log(p[1])) + logSurvival(t, p);
    }
};

} // namespace plateau
