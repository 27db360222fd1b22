#include "core/workspace/analysis.h"

#include "core/forecast/ranking.h"

#include <numeric>

namespace plateau {
namespace {

constexpr std::chrono::milliseconds pauseBetweenCurves(100);
/// Each announcement draws the charts anew, and the curves must first have been on show.
constexpr std::chrono::milliseconds pauseBetweenTests(300);

FitKey withoutIntervals(FitKey key)
{
    key.options.intervalLevel.reset();
    return key;
}

/// Whether the fit has its intervals, or cannot have any.
bool isFinalFit(const Fit* fit)
{
    return fit && (fit->intervals || !fit->curve || fit->parameters.empty());
}

/// Swaps the ticked models for others, which makes it its own inverse.
class TickCommand : public QUndoCommand {
public:
    TickCommand(Analysis& analysis, std::vector<const Model*> models, const QString& label)
        : QUndoCommand(label),
          m_analysis(analysis),
          m_other(std::move(models))
    {}

    void redo() override { m_analysis.setTicked(std::exchange(m_other, m_analysis.ticked())); }
    void undo() override { redo(); }

private:
    Analysis& m_analysis;
    std::vector<const Model*> m_other;
};

} // namespace

Analysis::Analysis(Project& project, QObject* parent) : BackgroundTask(parent), m_project(project)
{
    connect(&project, &Project::readingChanged, this, &Analysis::followProject);
    connect(&project, &Project::fitChoicesChanged, this, &Analysis::resume);
    connect(&project, &Project::whatIfChanged, this, [this] {
        if (!m_series)
            return;
        m_horizon = std::max(m_horizon, planningHorizon(*m_series, whatIf().releaseTime));
        emit whatIfChanged();
    });
    connect(&m_announcement, &QTimer::timeout, this, &Analysis::announce);
}

std::vector<ModelFit> Analysis::fits() const
{
    std::vector<ModelFit> entries;
    entries.reserve(m_ticked.size());
    for (const Model* model : m_ticked)
        entries.push_back({model, fit(model)});
    return weighted(std::move(entries));
}

std::shared_ptr<const Fit> Analysis::fit(const Model* model) const
{
    const auto key = m_keys.find(model);
    if (key == m_keys.end())
        return nullptr;
    const std::shared_ptr<const Fit> full = m_cache.find(key->second);
    return full ? full : m_cache.find(withoutIntervals(key->second));
}

bool Analysis::hasAllCurves() const
{
    return std::ranges::all_of(m_keys, [this](const auto& entry) { return fit(entry.first) != nullptr; });
}

bool Analysis::isFitting() const
{
    return !m_fits.fractions().empty() && !hasAllCurves();
}

bool Analysis::isCancelled() const
{
    return m_series && !m_ticked.empty() && !state() && !isComplete();
}

bool Analysis::isComplete() const
{
    return !m_ticked.empty()
           && std::ranges::all_of(m_ticked, [this](const Model* model) { return isFinalFit(fit(model).get()); });
}

bool Analysis::isTicked(const Model* model) const
{
    return std::ranges::find(m_ticked, model) != m_ticked.end();
}

void Analysis::setTicked(std::vector<const Model*> models)
{
    std::ranges::sort(models);
    if (m_ticked != models) {
        m_ticked = std::move(models);
        emit choicesChanged();
    }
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

void Analysis::tick(std::vector<const Model*> models, const QString& undoLabel)
{
    std::ranges::sort(models);
    if (models != m_ticked)
        m_project.undoStack()->push(new TickCommand(*this, std::move(models), undoLabel));
}

void Analysis::setLevel(double level)
{
    if (m_options.intervalLevel == level)
        return;
    m_options.intervalLevel = level;
    emit choicesChanged();
    resume();
}

void Analysis::setMethod(FitMethod method)
{
    if (m_options.method == method)
        return;
    m_options.method = method;
    emit choicesChanged();
    resume();
}

WhatIf Analysis::whatIf() const
{
    return m_project.current()->whatIf();
}

void Analysis::setReleaseTime(double time)
{
    if (m_series && time != whatIf().releaseTime)
        m_project.setReleaseTime(time);
}

void Analysis::dragReleaseTo(double time, double span)
{
    const double step = timeStep(*m_series, span);
    setReleaseTime(std::min(std::round(time / step) * step, m_horizon));
}

void Analysis::setMission(double length)
{
    if (m_series && length != whatIf().mission)
        m_project.setMission(length);
}

std::optional<BackgroundTask::State> Analysis::state() const
{
    const std::vector<double> running = m_fits.fractions();
    if (running.empty())
        return std::nullopt;
    const std::size_t finished = m_keys.size() - running.size();
    const QString label = hasAllCurves() ? tr("Intervals and tests %1 of %2") : tr("Fitting %1 of %2");
    return State{label.arg(finished + 1).arg(m_keys.size()),
                 (finished + std::accumulate(running.begin(), running.end(), 0.0)) / m_keys.size()};
}

void Analysis::resume()
{
    m_keys.clear();
    for (const Model* model : m_series ? m_ticked : std::vector<const Model*>())
        m_keys[model] = {m_series, model, m_project.current()->optionsFor(*model, m_options)};
    requestFits();
    m_fits.resume();
    announce();
}

void Analysis::requestFits()
{
    // Intervals and tests take far longer, so they wait until every curve is there, and give way to a new one.
    const bool wantsIntervals = hasAllCurves();
    std::vector<FitKey> keys;
    for (const auto& entry : m_keys) {
        const FitKey& full = entry.second;
        const bool hasFull = m_cache.find(full) != nullptr;
        if (!hasFull)
            keys.push_back(withoutIntervals(full));
        if (hasFull || (wantsIntervals && !isFinalFit(fit(entry.first).get())))
            keys.push_back(full);
    }
    m_fits.want(keys);
}

void Analysis::followFits()
{
    requestFits();
    // Fits arrive faster than they can be drawn. Only the last curve and the last interval are news at once.
    if (m_wasFitting != isFitting() || !state())
        announce();
    else if (!m_announcement.isActive())
        m_announcement.start(isFitting() ? pauseBetweenCurves : pauseBetweenTests);
}

void Analysis::followProject()
{
    m_series = m_project.current() ? m_project.current()->reading.series : nullptr;
    m_horizon = m_series ? planningHorizon(*m_series, whatIf().releaseTime) : 0;
    if (m_series)
        m_ticked = suitedTo(m_series->kind, m_ticked);
    m_keys.clear();
    requestFits();
    emit seriesChanged();
    resume();
}

void Analysis::announce()
{
    m_announcement.stop();
    m_wasFitting = isFitting();
    emit fitsChanged();
    emit stateChanged();
}

} // namespace plateau
