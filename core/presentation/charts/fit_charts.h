#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/what_if.h"
#include "core/presentation/charts/chart_kind.h"
#include "core/presentation/charts/chart_spec.h"

namespace plateau {

/// Describes the charts of a series and any fits to it. Refers to the series.
class FitCharts {
    Q_DECLARE_TR_FUNCTIONS(FitCharts)

public:
    FitCharts(const Series& series, std::vector<ModelFit> fits, const WhatIf& whatIf, const Range& time,
              const FitWindow& window = {});

    /// The data and every model.
    ChartSpec overlay(ChartKind kind) const;
    /// One model's part of an overlay, on the same axes, so that rows compare, with its confidence bounds as bands.
    /// A model that would not show on those axes gets a scale of its own.
    ChartSpec part(const ChartSpec& overlay, ChartKind kind, const ModelFit& entry) const;
    /// Takes one model's curve from the overlay of m(t), and shades it as far as one of its parameters can move it.
    ChartSpec response(const ChartSpec& overlay, const ModelFit& entry, std::size_t parameter) const;
    /// The marker for one model, or for all if `model` is null. Charts of residuals have none.
    std::optional<ChartMarker> marker(ChartKind kind, const Model* model = nullptr) const;

private:
    std::vector<Point> observed(ChartKind kind) const;
    std::optional<double> valueAt(const Curve& curve, ChartKind kind, double x) const;
    /// Where a curve is drawn. The places are closer together near its start, for the sake of a logarithmic axis.
    std::vector<double> samplePlaces(const Curve& curve, ChartKind kind, Range range) const;
    WhatIf whatIfAt(ChartKind kind, double x) const;
    std::vector<std::optional<QPointF>> sampled(const Curve& curve, ChartKind kind, const Range& range) const;
    /// The plain band and any widened one. There are none until the fit's intervals have arrived.
    std::vector<Band> confidenceBands(ChartKind kind, const ModelFit& entry, const Range& range) const;
    static void addLandmarks(ChartSpec& part, ChartKind kind, const Fit& fit);
    /// Gives the part a scale of its own if most of its curve over the data lies off the shared one.
    void frameCurve(ChartSpec& part, ChartKind kind, const ModelFit& entry) const;
    Band bandOf(const Model* model, const std::vector<BandPoint>& points) const;
    /// Where a model's residuals should lie. Without points until its test has arrived.
    Band residualBand(ChartKind kind, const ModelFit& entry) const;
    /// On the scale that the rows share, unless that would cut this model's residuals off.
    void frameResiduals(ChartSpec& part, const ChartSpec& overlay, ChartKind kind, const ModelFit& entry) const;
    void addCurves(ChartSpec& spec, ChartKind kind) const;
    void addResiduals(ChartSpec& spec, ChartKind kind) const;
    Range verticalRange(const ChartSpec& spec, ChartKind kind) const;

    const Series& m_series;
    std::vector<ModelFit> m_fits;
    WhatIf m_whatIf;
    Range m_time;
    /// Where the fitted data end, and forecasts begin.
    double m_fittedUntil;
};

} // namespace plateau
