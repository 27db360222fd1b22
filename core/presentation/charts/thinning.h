#pragma once

#include "core/data/series/series.h"
#include "core/presentation/charts/chart_spec.h"

namespace plateau {

/// The points within `range`, which are in order of time. Of more than a chart can show, the lowest and
/// the highest in each narrow strip, so that no spike is lost.
QList<QPointF> thinned(const std::vector<Point>& points, const Range& range);

/// The points, thinned, as dots; or as a line if there are too many for dots.
Trace traceOf(const Model* model, const std::vector<Point>& points, const Range& range);

/// The pieces of a line that breaks wherever a point is missing, in the ink and stroke of `style`. A piece of one point
/// is a dot, and only the first piece keeps the label.
std::vector<Trace> brokenLine(const Trace& style, const std::vector<std::optional<QPointF>>& points);

/// Labels the first trace of each model with its name, which gives the chart a legend of its own.
ChartSpec withLegend(ChartSpec spec);

enum class Baseline { Zero, Free };
/// What the traces and bands span, with a margin. Never empty.
Range spanOf(const ChartSpec& spec, Baseline baseline);

/// The axis has the series' dates, or its unit.
Axis timeAxis(const Series& series, const Range& range);

} // namespace plateau
