#pragma once

#include "core/presentation/charts/fit_charts.h"
#include "core/presentation/report/contents.h"
#include "core/presentation/tables/fit_columns.h"
#include "core/workspace/findings.h"

namespace plateau {

/// What the report says about the ticked models. Refers to the findings, which have a series.
class ModelSections {
    Q_DECLARE_TR_FUNCTIONS(ModelSections)

public:
    explicit ModelSections(const Findings& findings);

    /// How far the models agree on the faults left, and how many of them the test of fit rejects.
    QString headline() const;
    static std::vector<report::Section> compared(const Findings& findings);
    static std::vector<report::Section> oneByOne(const Findings& findings);
    static std::vector<report::Section> backtest(const Findings& findings);
    FitCharts chartsOf(std::vector<ModelFit> fits) const;

private:
    QString spreadOfTotals() const;
    report::Table parametersOf(const ModelFit& entry) const;
    report::Section overlays() const;
    report::Section comparison() const;
    report::Section whatIf() const;
    report::Section measures() const;
    report::Section model(const ModelFit& entry, const std::map<ChartKind, ChartSpec>& overlays) const;
    report::Table tableOf(const std::vector<FitColumn>& columns, bool withStatus) const;

    const Findings& m_findings;
    const Document& m_open;
    const Series& m_series;
};

} // namespace plateau
