#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// The blend of docs/forecasting.md, with these as its growth models.
Model recommendedModel(std::vector<Model> members);

/// The range of the running total at times from the end of the data to `until`.
std::vector<BandPoint> forecastBand(const Curve& curve, const Series& series, double until, double level);

} // namespace plateau
