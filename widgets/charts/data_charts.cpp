#include "widgets/charts/data_charts.h"

#include "widgets/charts/fit_charts.h"
#include "widgets/wording.h"

namespace plateau {

ChartSpec dataChart(const Series* series, ChartKind kind)
{
    ChartSpec spec;
    if (series)
        spec = FitCharts(*series, {}, {}, {0, series->end}).overlay(kind);
    else
        spec.placeholder = FitCharts::tr("Drawn as soon as the table gives a series");
    if (series && spec.traces.front().stroke == Stroke::Dots)
        spec.traces.insert(spec.traces.begin(), {nullptr, Stroke::Thin, spec.traces.front().points});
    spec.title =
        kind == ChartKind::Failures
            ? FitCharts::tr("Failures so far")
            : FitCharts::tr("Failures %1").arg(Wording::perUnit(series ? series->unit : TimeUnit::Unspecified));
    return spec;
}

} // namespace plateau
