#pragma once

#include "core/forecast/recommended/test_fan.h"
#include "core/forecast/training/examples.h"

namespace plateau {

/// Fits the 5, 50 and 95% points of ln(1 + failures) by the pinball loss, with a ridge penalty on the standardised
/// slopes. There are examples. The count of histories is left to the caller.
TestRegression regressionOn(const std::vector<const CutExample*>& examples);

} // namespace plateau
