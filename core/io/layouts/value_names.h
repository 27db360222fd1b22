#pragma once

#include "core/data/table/lexicon.h"

namespace plateau {

/// Folds a value in any script, and finds its rank among severities: by a grade such as "P1", "Sev 2" or the 3 of
/// "3 - Medium", or else by a word such as "Blocker" or "Hoch".
ValueName valueNameOf(std::string_view value, bool isSeverity);

/// Whether all are words of one scale in the vocabulary, or grades from 1 on that begin alike.
bool areOfOneScale(const std::vector<ValueName>& values);

} // namespace plateau
