#include "core/workspace/analysis.h"

#include "core/forecast/ranking.h"

namespace plateau {
namespace {

constexpr std::chrono::milliseconds pauseBetweenCurves(100);
/// Each announcement draws the charts anew, and the curves must first have been on show.
constexpr std::chrono::milliseconds pauseBetweenTests(300);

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
    const auto found = m_work.find(model);
    return found == m_work.end() ? nullptr : found->second.fit;
}

bool Analysis::isFitting() const
{
    return std::ranges::any_of(m_work, [](const auto& entry) { return entry.second.job && !entry.second.fit; });
}

bool Analysis::isCancelled() const
{
    return m_series && !m_ticked.empty() && !state() && !isComplete();
}

bool Analysis::isComplete() const
{
    return !m_ticked.empty()
           && std::ranges::all_of(m_ticked, [this](const Model* model) { return isFinal(fit(model).get()); });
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
    std::size_t running = 0;
    double underWay = 0;
    const bool fitting = isFitting();
    for (const auto& entry : m_work) {
        if (entry.second.job && (!fitting || !entry.second.fit)) {
            ++running;
            underWay += entry.second.job->fraction();
        }
    }
    if (running == 0)
        return std::nullopt;
    const std::size_t finished = m_ticked.size() - running;
    return State{
        (fitting ? tr("Fitting %1 of %2") : tr("Intervals and tests %1 of %2")).arg(finished + 1).arg(m_ticked.size()),
        (finished + underWay) / m_ticked.size()};
}

void Analysis::cancel()
{
    for (auto& entry : m_work)
        entry.second.job.reset();
    announce();
}

void Analysis::resume()
{
    startMissing();
    announce();
}

void Analysis::startMissing()
{
    const auto wanted = [this](const Model* model) { return m_project.current()->optionsFor(*model, m_options); };
    std::erase_if(m_work, [&](const auto& entry) {
        return !m_series || entry.second.options != wanted(entry.first) || (entry.second.job && !isTicked(entry.first));
    });
    for (const Model* model : m_series ? m_ticked : std::vector<const Model*>()) {
        Work& work = m_work[model];
        work.options = wanted(model);
        if (!work.fit && !work.job)
            start(model, Stage::Curve);
    }
    // Intervals and tests take far longer, so they wait until every curve is there, and give way to a new one.
    const bool fitting = isFitting();
    for (const Model* model : m_series ? m_ticked : std::vector<const Model*>()) {
        Work& work = m_work[model];
        if (fitting && work.fit)
            work.job.reset();
        else if (!work.job && !isFinal(work.fit.get()))
            start(model, Stage::Evidence);
    }
}

bool Analysis::isFinal(const Fit* fit)
{
    return fit && (fit->intervals || !fit->curve || fit->parameters.empty());
}

void Analysis::start(const Model* model, Stage stage)
{
    FitOptions options = m_work[model].options;
    if (stage == Stage::Curve)
        options.intervalLevel.reset();
    const auto work = [model, stage, series = m_series, options](const Progress& progress) {
        return (stage == Stage::Curve ? model->fit : model->testingFitter())(*series, options, progress);
    };
    m_work[model].job.emplace(this, work, [this, model](std::optional<Fit> fit) { receive(model, std::move(*fit)); });
}

void Analysis::receive(const Model* model, Fit fit)
{
    const bool wasFitting = isFitting();
    m_work[model].fit = std::make_shared<const Fit>(std::move(fit));
    m_work[model].job.reset();
    startMissing();
    // Fits arrive faster than they can be drawn. Only the last curve and the last interval are news at once.
    if (wasFitting != isFitting() || !state())
        announce();
    else if (!m_announcement.isActive())
        m_announcement.start(isFitting() ? pauseBetweenCurves : pauseBetweenTests);
}

void Analysis::followProject()
{
    m_series = m_project.current() ? m_project.current()->reading.series : nullptr;
    m_horizon = m_series ? planningHorizon(*m_series, whatIf().releaseTime) : 0;
    m_work.clear();
    emit seriesChanged();
    resume();
}

void Analysis::announce()
{
    m_announcement.stop();
    emit fitsChanged();
    emit stateChanged();
}

} // namespace plateau
