#pragma once

#include "core/data/series/history.h"
#include "core/learning/random.h"

namespace plateau {

/// A test that goes on until its faults run out, by a random growth curve of one of four kinds. By time 1 it has run
/// for 24 periods and found 85 to 99% of them. Three in ten such tests come in bursts.
History simulatedTest(Random& random);

} // namespace plateau
