#pragma once

#include "core/learning/regression.h"

/// A network with no hidden layer: each input is expanded into the Chebyshev polynomials of its tanh.
namespace plateau {

Predictor trainFunctionalLink(const Examples& examples, int degree, const Training& training);
Predictor trainFunctionalLinkBySwarm(const Examples& examples, int degree, int generations, const Training& training);

} // namespace plateau
