#pragma once

#include "core/data/table/layout.h"
#include "core/io/layouts/column_sample.h"

namespace plateau {

/// Whether a column's values show that it has this role, whatever it is called. Its header only raises or lowers the
/// bar. Knows Level, Type, Status, Resolution, Key and PullRequest. `rows` is the size of the sample.
bool valuesShowRole(ColumnRole role, const ColumnSample& values, const Phrase& header, int rows);

/// Whether they could be the ids of a history or of a test's steps. Only the rows of each can tell.
bool valuesShowRepeatedIds(const ColumnSample& values, const Phrase& header);

} // namespace plateau
