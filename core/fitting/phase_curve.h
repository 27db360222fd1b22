#pragma once

#include "core/fitting/fit.h"

namespace plateau {

/// Each phase goes on from where the one before ended, and the last goes on for ever. The curve has a total if the last
/// one has.
std::shared_ptr<const Curve> phaseCurve(std::vector<Phase> phases);

} // namespace plateau
