#include "core/workspace/forecaster.h"

namespace plateau {

Forecaster::Forecaster(const Project& project, const Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis)
{
    connect(&analysis, &Analysis::seriesChanged, this, [this] {
        m_model = nullptr;
        m_backtests.clear();
        resume();
    });
    connect(&analysis, &Analysis::choicesChanged, this, &Forecaster::resume);
    connect(&project, &Project::fitChoicesChanged, this, &Forecaster::resume);
}

ModelFit Forecaster::forecast() const
{
    return {m_model, m_forecast.result};
}

void Forecaster::setBacktesting(bool wanted)
{
    m_isBacktesting = wanted;
    keepBacktests();
    emit stateChanged();
}

std::vector<ModelBacktest> Forecaster::backtests() const
{
    std::vector<ModelBacktest> entries;
    for (const Model* model : tested()) {
        if (const auto found = m_backtests.find(model); found != m_backtests.end() && found->second.result)
            entries.push_back({model, found->second.result});
    }
    return bestFirst(std::move(entries));
}

bool Forecaster::isCancelled() const
{
    return m_model && !state() && (!m_forecast.result || (m_isBacktesting && backtests().size() < tested().size()));
}

std::optional<BackgroundTask::State> Forecaster::state() const
{
    if (m_forecast.job)
        return State{tr("Forecasting"), m_forecast.job->fraction()};
    const auto running =
        std::ranges::count_if(m_backtests, [](const auto& entry) { return entry.second.job.has_value(); });
    if (running == 0)
        return std::nullopt;
    const auto all = std::max(std::ssize(tested()), running);
    return State{tr("Backtest %1 of %2").arg(all - running + 1).arg(all), 1 - 1.0 * running / all};
}

void Forecaster::cancel()
{
    m_forecast.job.reset();
    for (auto& entry : m_backtests)
        entry.second.job.reset();
    emit forecastChanged();
    emit backtestsChanged();
    emit stateChanged();
}

void Forecaster::resume()
{
    keepForecast();
    keepBacktests();
    emit forecastChanged();
    emit backtestsChanged();
    emit stateChanged();
}

std::vector<const Model*> Forecaster::tested() const
{
    std::vector<const Model*> models = allModels();
    std::erase_if(models, [this](const Model* model) {
        return !m_model || (model != m_model && model != recommended() && !m_analysis.isTicked(model));
    });
    return models;
}

FitOptions Forecaster::optionsFor(const Model& model) const
{
    return m_project.current()->forecastOptions(model, m_analysis.options());
}

void Forecaster::keepForecast()
{
    const Model* model = m_analysis.series() ? m_project.current()->choices().forecastModel : nullptr;
    if (m_model != model || !model || m_forecast.options != optionsFor(*model)) {
        m_forecast.result.reset();
        m_forecast.job.reset();
    }
    m_model = model;
    if (!model || m_forecast.result || m_forecast.job)
        return;
    m_forecast.options = optionsFor(*model);
    const auto run = [model, series = m_analysis.series(), options = m_forecast.options](const Progress& progress) {
        return model->fit(*series, options, progress);
    };
    m_forecast.job.emplace(this, run, [this](std::optional<Fit> fit) {
        m_forecast.result = std::make_shared<const Fit>(std::move(*fit));
        m_forecast.job.reset();
        emit forecastChanged();
        emit stateChanged();
    });
}

void Forecaster::keepBacktests()
{
    const std::vector<const Model*> models = m_isBacktesting ? tested() : std::vector<const Model*>();
    std::erase_if(m_backtests, [&](const auto& entry) {
        return !m_model || entry.second.options != optionsFor(*entry.first)
               || (entry.second.job && std::ranges::count(models, entry.first) == 0);
    });
    for (const Model* model : models) {
        Work<Backtest>& work = m_backtests[model];
        if (work.result || work.job)
            continue;
        work.options = optionsFor(*model);
        const auto run = [model, series = m_analysis.series(), options = work.options](const Progress& progress) {
            return backtest(*model, *series, options, progress);
        };
        work.job.emplace(this, run, [this, &work](std::optional<Backtest> result) {
            work.result = std::make_shared<const Backtest>(std::move(*result));
            work.job.reset();
            emit backtestsChanged();
            emit stateChanged();
        });
    }
}

} // namespace plateau
