#pragma once

#include "core/workspace/findings.h"
#include "core/workspace/forecaster.h"

#include <list>

namespace plateau {

/// Gives release scenarios their fits, which it makes when they are first asked for.
class Planner : public BackgroundTask {
    Q_OBJECT

public:
    Planner(const Project& project, const Analysis& analysis, Forecaster& forecaster, QObject* parent = nullptr);

    /// Needs a series. The fit is null until `changed` has announced it.
    ModelFit fitFor(const ReleaseScenario& scenario);
    /// With that fit.
    ScenarioFindings findingsFor(const ReleaseScenario& scenario);
    /// If so, missing fits are not started until `resume` or the next edit.
    bool isCancelled() const;

    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    /// A fit has arrived, or a scenario or what it rests on has changed.
    void changed();

private:
    struct Work {
        const Model* model = nullptr;
        FitOptions options;
        std::shared_ptr<const Fit> fit;
        std::optional<Job> job;
    };

    void follow();

    const Project& m_project;
    const Analysis& m_analysis;
    Forecaster& m_forecaster;
    std::shared_ptr<const Series> m_series;
    /// Of that series. The last asked for comes last.
    std::list<Work> m_work;
    bool m_isCancelled = false;
};

} // namespace plateau
