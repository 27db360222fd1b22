#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

/// Whether the records are events, such as OPENED, COMMENTED and CLOSED, under the ids of their reports. If so, the
/// column of those ids becomes the key, and the status is left filled in only where an event tells it.
bool recogniseEventHistory(Dataset& dataset);

} // namespace plateau
