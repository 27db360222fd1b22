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
    connect(&project, &Project::whatIfChanged, this, [this] {
        if (m_bugs.key() && m_bugs.key()->second != daysToCover(daysToRelease(*m_project.current())))
            emit planChanged();
    });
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

ScenarioFindings Planner::planFor(const ReleaseScenario& scenario)
{
    ScenarioFindings findings = findingsFor(scenario);
    if (!findings.problem || !hasBugsToForecast(*m_project.current()))
        return findings;
    if (const BugResult* bugs = bugForecast(*m_project.current()))
        return findings.withBugs(bugs->outlook);
    return {findings.scenario, {findings.entry.model, nullptr}};
}

const Planner::BugResult* Planner::bugForecast(const Document& document)
{
    const ReleaseScenario shown = document.scenario();
    const ModelFit entry = fitFor(shown);
    const BugInputs inputs{document.reading.series, document.reading.bugs, entry.fit, shown.criteria,
                           document.choices().waivers};
    const std::pair key(inputs, daysToCover(daysToRelease(document)));
    if (entry.fit && !m_isBugForecastCancelled && m_bugs.key() != key) {
        const AssessmentRequest request{.options = m_analysis.options(), .fit = entry, .today = currentDay()};
        m_bugs.request(key, [inputs, document, request](const Progress& progress) {
            const ScenarioFindings findings = assessPlan(document, request, progress);
            return BugResult{inputs, findings.problem ? findings.problem->bugs() : nullptr};
        });
        emit stateChanged();
    }
    // While a dragged date waits for a longer forecast, the shorter one stays in use.
    return m_bugs.latest() && m_bugs.latest()->inputs == inputs ? m_bugs.latest() : nullptr;
}

void Planner::cancel()
{
    m_isBugForecastCancelled = m_isBugForecastCancelled || m_bugs.isRunning();
    m_bugs.cancel();
    m_fits.cancel();
    announcePlan();
}

void Planner::resume()
{
    m_isBugForecastCancelled = false;
    m_fits.resume();
    announcePlan();
}

void Planner::announcePlan()
{
    emit planChanged();
    emit stateChanged();
}

std::optional<BackgroundTask::State> Planner::state() const
{
    if (m_bugs.isRunning())
        return State{tr("Forecasting the backlog"), m_bugs.fraction()};
    const std::vector<double> running = m_fits.fractions();
    return running.empty() ? std::nullopt : std::optional(State{tr("Planning"), running.back()});
}

void Planner::followEdit()
{
    // Whoever still needs a fit asks for it again on this signal, so its job runs on. The other jobs stop.
    m_asked.clear();
    m_isBugForecastCancelled = false;
    emit changed();
    m_fits.want(m_asked);
    m_fits.resume();
    emit stateChanged();
}

} // namespace plateau
