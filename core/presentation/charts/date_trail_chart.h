#pragma once

#include "core/assessment/since_last_time.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// The likely date, as it was forecast at each refresh.
class DateTrailChart {
    Q_DECLARE_TR_FUNCTIONS(DateTrailChart)

public:
    /// It has a placeholder unless two dates can be compared.
    static ChartSpec of(const SinceLastTime& since);
};

} // namespace plateau
