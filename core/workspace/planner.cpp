#include "core/workspace/planner.h"

#include <algorithm>

namespace plateau {

Planner::Planner(const Project& project, const Analysis& analysis, const Forecaster& forecaster, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_forecaster(forecaster)
{
    // Every change of the series, the method or a held value reaches the forecaster first.
    connect(&forecaster, &Forecaster::forecastChanged, this, &Planner::resume);
    connect(&project, &Project::scenariosChanged, this, &Planner::resume);
}

ModelFit Planner::fitFor(const ReleaseScenario& scenario)
{
    const OpenDataset& open = *m_project.current();
    const Model* model = &open.modelOf(scenario);
    if (ModelFit forecast = m_forecaster.forecast();
        forecast.model == model && scenario.parameters.empty() && !m_forecaster.isCancelled())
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

    if (m_work.size() > open.scenarios.size() + 16)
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

void Planner::resume()
{
    if (std::exchange(m_series, m_analysis.series()) != m_analysis.series())
        m_work.clear();
    m_isCancelled = false;
    emit changed();
    emit stateChanged();
}

} // namespace plateau
