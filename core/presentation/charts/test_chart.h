#pragma once

#include "core/assessment/readiness.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// The PB chart: the tests left, as planned and as run, and on a second axis the bugs found and closed.
class TestChart {
    Q_DECLARE_TR_FUNCTIONS(TestChart)

public:
    /// The data have test progress.
    static ChartSpec of(const ReleaseToday& today);
};

} // namespace plateau
