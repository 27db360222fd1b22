#pragma once

#include "core/data/progress.h"
#include "widgets/report/document.h"

namespace plateau::report {

/// Lays out a document whose charts have been drawn, on numbered pages. Safe on any thread.
/// Absent if `progress` stopped it.
std::optional<QByteArray> toPdf(const Document& document, const Progress& progress = runToTheEnd);

} // namespace plateau::report
