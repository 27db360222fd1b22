#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// Finds, by their headers, the columns that the release meeting reads: the priority, the status category, the
/// versions, the component and the assignee. It also marks the columns whose cells are lists. A role that the user
/// gave stays.
void assignTrackerRoles(Dataset& dataset);

} // namespace plateau
