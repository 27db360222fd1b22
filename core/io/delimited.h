#pragma once

#include "core/data/progress.h"
#include "core/data/table.h"

#include <optional>

namespace plateau {

enum class Separator : char { None = '\0', Tab = '\t', Semicolon = ';', Comma = ',', Pipe = '|', Spaces = ' ' };

inline constexpr int mostRows = 2'000'000;

/// What an opening `sep=` line declares, or else the separator that splits the first rows most evenly.
Separator detectSeparator(std::string_view utf8);

/// Splits text into trimmed cells, keeping blank rows. Quotes may hold separators and line ends.
/// Throws a Refusal at a quote that never closes, or beyond `mostRows`. Absent if `progress` stopped it.
std::optional<Table> readDelimited(std::string_view utf8, Separator separator, const Progress& progress = runToTheEnd);

} // namespace plateau
