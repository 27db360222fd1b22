#pragma once

#include "core/io/formats/sheet.h"

/// Data files that begin with paragraphs of prose, above lines that hold nothing but numbers.
namespace plateau {

/// The text with its prose blanked, so that the lines keep their numbers. Absent if it does not begin so.
std::optional<std::string> withoutProse(std::string_view utf8);

/// The times between failures, if the prose says that they follow and no header names the columns.
std::optional<Sheet> gapsUnderProse(std::string_view utf8);

} // namespace plateau
