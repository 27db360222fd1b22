#include "core/workspace/analysis.h"

namespace plateau {

Analysis::Analysis(Project& project, QObject* parent) : Activity(parent), m_project(project)
{
    connect(&project, &Project::readingChanged, this, &Analysis::followProject);
}

std::vector<ModelFit> Analysis::fits() const
{
    std::vector<ModelFit> entries;
    entries.reserve(m_ticked.size());
    for (const Model* model : m_ticked)
        entries.push_back({model, fit(model)});
    return entries;
}

std::shared_ptr<const Fit> Analysis::fit(const Model* model) const
{
    const auto found = m_fits.find(model);
    return found == m_fits.end() ? nullptr : found->second;
}

bool Analysis::isComplete() const
{
    return !m_ticked.empty()
           && std::ranges::all_of(m_ticked, [this](const Model* model) { return m_fits.contains(model); });
}

bool Analysis::isTicked(const Model* model) const
{
    return std::ranges::find(m_ticked, model) != m_ticked.end();
}

void Analysis::setTicked(std::vector<const Model*> models)
{
    std::ranges::sort(models);
    if (std::exchange(m_ticked, models) != models)
        emit choicesChanged();
    std::erase_if(m_jobs, [this](const auto& job) { return !isTicked(job.first); });
    resume();
}

void Analysis::setTicked(const Model* model, bool ticked)
{
    std::vector<const Model*> models = m_ticked;
    std::erase(models, model);
    if (ticked)
        models.push_back(model);
    setTicked(std::move(models));
}

void Analysis::setOptions(const FitOptions& options)
{
    if (std::exchange(m_options, options) == options)
        return;
    emit choicesChanged();
    refit();
}

WhatIf Analysis::whatIf() const
{
    const OpenDataset& open = *m_project.current();
    return {open.releaseTime.value_or(m_series->end), open.mission.value_or(defaultMission(*m_series))};
}

void Analysis::setReleaseTime(double time)
{
    if (!m_series || time == whatIf().releaseTime)
        return;
    m_project.setReleaseTime(time);
    m_horizon = std::max(m_horizon, planningHorizon(*m_series, time));
    emit whatIfChanged();
}

void Analysis::setMission(double length)
{
    if (!m_series || length == whatIf().mission)
        return;
    m_project.setMission(length);
    emit whatIfChanged();
}

std::optional<Activity::State> Analysis::state() const
{
    if (!isFitting())
        return std::nullopt;
    const std::size_t finished = m_ticked.size() - m_jobs.size();
    auto done = static_cast<double>(finished);
    for (const auto& job : m_jobs)
        done += job.second.fraction();
    return State{tr("Fitting %1 of %2").arg(finished + 1).arg(m_ticked.size()), done / m_ticked.size()};
}

void Analysis::cancel()
{
    m_jobs.clear();
    announce();
}

void Analysis::resume()
{
    for (const Model* model : m_ticked) {
        if (!m_series || m_fits.contains(model))
            continue;
        const auto work = [model, series = m_series, options = m_options](const Progress& progress) {
            return model->fit(*series, options, progress);
        };
        m_jobs.try_emplace(model, this, work, [this, model](std::optional<Fit> fit) {
            m_fits[model] = std::make_shared<const Fit>(std::move(*fit));
            m_jobs.erase(model);
            announce();
        });
    }
    announce();
}

void Analysis::followProject()
{
    m_series = m_project.current() ? m_project.current()->reading.series : nullptr;
    m_horizon = m_series ? planningHorizon(*m_series, whatIf().releaseTime) : 0;
    m_jobs.clear();
    m_fits.clear();
    emit seriesChanged();
    resume();
}

void Analysis::refit()
{
    m_jobs.clear();
    m_fits.clear();
    resume();
}

void Analysis::announce()
{
    emit fitsChanged();
    emit stateChanged();
}

} // namespace plateau
