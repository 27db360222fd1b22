#pragma once

#include "core/forecast/backtest.h"
#include "core/forecast/catalogue.h"
#include "core/planning/what_if.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

enum class BacktestChart { Failures, Total, TargetTime, ErrorByData, ErrorByTime, UPlot };

/// The two charts for a manager come first, and then those for a specialist.
inline constexpr std::array allBacktestCharts{BacktestChart::Failures,    BacktestChart::TargetTime,
                                              BacktestChart::Total,       BacktestChart::ErrorByData,
                                              BacktestChart::ErrorByTime, BacktestChart::UPlot};

/// Describes the charts of forecasts and of their backtests.
class ForecastCharts {
    Q_DECLARE_TR_FUNCTIONS(ForecastCharts)

public:
    /// The running total, the forecast and its range. The entry has a curve.
    static ChartSpec outlook(const Series& series, const ModelFit& entry, double horizon);
    /// The earlier data sets and releases that the recommended forecast goes by, faintly, at the series' own age.
    static std::vector<Trace> precedents(const Series& series, const Range& times, int firstInk);

    static ChartSpec backtest(BacktestChart chart, const Series& series, const std::vector<ModelBacktest>& entries,
                              double target);
    static QString meaning(BacktestChart chart);

private:
    static QString title(BacktestChart chart, const Series& series);
};

} // namespace plateau
