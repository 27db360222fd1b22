#pragma once

#include "core/data/series.h"
#include "widgets/charts/chart_spec.h"

namespace plateau {

/// The points within `range`, which are in order of time. Of more than a chart can show, the lowest and
/// the highest in each narrow strip, so that no spike is lost.
QList<QPointF> thinned(const std::vector<Point>& points, const Range& range);

} // namespace plateau
