#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// Brings a data set of format 1 or 2 up to format 3, without changing its series. Its columns get the roles that the
/// release meeting reads, a sign of missing records is noted, and a filter on one version becomes the release.
void migrateToFormat3(Dataset& dataset);

} // namespace plateau
