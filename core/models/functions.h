#pragma once

#include "core/models/jet.h"

#include <algorithm>
#include <numbers>

/// The functions that a model's formulas may use, each for double and for Jet.
namespace plateau {

using std::exp, std::expm1, std::log, std::log1p;

/// ln(1 + e^x), without overflow.
inline double softplus(double x)
{
    return std::max(x, 0.0) + log1p(exp(-std::abs(x)));
}

/// ln(1 - e^x) for x <= 0, accurate at both ends.
inline double log1mexp(double x)
{
    return x > -std::numbers::ln2 ? log(-expm1(x)) : log1p(-exp(x));
}

/// ln(1 + x) - x, accurate where the two nearly cancel.
double log1pmx(double x);

/// ln k!
double logFactorial(double k);

inline Jet exp(const Jet& x)
{
    const double e = exp(x.value);
    return chain(x, e, e, e);
}

inline Jet expm1(const Jet& x)
{
    const double e = exp(x.value);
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
    const double small = exp(-std::abs(x.value));
    const double share = 1 / (1 + small);
    return chain(x, std::max(x.value, 0.0) + log1p(small), x.value > 0 ? share : small * share, small * share * share);
}

inline Jet log1mexp(const Jet& x)
{
    const double slope = -1 / expm1(-x.value);
    return chain(x, log1mexp(x.value), slope, slope - slope * slope);
}

inline Jet log1pmx(const Jet& x)
{
    const double inverse = 1 / (1 + x.value);
    return chain(x, log1pmx(x.value), -x.value * inverse, -inverse * inverse);
}

} // namespace plateau
