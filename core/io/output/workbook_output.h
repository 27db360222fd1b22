#pragma once

#include "core/io/output/output_sheet.h"
#include "core/io/refusal.h"

namespace plateau {

/// The limit includes the header.
inline constexpr std::size_t mostRowsOnASheet = 1'048'576;

/// An xlsx file. A table with more rows than a sheet holds goes on in further sheets, a text that is too long for a
/// cell is cut, and names are made legal and unique. Throws a Refusal, and Cancelled.
QByteArray toXlsx(const QString& title, const std::vector<OutputSheet>& sheets, const Progress& progress = runToTheEnd,
                  std::size_t rowsOnASheet = mostRowsOnASheet);

} // namespace plateau
