#pragma once

#include "core/forecast/catalogue.h"

namespace plateau {

/// The search stops when this many models have passed.
inline constexpr std::size_t mostModelsFound = 5;

struct ModelSearchResult {
    /// The models that passed the test of fit, best first.
    std::vector<const Model*> passed;
    /// How many models could be fitted to the series.
    int fitted = 0;
};

/// Fits every model that has a test of fit, and tests them in the order of their rank, passing over copies. Absent
/// only if `progress` stopped it.
std::optional<ModelSearchResult> findModelsThatFit(const Series& series,
                                                   const std::function<FitOptions(const Model&)>& optionsFor,
                                                   const Progress& progress);

} // namespace plateau
