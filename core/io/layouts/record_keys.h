#pragma once

#include "core/data/table/dataset.h"

namespace plateau {

enum class Pages { One, Several };

/// Makes one record of the rows that share a key, where they are copies, a history of states or events, or the steps of
/// one test: with the earliest date and the latest state. An id that is unique in each row wins over one that repeats.
/// The dates must be in their standard form.
void countKeysOnce(Dataset& dataset, Pages pages);

} // namespace plateau
