#include "core/workspace/forecaster.h"

namespace plateau {

Forecaster::Forecaster(const Project& project, Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_forecast(analysis.cache(), [this] {
          emit forecastChanged();
          emit stateChanged();
      })
{
    connect(&analysis, &Analysis::seriesChanged, this, [this] {
        m_backtests.clear();
        resume();
    });
    connect(&analysis, &Analysis::choicesChanged, this, &Forecaster::resume);
    connect(&project, &Project::fitChoicesChanged, this, &Forecaster::resume);
}

ModelFit Forecaster::forecast() const
{
    const Model* model = chosenModel();
    return {model, model ? m_analysis.cache().find(keyFor(*model)) : nullptr};
}

void Forecaster::setBacktesting(bool wanted)
{
    m_isBacktesting = wanted;
    requestBacktests();
    emit stateChanged();
}

std::vector<ModelBacktest> Forecaster::backtests() const
{
    std::vector<ModelBacktest> entries;
    for (const Model* model : tested()) {
        const auto found = m_backtests.find(model);
        if (found != m_backtests.end() && found->second.current() && found->second.key() == keyFor(*model))
            entries.push_back({model, *found->second.current()});
    }
    return bestFirst(std::move(entries));
}

bool Forecaster::isCancelled() const
{
    return !state() && (m_forecast.isCancelled() || (m_isBacktesting && backtests().size() < tested().size()));
}

std::optional<BackgroundTask::State> Forecaster::state() const
{
    if (const std::vector<double> fractions = m_forecast.fractions(); !fractions.empty())
        return State{tr("Forecasting"), fractions.front()};
    const auto running = std::ranges::count_if(m_backtests, [](const auto& entry) { return entry.second.isRunning(); });
    if (running == 0)
        return std::nullopt;
    const auto all = std::max(std::ssize(tested()), running);
    return State{tr("Backtest %1 of %2").arg(all - running + 1).arg(all), 1 - 1.0 * running / all};
}

void Forecaster::cancel()
{
    for (auto& entry : m_backtests)
        entry.second.cancel();
    m_forecast.cancel();
    announceBacktests();
}

void Forecaster::resume()
{
    const Model* model = chosenModel();
    m_forecast.want(model ? std::vector{keyFor(*model)} : std::vector<FitKey>());
    m_forecast.resume();
    requestBacktests();
    emit forecastChanged();
    announceBacktests();
}

const Model* Forecaster::chosenModel() const
{
    const Document* document = m_project.current();
    return document && document->reading.series ? document->choices().forecastModel : nullptr;
}

std::vector<const Model*> Forecaster::tested() const
{
    std::vector<const Model*> models = allModels();
    std::erase_if(models, [this, chosen = chosenModel()](const Model* model) {
        return !chosen || (model != chosen && model != recommended() && !m_analysis.isTicked(model));
    });
    return models;
}

FitKey Forecaster::keyFor(const Model& model) const
{
    const Document& document = *m_project.current();
    return {document.reading.series, &model, document.forecastOptions(model, m_analysis.options())};
}

void Forecaster::requestBacktests()
{
    const std::vector<const Model*> models = m_isBacktesting ? tested() : std::vector<const Model*>();
    for (auto& entry : m_backtests) {
        if (std::ranges::count(models, entry.first) == 0)
            entry.second.cancel();
    }
    for (const Model* model : models) {
        const FitKey key = keyFor(*model);
        auto& value = m_backtests.try_emplace(model, this, [this] { announceBacktests(); }).first->second;
        value.request(key, [key](const Progress& progress) {
            std::optional<Backtest> result = backtest(*key.model, *key.series, key.options, progress);
            return result ? std::make_shared<const Backtest>(std::move(*result)) : nullptr;
        });
    }
}

void Forecaster::announceBacktests()
{
    emit backtestsChanged();
    emit stateChanged();
}

} // namespace plateau
