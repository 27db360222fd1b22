#pragma once

#include "core/forecast/catalogue.h"
#include "core/planning/what_if.h"
#include "core/workspace/activity.h"
#include "core/workspace/job.h"
#include "core/workspace/project.h"

#include <map>

namespace plateau {

/// Keeps the ticked models fitted to the project's current series. It never holds a fit of any other series.
class Analysis : public Activity {
    Q_OBJECT

public:
    explicit Analysis(Project& project, QObject* parent = nullptr);

    /// Null when nothing is open or the table has a problem.
    const std::shared_ptr<const Series>& series() const { return m_series; }
    /// One for each ticked model, in the catalogue's order.
    std::vector<ModelFit> fits() const;
    /// Null until it has arrived.
    std::shared_ptr<const Fit> fit(const Model* model) const;
    bool isFitting() const { return !m_jobs.empty(); }
    /// Whether some ticked model has no fit, and none is on its way.
    bool isCancelled() const { return m_series && !m_ticked.empty() && !isFitting() && !isComplete(); }
    /// Whether some model is ticked, and every ticked one has its fit.
    bool isComplete() const;

    const std::vector<const Model*>& ticked() const { return m_ticked; }
    bool isTicked(const Model* model) const;
    void setTicked(std::vector<const Model*> models);
    void setTicked(const Model* model, bool ticked);

    const FitOptions& options() const { return m_options; }
    void setOptions(const FitOptions& options);

    // These need a series.
    WhatIf whatIf() const;
    void setReleaseTime(double time);
    void setMission(double length);
    /// Grows to hold the release time but does not shrink with it, so that a drag has firm ground.
    double horizon() const { return m_horizon; }

    std::optional<State> state() const override;
    void cancel() override;
    /// Starts every fit that is missing.
    void resume();

signals:
    /// Before the `fitsChanged` that empties the fits.
    void seriesChanged();
    void fitsChanged();
    void whatIfChanged();
    /// The ticked models or the options.
    void choicesChanged();

private:
    void followProject();
    void refit();
    void announce();

    Project& m_project;
    std::shared_ptr<const Series> m_series;
    std::vector<const Model*> m_ticked = startingModels();
    FitOptions m_options;
    double m_horizon = 0;
    std::map<const Model*, std::shared_ptr<const Fit>> m_fits;
    std::map<const Model*, Job> m_jobs;
};

} // namespace plateau
