#include "core/models/functions.h"

#include <boost/math/special_functions/digamma.hpp>
#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/trigamma.hpp>

namespace plateau {

const double leastExponent = -700;
namespace {

namespace policies = boost::math::policies;

/// Answers like <cmath>, with infinity or NaN in place of an exception.
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::pole_error<policies::ignore_error>,
                     policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::promote_double<false>>;

} // namespace

double logGamma(double x) noexcept
{
    // std::lgamma writes to a global, so it is not safe on several threads.
    return boost::math::lgamma(x, Quiet());
}

double digamma(double x) noexcept
{
    return boost::math::digamma(x, Quiet());
}

double trigamma(double x) noexcept
{
    return boost::math::trigamma(x, Quiet());
}

double logGammaTail(double shape, double x)
{
    if (x < shape)
        return log1p(-boost::math::gamma_p(shape, x, Quiet()));
    if (x < 600 + 2 * shape)
        return log(boost::math::gamma_q(shape, x, Quiet()));
    // Q would underflow: its asymptotic series.
    double sum = 1;
    double term = 1;
    for (int i = 1; i < 20; ++i)
        sum += term *= (shape - i) / x;
    return (shape - 1) * log(x) - x - logGamma(shape) + log(sum);
}

Jet logGammaTail(const Jet& shape, const Jet& x)
{
    const double k = shape.value;
    const double tail = logGammaTail(k, x.value);
    // The derivatives by the shape have no closed form, so they are central differences.
    const double h = 1e-4 * std::min(k, 1.0);
    const double above = logGammaTail(k + h, x.value);
    const double below = logGammaTail(k - h, x.value);
    const double byShape = (above - below) / (2 * h);
    const double logX = log(x.value);
    const double hazard = exp((k - 1) * logX - x.value - logGamma(k) - tail);

    const Jet dk = shape - k;
    const Jet dx = x - x.value;
    return chain(dk, tail, byShape, (above - 2 * tail + below) / (h * h))
           + chain(dx, 0, -hazard, -hazard * ((k - 1) / x.value - 1 + hazard))
           - hazard * (logX - digamma(k) - byShape) * dk * dx;
}

} // namespace plateau
