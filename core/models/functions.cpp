#include "core/models/functions.h"

#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/special_functions/log1p.hpp>

namespace plateau {
namespace {

namespace policies = boost::math::policies;

/// Answers like <cmath>, with infinity or NaN in place of an exception.
using Quiet =
    policies::policy<policies::domain_error<policies::ignore_error>, policies::overflow_error<policies::ignore_error>,
                     policies::evaluation_error<policies::ignore_error>, policies::promote_double<false>>;

} // namespace

double log1pmx(double x)
{
    // Boost sums a series, which is slow where the plain difference has long been accurate.
    return std::abs(x) < 0.01 ? boost::math::log1pmx(x, Quiet()) : log1p(x) - x;
}

double logFactorial(double k)
{
    // std::lgamma writes to a global, so it is not safe on several threads.
    return boost::math::lgamma(k + 1, Quiet());
}

} // namespace plateau
