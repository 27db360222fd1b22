#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"
#include "core/io/today.h"

#include <QDate>

namespace plateau {

/// An application log as the columns Time, Level and Message; absent if the text is no log. Lines without a
/// timestamp, such as stack traces, belong to the entry above. A `pattern` replaces the layouts of
/// resources/log_layouts.json. Dates without a year are put no later than `today`. Throws a Refusal, and Cancelled.
std::optional<Sheet> readLog(std::string_view utf8, const std::string& pattern, const Progress& progress,
                             QDate today = currentDate());

/// The name of the severity in a priority of RFC 5424, which is not negative.
std::string_view syslogLevel(int priority);

} // namespace plateau
