#pragma once

#include "core/data/progress.h"
#include "core/io/formats/sheet.h"

namespace plateau {

/// An application log as the columns Time, Level and Message; absent if the text is no log. Lines without a
/// timestamp, such as stack traces, belong to the entry above. A `pattern` replaces the layouts of
/// resources/log_layouts.json. Throws a Refusal, and Cancelled.
std::optional<Sheet> readLog(std::string_view utf8, const std::string& pattern, const Progress& progress);

} // namespace plateau
