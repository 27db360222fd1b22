#pragma once

#include "core/data/dataset.h"
#include "core/io/delimited.h"

namespace plateau {

/// Makes a data set of a table of counts or times. Its cells are not judged yet. Throws a Refusal.
Dataset readNumberTable(const Table& raw, Separator separator);

} // namespace plateau
