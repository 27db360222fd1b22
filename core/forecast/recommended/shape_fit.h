#pragma once

#include <array>

namespace plateau {

inline constexpr std::size_t shapeSlices = 24;

/// What the Weibull and log-logistic growth curves say, averaged over their shapes by how well each fits.
struct ShapeFit {
    /// ln of the faults left over the failures seen.
    double logLeft = 0;
    /// The best curve's deviance per slice: about 1 if the failures scatter around it as Poisson counts do.
    double misfit = 0;
};

/// From the failures in equal slices of one stretch, oldest first. There are some.
ShapeFit fitShapes(const std::array<double, shapeSlices>& slices);

} // namespace plateau
