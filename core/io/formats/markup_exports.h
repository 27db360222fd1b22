#pragma once

#include "core/io/formats/decoding.h"
#include "core/io/formats/format.h"
#include "core/io/formats/markup.h"

/// XML and HTML as trackers really write them.
namespace plateau {

/// The name of the first element, in lower case and without its prefix; empty if the input is no markup.
QString rootElementOf(const FormatInput& input);
/// In the encoding that it declares, unless that is wrong or the user names another. The control characters that
/// trackers copy from reports, and that XML forbids, become spaces.
DecodedText decodeMarkup(const FormatInput& input);
/// Parses what `decodeMarkup` gives, and forgives bare ampersands. Returns the encoding.
std::string parseExportedXml(const FormatInput& input, MarkupHandler& handler);

} // namespace plateau
