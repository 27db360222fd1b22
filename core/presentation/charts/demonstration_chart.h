#pragma once

#include "core/document/demonstration_findings.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// Musa's chart: the failures against the time tested, over the regions of reject, continue and accept.
class DemonstrationChart {
    Q_DECLARE_TR_FUNCTIONS(DemonstrationChart)

public:
    static ChartSpec of(const DemonstrationFindings& findings);

private:
    static void addRegions(ChartSpec& spec, const DecisionLines& lines);
    static void addPath(ChartSpec& spec, const SequentialTest& test);
};

} // namespace plateau
