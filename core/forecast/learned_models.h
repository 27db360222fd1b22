#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// The learned and hybrid models. The hybrids build on `extendedLogLogistic`.
std::vector<Model> learnedModels(const Fitter& extendedLogLogistic);

} // namespace plateau
