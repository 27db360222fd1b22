#pragma once

#include "core/data/base/progress.h"
#include "widgets/report/artwork.h"

namespace plateau::report {

/// A report whose charts have been drawn, as one HTML file that loads nothing and runs nothing. Safe on any thread.
/// Absent if `progress` stopped it.
std::optional<QByteArray> toHtml(const Artwork& artwork, const Progress& progress = runToTheEnd);

} // namespace plateau::report
