#include "core/workspace/planner.h"

#include <algorithm>

namespace plateau {

Planner::Planner(const Project& project, const Analysis& analysis, Forecaster& forecaster, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_forecaster(forecaster)
{
    // Every change of the series, the method or a held value reaches the forecaster first.
    connect(&forecaster, &Forecaster::forecastChanged, this, &Planner::follow);
    connect(&project, &Project::scenariosChanged, this, &Planner::follow);
}

ModelFit Planner::fitFor(const ReleaseScenario& scenario)
{
    const Document& open = *m_project.current();
    const Model* model = &open.modelOf(scenario);
    if (ModelFit forecast = m_forecaster.forecast(); forecast.model == model && scenario.parameters.empty())
        return forecast;
    const FitOptions options = open.scenarioOptions(scenario, m_analysis.options());
    const auto known =
        std::ranges::find_if(m_work, [&](const Work& work) { return work.model == model && work.options == options; });
    if (known != m_work.end()) {
        m_work.splice(m_work.end(), m_work, known);
        return {model, known->fit};
    }
    if (m_isCancelled)
        return {model, nullptr};

    if (m_work.size() > open.choices().scenarios.size() + 16)
        m_work.pop_front();
    Work& work = m_work.emplace_back();
    work.model = model;
    work.options = options;
    const auto run = [model, series = m_series, options](const Progress& progress) {
        return fitOrGiven(*model, series.get(), options, progress);
    };
    work.job.emplace(this, run, [this, &work](std::optional<Fit> fit) {
        work.fit = std::make_shared<const Fit>(std::move(*fit));
        work.job.reset();
        emit changed();
        emit stateChanged();
    });
    emit stateChanged();
    return {model, nullptr};
}

ScenarioFindings Planner::findingsFor(const ReleaseScenario& scenario)
{
    return ScenarioFindings::of(m_project.current(), scenario, fitFor(scenario));
}

std::optional<BackgroundTask::State> Planner::state() const
{
    const auto running = std::ranges::find_if(m_work, [](const Work& work) { return work.job.has_value(); });
    return running == m_work.end() ? std::nullopt : std::optional(State{tr("Planning"), running->job->fraction()});
}

void Planner::cancel()
{
    m_work.remove_if([](const Work& work) { return !work.fit; });
    m_isCancelled = true;
    emit changed();
    emit stateChanged();
}

bool Planner::isCancelled() const
{
    return m_isCancelled || (m_forecaster.isCancelled() && !m_forecaster.forecast().fit);
}

void Planner::resume()
{
    m_forecaster.resume();
}

void Planner::follow()
{
    if (m_series != m_analysis.series())
        m_work.clear();
    m_series = m_analysis.series();
    m_isCancelled = false;
    emit changed();
    emit stateChanged();
}

} // namespace plateau
