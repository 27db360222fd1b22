#pragma once

#include "core/document/release_history.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// Releases laid over one another: the bugs found by each age.
class ReleaseAgeChart {
    Q_DECLARE_TR_FUNCTIONS(ReleaseAgeChart)

public:
    /// Each has a report. The first sets how far the chart reaches, and is drawn strongest.
    static ChartSpec of(const std::vector<ReleaseHistory>& releases, Day asOf);
    /// How the first compares with the others at its age.
    static QString sentence(const std::vector<ReleaseHistory>& releases, Day asOf);
};

} // namespace plateau
