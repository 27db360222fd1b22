#pragma once

#include <array>

namespace plateau {

inline constexpr std::size_t shapeSlices = 24;

/// What Weibull, log-logistic, rising and rebounding curves say, averaged over their shapes by how well each fits.
struct ShapeFit {
    /// ln of the rate at the end of the stretch over its mean rate.
    double logRate = 0;
    /// ln of the faults left over the failures seen.
    double logLeft = 0;
    /// The best curve's deviance per degree of freedom: about 1 if the failures scatter around it as Poisson counts do.
    double misfit = 0;
    /// How far the data show that they follow a smooth curve, from 0 to 1. Few failures or few periods cannot show it.
    double closeness = 0;
};

/// Fits the failures in equal slices of one stretch, oldest first. There are some. They were counted in this many
/// periods, which may be fewer than the slices.
ShapeFit fitShapes(const std::array<double, shapeSlices>& slices, double periods);

} // namespace plateau
