#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// The learned forecast of docs/forecasting.md. Its `derived` figures also name these growth models, with no share.
/// With earlier data sets it takes a series of any number of failures.
Model recommendedModel(const std::vector<Model>& membersOfBlend);

} // namespace plateau
