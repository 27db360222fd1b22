#include "core/workspace/planner.h"

#include "core/io/layouts/tagging.h"

#include <algorithm>

namespace plateau {

Planner::Planner(const Project& project, Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_fits(analysis.cache(), [this] {
          emit changed();
          emit stateChanged();
      })
{
    connect(&analysis, &Analysis::seriesChanged, this, &Planner::followEdit);
    connect(&analysis, &Analysis::choicesChanged, this, &Planner::followEdit);
    connect(&project, &Project::fitChoicesChanged, this, &Planner::followEdit);
    connect(&project, &Project::scenariosChanged, this, &Planner::followEdit);
}

ModelFit Planner::fitFor(const ReleaseScenario& scenario)
{
    const Document& document = *m_project.current();
    FitKey key{document.reading.series, &document.modelOf(scenario),
               document.scenarioOptions(scenario, m_analysis.options())};
    // Where nothing can be given, the key is the one that the other clients use, and so the fit is shared.
    key.acceptsGiven = !key.series || (key.model->curveAt && !key.options.held.empty());
    if (std::ranges::find(m_asked, key) == m_asked.end()) {
        m_asked.push_back(key);
        m_fits.add(key);
        emit stateChanged();
    }
    return {key.model, m_analysis.cache().find(key)};
}

ScenarioFindings Planner::findingsFor(const ReleaseScenario& scenario)
{
    return assess(*m_project.current(),
                  {.depth = Depth::Verdict, .scenario = scenario, .fit = fitFor(scenario), .today = currentDay()})
        .judged;
}

std::optional<BackgroundTask::State> Planner::state() const
{
    const std::vector<double> running = m_fits.fractions();
    return running.empty() ? std::nullopt : std::optional(State{tr("Planning"), running.back()});
}

void Planner::followEdit()
{
    // Whoever still needs a fit asks for it again on this signal, so its job runs on. The other jobs stop.
    m_asked.clear();
    emit changed();
    m_fits.want(m_asked);
    m_fits.resume();
    emit stateChanged();
}

} // namespace plateau
