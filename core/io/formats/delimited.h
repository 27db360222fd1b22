#pragma once

#include "core/data/import_settings.h"
#include "core/data/progress.h"
#include "core/data/table.h"

namespace plateau {

/// What an opening `sep=` line declares, or else the separator that splits the first rows most evenly.
Separator detectSeparator(std::string_view utf8);

/// Splits text into trimmed cells, keeping blank rows. Quotes may hold separators and line ends.
/// Throws a Refusal at a quote that never closes, or beyond a limit; and Cancelled.
Table readDelimited(std::string_view utf8, Separator separator, const Progress& progress = runToTheEnd);

} // namespace plateau
