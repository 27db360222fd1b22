#pragma once

#include "core/data/progress.h"
#include "core/fitting/fit.h"
#include "core/models/growth_model.h"

namespace plateau {

/// Finds the model's best parameters and judges them. Absent only if `progress` stopped it.
std::optional<Fit> fitGrowthModel(const std::shared_ptr<const GrowthModel>& model, const Series& series,
                                  const FitOptions& options, const Progress& progress);

} // namespace plateau
