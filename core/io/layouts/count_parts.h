#pragma once

#include "core/io/layouts/number_columns.h"

namespace plateau {

/// Where several columns each count a part of a period's failures, such as one severity, makes their total the only
/// column that counts: the table's own, or else a new one. Says so in `warnings`.
void addUpCountParts(std::vector<NumberColumn>& columns, std::vector<Text>& warnings);

} // namespace plateau
