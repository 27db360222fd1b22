#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"

namespace plateau {

/// Whether the text is a table under a header, whatever lines of a log its cells may hold or resemble.
bool isHeadedTable(std::string_view utf8);

/// Splits text in the dialect under which its first rows make most sense. Throws a Refusal, which is a Question if two
/// dialects make sense and differ; and Cancelled.
Sheet readTextTable(std::string_view utf8, const ImportSettings& settings, const Progress& progress);

} // namespace plateau
