#pragma once

#include "core/data/progress.h"
#include "core/io/formats/sheet.h"

namespace plateau {

inline constexpr int deepestNesting = 100;

/// By its first characters: a log may open with a bracket too.
bool looksLikeJson(std::string_view utf8);

/// A row for each issue or entry, and a column for each of their fields. Takes arrays, wrapped pages and
/// JSON Lines, several after one another. Throws a Refusal, and Cancelled.
Sheet readJsonRecords(std::string_view utf8, const Progress& progress);

} // namespace plateau
