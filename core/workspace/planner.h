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
    /// The same findings, with the open and the new bugs as the Overview forecasts them. Until `planChanged` has
    /// announced that forecast, they have no fit.
    ScenarioFindings planFor(const ReleaseScenario& scenario);
    /// Whether work that was asked for has been cancelled. It waits for `resume` or the next edit.
    bool isCancelled() const { return m_fits.isCancelled() || m_isBugForecastCancelled; }

    std::optional<State> state() const override;
    void cancel() override;
    void resume();

signals:
    /// A fit has arrived, or a scenario or what it rests on has changed.
    void changed();
    /// The forecast of the bugs has arrived, was cancelled, or must reach further.
    void planChanged();

private:
    /// All that the forecast of the bugs rests on, apart from the days that it covers.
    using BugInputs = std::tuple<std::shared_ptr<const Series>, std::shared_ptr<const BugList>,
                                 std::shared_ptr<const Fit>, std::vector<Criterion>, std::vector<Waiver>>;
    struct BugResult {
        BugInputs inputs;
        std::shared_ptr<const BugOutlook> outlook;
    };

    /// Null while the forecast is on its way.
    const BugResult* bugForecast(const Document& document);
    void followEdit();
    void announcePlan();

    const Project& m_project;
    Analysis& m_analysis;
    FitCache::Client m_fits;
    /// The fits that were asked for since the last edit.
    std::vector<FitKey> m_asked;
    AsyncValue<std::pair<BugInputs, int>, BugResult> m_bugs{this, [this] { announcePlan(); }};
    bool m_isBugForecastCancelled = false;
};

} // namespace plateau
