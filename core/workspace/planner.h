#pragma once

#include "core/workspace/analysis.h"
#include "core/workspace/findings.h"

namespace plateau {

/// Gives release scenarios their fits, which it makes when they are first asked for.
class Planner : public BackgroundTask {
    Q_OBJECT

public:
    Planner(const Project& project, Analysis& analysis, QObject* parent = nullptr);

    /// Needs a series. The fit is null until `changed` has announced it.
    ModelFit fitFor(const ReleaseScenario& scenario);
    /// The plan and the verdict under that fit.
    ScenarioFindings findingsFor(const ReleaseScenario& scenario);
    /// Whether a fit that was asked for has been cancelled. It waits for `resume` or the next edit.
    bool isCancelled() const { return m_fits.isCancelled(); }

    std::optional<State> state() const override;
    void cancel() override { m_fits.cancel(); }
    void resume() { m_fits.resume(); }

signals:
    /// A fit has arrived, or a scenario or what it rests on has changed.
    void changed();

private:
    void followEdit();

    const Project& m_project;
    Analysis& m_analysis;
    FitCache::Client m_fits;
    /// The fits that were asked for since the last edit.
    std::vector<FitKey> m_asked;
};

} // namespace plateau
