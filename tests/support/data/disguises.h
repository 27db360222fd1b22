#pragma once

#include "core/learning/random.h"
#include "tests/support/data/bug_export.h"

namespace plateau::test {

/// An open Blocker with the number 999, under random words, case, labels, type and dates.
Record disguisedBlocker(Random& random);

} // namespace plateau::test
