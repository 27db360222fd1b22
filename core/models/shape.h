#pragma once

#include "core/models/functions.h"
#include "core/models/parameter.h"

namespace plateau {

/// The parameters that shape a curve: all of a model's but the first, which sets its size.
template <typename Real>
using Shape = std::array<Real, Jet::variables>;

/// The parameter's value at a coordinate of the search. For a Location, before it is multiplied by its spread.
template <typename Real>
Real valueAt(const Parameter& parameter, const Real& x)
{
    if (parameter.domain == Domain::Share)
        return exp(-exp(x));
    return parameter.domain == Domain::Positive ? exp(x) : x;
}

} // namespace plateau
