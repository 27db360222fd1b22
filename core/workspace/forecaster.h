#pragma once

#include "core/forecast/backtest.h"
#include "core/workspace/analysis.h"

namespace plateau {

/// Keeps the forecast that the Overview and the report use, and on request the backtests. Both use all the data,
/// whatever the fit window.
class Forecaster : public BackgroundTask {
    Q_OBJECT

public:
    Forecaster(const Project& project, Analysis& analysis, QObject* parent = nullptr);

    /// The forecast by the data set's chosen model. Its fit is null until it has arrived.
    ModelFit forecast() const;

    /// Backtests are slow, so they run only while someone looks.
    void setBacktesting(bool wanted);
    /// The chosen model, the recommended one and the ticked ones, as far as they have arrived; best first.
    std::vector<ModelBacktest> backtests() const;
    /// Whether something is missing, and nothing is on its way.
    bool isCancelled() const;

    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    void forecastChanged();
    void backtestsChanged();

private:
    /// Null without a series.
    const Model* chosenModel() const;
    std::vector<const Model*> tested() const;
    FitKey keyFor(const Model& model) const;
    void requestBacktests();
    void announceBacktests();

    const Project& m_project;
    Analysis& m_analysis;
    FitCache::Client m_forecast;
    bool m_isBacktesting = false;
    std::map<const Model*, AsyncValue<FitKey, std::shared_ptr<const Backtest>>> m_backtests;
};

} // namespace plateau
