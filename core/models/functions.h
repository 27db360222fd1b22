#pragma once

#include "core/models/jet.h"
#include "core/models/vector_math.h"

#include <algorithm>
#include <numbers>

/// The functions that a model's formulas may use, each for double and for Jet. They compute both sides of a
/// choice and then pick one, because a loop with a branch around a call cannot be vectorised.
namespace plateau {

using std::exp, std::expm1, std::log, std::log1p;

inline double choose(bool first, double a, double b)
{
    return first ? a : b;
}

inline Jet choose(bool first, const Jet& a, const Jet& b)
{
    Jet y(first ? a.value : b.value);
    for (std::size_t i = 0; i < y.gradient.size(); ++i)
        y.gradient[i] = choose(first, a.gradient[i], b.gradient[i]);
    for (std::size_t k = 0; k < y.hessian.size(); ++k)
        y.hessian[k] = choose(first, a.hessian[k], b.hessian[k]);
    return y;
}

/// -700, out of the compiler's sight. Knowing it, GCC works out exp(-700) ahead, and calls exp on the bare argument.
extern const double leastExponent;

/// The vector routines slow down thirtyfold when they underflow.
inline double withoutUnderflow(double exponent)
{
    return choose(exponent < leastExponent, leastExponent, exponent);
}

/// e^x, or a negligible e^-700 below that.
inline double tinyExp(double x)
{
    return exp(withoutUnderflow(x));
}

/// ln(1 + e^x), without overflow.
inline double softplus(double x)
{
    return choose(x > 0, x, 0) + log1p(tinyExp(-std::abs(x)));
}

/// ln(1 - e^x) for x <= 0, accurate at both ends.
inline double log1mexp(double x)
{
    const double e = tinyExp(x);
    const double rest = -expm1(withoutUnderflow(x));
    // The second term puts back what rounding 1 - e lost.
    return log(rest) + choose(e < 0.5, (1 - rest - e) / rest, 0);
}

/// ln(1 + x) - x, accurate where the two nearly cancel.
inline double log1pmx(double x)
{
    const double series = x * x * (-1.0 / 2 + x * (1.0 / 3 + x * (-1.0 / 4 + x * (1.0 / 5 - x / 6))));
    return choose(std::abs(x) < 1e-3, series, log1p(x) - x);
}

inline constexpr double logRootTwoPi = 0.918938533204672742;

/// ln(1 - Φ(z)), for the standard normal distribution.
inline double logNormalTail(double z)
{
    const double small = 0.5 * std::erfc(choose(std::abs(z) < 36, std::abs(z), 36) / std::numbers::sqrt2);
    const double w = 1 / (z * z);
    // Far out, the tail is the density times an asymptotic series in 1/z².
    const double mills = (1 - w * (1 - 3 * w * (1 - 5 * w * (1 - 7 * w * (1 - 9 * w))))) / z;
    const double logarithm = log(choose(z < 36, choose(z < 0, 1 - small, small), mills));
    return logarithm
           + choose(z < 36, choose(z < 0, (1 - (1 - small) - small) / (1 - small), 0), -z * z / 2 - logRootTwoPi);
}

// These call Boost.Math. `const` lets the compiler lift a call out of a loop.

/// ln Γ(x), and its first two derivatives.
[[gnu::const]] double logGamma(double x) noexcept;
[[gnu::const]] double digamma(double x) noexcept;
[[gnu::const]] double trigamma(double x) noexcept;

/// ln Q(shape, x), the regularised upper incomplete gamma function.
double logGammaTail(double shape, double x);
Jet logGammaTail(const Jet& shape, const Jet& x);

inline Jet exp(const Jet& x)
{
    const double e = exp(x.value);
    return chain(x, e, e, e);
}

inline Jet expm1(const Jet& x)
{
    const double e = tinyExp(x.value);
    return chain(x, expm1(x.value), e, e);
}

inline Jet log(const Jet& x)
{
    const double inverse = 1 / x.value;
    return chain(x, log(x.value), inverse, -inverse * inverse);
}

inline Jet log1p(const Jet& x)
{
    const double inverse = 1 / (1 + x.value);
    return chain(x, log1p(x.value), inverse, -inverse * inverse);
}

inline Jet softplus(const Jet& x)
{
    const double small = tinyExp(-std::abs(x.value));
    const double share = 1 / (1 + small);
    return chain(x, softplus(x.value), choose(x.value > 0, share, small * share), small * share * share);
}

inline Jet log1mexp(const Jet& x)
{
    const double slope = tinyExp(x.value) / expm1(withoutUnderflow(x.value));
    return chain(x, log1mexp(x.value), slope, slope - slope * slope);
}

inline Jet log1pmx(const Jet& x)
{
    const double inverse = 1 / (1 + x.value);
    return chain(x, log1pmx(x.value), -x.value * inverse, -inverse * inverse);
}

inline Jet logNormalTail(const Jet& z)
{
    const double tail = logNormalTail(z.value);
    const double w = 1 / (z.value * z.value);
    // The hazard's excess over z, which the plain form loses far out.
    const double farExcess = (1 - w * (2 - w * (10 - 74 * w))) / z.value;
    const double hazard = tinyExp(choose(z.value < 36, -z.value * z.value / 2 - logRootTwoPi - tail, 0))
                          * choose(z.value < 36, 1, z.value + farExcess);
    const double excess = choose(z.value < 36, hazard - z.value, farExcess);
    return chain(z, tail, -hazard, -hazard * excess);
}

inline Jet logGamma(const Jet& x)
{
    return chain(x, logGamma(x.value), digamma(x.value), trigamma(x.value));
}

/// The result is at most `cap`.
template <typename Real>
Real capped(const Real& x, double cap)
{
    return choose(valueOf(x) < cap, x, Real(cap));
}

/// ln(1 - exp(-e^y)): the upper tail of the Gumbel distribution at -y.
template <typename Real>
Real logGumbelTail(const Real& y)
{
    // Far out it is y to the last digit, where the general form would underflow.
    return choose(valueOf(y) < -40, y, log1mexp(-exp(-capped(-capped(y, 6.5), 40))));
}

} // namespace plateau
