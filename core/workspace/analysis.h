#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/what_if.h"
#include "core/workspace/background_task.h"
#include "core/workspace/fit_cache.h"
#include "core/workspace/project.h"

#include <QTimer>

#include <map>

namespace plateau {

/// Keeps the ticked models fitted to the project's current series. It never holds a fit of any other series.
class Analysis : public BackgroundTask {
    Q_OBJECT

public:
    explicit Analysis(Project& project, QObject* parent = nullptr);

    /// Null when nothing is open or the table has a problem.
    const std::shared_ptr<const Series>& series() const { return m_series; }
    /// Returns a fit for each ticked model, in the catalogue's order.
    std::vector<ModelFit> fits() const;
    /// The fit of a ticked model. Null until it has arrived.
    std::shared_ptr<const Fit> fit(const Model* model) const;
    /// Whether some curve is still on its way. Intervals and tests of fit come after all curves.
    bool isFitting() const;
    /// Whether something is missing, and nothing is on its way.
    bool isCancelled() const;
    /// Whether some model is ticked, and every ticked one has its fit, its intervals and its test.
    bool isComplete() const;

    const std::vector<const Model*>& ticked() const { return m_ticked; }
    bool isTicked(const Model* model) const;
    void setTicked(std::vector<const Model*> models);
    void setTicked(const Model* model, bool ticked);
    /// Ticks these models and no others, as an edit that can be undone.
    void tick(std::vector<const Model*> models, const QString& undoLabel);

    /// What all fits share; a window and held values belong to the data set.
    const FitOptions& options() const { return m_options; }
    void setMethod(FitMethod method);
    /// Sets the level of the confidence intervals, such as 0.9.
    void setLevel(double level);

    // These need a series.
    WhatIf whatIf() const;
    void setReleaseTime(double time);
    /// Rounds the time as befits a chart this wide.
    void dragReleaseTo(double time, double span);
    void setMission(double length);
    /// Grows to hold the release time but does not shrink with it, so that a drag has firm ground.
    double horizon() const { return m_horizon; }

    /// The cache that holds these fits, and those of the Forecaster and the Planner.
    FitCache& cache() { return m_cache; }

    std::optional<State> state() const override;
    void cancel() override { m_fits.cancel(); }
    /// Drops what no longer answers the choices, and starts what is missing.
    void resume();

signals:
    /// Comes before the `fitsChanged` that empties the fits.
    void seriesChanged();
    void fitsChanged();
    void whatIfChanged();
    /// The ticked models or the method have changed.
    void choicesChanged();

private:
    bool hasAllCurves() const;
    void followProject();
    void followFits();
    void requestFits();
    void announce();

    Project& m_project;
    QTimer m_announcement;
    std::shared_ptr<const Series> m_series;
    std::vector<const Model*> m_ticked = startingModels();
    FitOptions m_options{.intervalLevel = usualLevel};
    double m_horizon = 0;
    FitCache m_cache{this};
    FitCache::Client m_fits{m_cache, [this] { followFits(); }};
    /// The key of each ticked model's full fit, with its intervals and its test.
    std::map<const Model*, FitKey> m_keys;
    /// What `isFitting` said at the last announcement.
    bool m_wasFitting = false;
};

} // namespace plateau
