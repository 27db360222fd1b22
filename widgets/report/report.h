#pragma once

#include "core/io/project/project_content.h"
#include "widgets/charts/fit_charts.h"
#include "widgets/fit_columns.h"
#include "widgets/report/document.h"

namespace plateau {

/// Decides what the report says about a data set and its fits. Refers to the data set.
class Report {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    /// The data set has a series; there is at least one fit, and all have arrived, as has the forecast.
    Report(const OpenDataset& open, ModelFit forecast, std::vector<ModelFit> fits, const WhatIf& whatIf);

    report::Document compose() const;

private:
    FitCharts chartsOf(std::vector<ModelFit> fits) const;
    report::Section opening(const QString& title) const;
    report::Section overlays() const;
    QString headline() const;
    report::Section comparison() const;
    report::Section whatIf() const;
    report::Section data() const;
    report::Section measures() const;
    report::Section model(const ModelFit& entry, const std::map<ChartKind, ChartSpec>& overlays) const;
    report::Section terms() const;
    report::Table tableOf(const std::vector<FitColumn>& columns, bool withStatus) const;

    const OpenDataset& m_open;
    const Dataset& m_dataset;
    const SeriesReading& m_reading;
    const Series& m_series;
    QString m_notes;
    ModelFit m_forecast;
    double m_target;
    /// Best first.
    std::vector<ModelFit> m_fits;
    FitMethod m_method;
    WhatIf m_whatIf;
    FitWindow m_window;
    FitCharts m_charts;
};

} // namespace plateau
