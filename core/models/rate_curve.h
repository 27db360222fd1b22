#pragma once

#include "core/data/series/series.h"
#include "core/models/curve.h"

#include <memory>

namespace plateau {

enum class Beyond { NoFailures, LastRate };

/// A curve given by its intensity, which runs straight from point to point; two points at one time make a jump.
/// `past` runs from 0 to the end of the series, and is scaled so that m(end) is the failures seen. `future` starts
/// there. The curve has a total only if there are no failures beyond it.
std::shared_ptr<const Curve> rateCurve(const Series& series, std::vector<Point> past, const std::vector<Point>& future,
                                       Beyond beyond);

} // namespace plateau
