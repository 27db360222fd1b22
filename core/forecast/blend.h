#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// The blend of docs/forecasting.md, with these as its growth models.
Model blendModel(std::vector<Model> members);

} // namespace plateau
