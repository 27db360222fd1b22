#pragma once

#include "core/forecast/catalogue.h"

namespace plateau {

/// The measure by which fits of one method are compared: `aic` or `aicLse`.
const MeasureInfo& rankingMeasure(FitMethod method);

/// Best first. An unbounded fit comes after the others, whatever its score.
std::vector<ModelFit> ranked(std::vector<ModelFit> fits);

/// Gives each fit that is neither unbounded nor missing its Akaike weight among them. A fit whose curve is that of a
/// better one is marked as its copy and gets none, so that one curve does not count twice.
std::vector<ModelFit> weighted(std::vector<ModelFit> fits);

} // namespace plateau
