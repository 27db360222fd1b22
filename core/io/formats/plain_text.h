#pragma once

#include "core/data/progress.h"
#include "core/io/formats/sheet.h"

namespace plateau {

/// What no other format claims: a table of delimited text, or a log. Throws a Refusal, and Cancelled.
Sheet readPlainText(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress);

} // namespace plateau
