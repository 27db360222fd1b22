#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// Finds, by their headers, the columns that the release meeting reads: the priority, the status category, the
/// versions, the component and the assignee. It also marks the columns whose cells are lists. A role that the user
/// gave stays.
void assignTrackerRoles(Dataset& dataset);

/// The same, but also for the columns that the settings give no role. A download and an earlier format say that of
/// every column that they had no role for. The settings then name the roles that were found.
void assignTrackerRolesAfresh(Dataset& dataset);

} // namespace plateau
