#pragma once

#include "core/models/curve.h"
#include "core/models/shape.h"

#include <memory>

namespace plateau {

/// W(t) = N / (1 + A e^(-alpha kappa t))^(1/kappa): the testing effort spent by time t. Huang and Lyu (2005).
struct LogisticEffort {
    double budget = 1; ///< N
    double lag = 1;    ///< A
    double alpha = 1;
    double kappa = 1;

    /// The parameters are in the order of the members.
    static std::vector<Parameter> parameters();

    /// ln (W / N), from ln A and the product alpha kappa.
    template <typename Real>
    static Real logShare(double t, const Real& logLag, const Real& pace, const Real& kappa)
    {
        return -softplus(logLag - pace * t) / kappa;
    }

    double spent(double t) const;
    /// W*(t) = W(t) - W(0).
    double sinceStart(double t) const { return spent(t) - spent(0); }
    double rate(double t) const;
    /// When effort is spent fastest; negative if that was before testing began.
    double peak() const;
};

/// A curve whose own time is W*(t).
std::shared_ptr<const Curve> onEffort(const LogisticEffort& effort, std::shared_ptr<const Curve> curve);

} // namespace plateau
