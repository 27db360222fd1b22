#pragma once

#include "core/data/series/series.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

enum class DataChart { Failures, Rate, Laplace, RunningMean };

inline constexpr std::array allDataCharts{DataChart::Failures, DataChart::Rate, DataChart::Laplace,
                                          DataChart::RunningMean};

/// Describes the charts of a series alone.
class DataCharts {
    Q_DECLARE_TR_FUNCTIONS(DataCharts)

public:
    /// `series` may be null.
    static ChartSpec of(const Series* series, DataChart chart);
    static QString meaning(DataChart chart);

private:
    static QString title(const Series& series, DataChart chart);
};

} // namespace plateau
