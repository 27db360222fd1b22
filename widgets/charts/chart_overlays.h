#pragma once

#include "widgets/charts/chart_geometry.h"
#include "widgets/controls/theme.h"

namespace plateau {

/// What lies over a chart's lines: its patches, landmarks and code drops, and on paper the marks that tell the lines
/// apart.
void paintOverlays(QPainter& painter, const ChartSpec& spec, const ChartGeometry& geometry, const Theme& theme);

/// Apart from that of the data.
bool hasSeveralInks(const ChartSpec& spec);

} // namespace plateau
