#pragma once

#include "core/forecast/model.h"

namespace plateau {

std::vector<Model> makeGrowthModels();

} // namespace plateau
