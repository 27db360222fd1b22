#pragma once

#include "core/models/curve.h"

#include <memory>
#include <vector>

namespace plateau {

/// The same curve with its total withheld, so that nothing downstream can use it.
std::shared_ptr<const Curve> withoutTotal(std::shared_ptr<const Curve> curve);

/// The middle one of these curves, with all of them as its outcomes. None has outcomes of its own.
std::shared_ptr<const Curve> middleOf(std::vector<std::shared_ptr<const Curve>> outcomes);

/// A curve that begins at time `start`, on top of the failures that came before.
std::shared_ptr<const Curve> startingAt(double start, double failuresBefore, std::shared_ptr<const Curve> curve);

} // namespace plateau
