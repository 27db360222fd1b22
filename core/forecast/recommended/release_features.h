#pragma once

#include "core/forecast/recommended/features.h"

namespace plateau {

/// Where a release stands in its product: its share of the reports, and the releases that have come since.
std::array<double, productFeatureCount> productFeatures(const KnownPast& past);

/// The export's releases that have reports by now, other than those chosen.
std::vector<const NamedHistory*> otherReleases(const KnownPast& past);

bool hasSeveralReleases(const KnownPast& past);

} // namespace plateau
