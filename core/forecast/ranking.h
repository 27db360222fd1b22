#pragma once

#include "core/forecast/catalogue.h"

namespace plateau {

/// The measure by which fits of one method are compared: `aic` or `aicLse`.
const MeasureInfo& rankingMeasure(FitMethod method);

/// Best first. A fit that gives a total comes before one that does not, whatever their scores.
std::vector<ModelFit> ranked(std::vector<ModelFit> fits);

} // namespace plateau
