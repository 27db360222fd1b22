#include "core/workspace/model_finder.h"

namespace plateau {

ModelFinder::ModelFinder(const Project& project, Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis)
{
    connect(&analysis, &Analysis::seriesChanged, this, &ModelFinder::dropIfOutdated);
    connect(&analysis, &Analysis::choicesChanged, this, &ModelFinder::dropIfOutdated);
    connect(&project, &Project::fitChoicesChanged, this, &ModelFinder::dropIfOutdated);
}

void ModelFinder::start()
{
    const Request request = currentRequest();
    if (!request.series)
        return;
    m_search.request(request, [request](const Progress& progress) {
        return findModelsThatFit(
            *request.series, [&request](const Model& model) { return request.options.at(&model); }, progress);
    });
    if (result())
        tickThoseThatPassed();
    else
        emit stateChanged();
}

std::optional<BackgroundTask::State> ModelFinder::state() const
{
    if (!m_search.isRunning())
        return std::nullopt;
    return State{tr("Finding models that fit"), m_search.fraction()};
}

void ModelFinder::cancel()
{
    m_search.clear();
    emit stateChanged();
}

ModelFinder::Request ModelFinder::currentRequest() const
{
    Request request{m_analysis.series(), {}};
    if (!request.series || !m_project.current())
        return {};
    FitOptions common = m_analysis.options();
    common.intervalLevel.reset();
    for (const Model* model : allModels())
        request.options[model] = m_project.current()->optionsFor(*model, common);
    return request;
}

void ModelFinder::dropIfOutdated()
{
    if (m_search.key() && *m_search.key() != currentRequest())
        cancel();
}

void ModelFinder::tickThoseThatPassed()
{
    if (!result()->passed.empty())
        m_analysis.tick(result()->passed, tr("Find Models That Fit"));
    emit stateChanged();
}

} // namespace plateau
