#include "core/workspace/assessor.h"

#include "core/io/layouts/tagging.h"

namespace plateau {

Assessor::Assessor(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_planner(planner),
      m_deeper(this, [this] {
          m_last = *m_deeper.current();
          m_deeper.clear();
          update();
      })
{
    connect(&planner, &Planner::changed, this, &Assessor::followEdit);
    connect(&project, &Project::whatIfChanged, this, &Assessor::followEdit);
}

void Assessor::setRequest(Request request)
{
    if (request == m_request)
        return;
    m_request = std::move(request);
    update();
}

std::optional<BackgroundTask::State> Assessor::state() const
{
    if (!m_deeper.isRunning())
        return std::nullopt;
    return State{isCounting() ? tr("Counting the bugs") : tr("Forecasting the backlog"), m_deeper.fraction()};
}

void Assessor::cancel()
{
    // Without its counts the page would be empty, so counting goes on.
    m_isCancelled = m_isCancelled || (m_deeper.isRunning() && !isCounting());
    update();
}

void Assessor::resume()
{
    m_planner.resume();
    followEdit();
}

void Assessor::followEdit()
{
    m_isCancelled = false;
    update();
}

void Assessor::update()
{
    const Document* document = m_project.current();
    m_shown.reset();
    if (!document || !isAboutBacklog(*document) || !m_request.isWatched) {
        m_deeper.clear();
        if (!document || !isAboutBacklog(*document))
            m_last.reset();
    } else {
        const ReleaseScenario scenario = document->scenario();
        const AssessmentRequest request{
            .depth = Depth::Today,
            .options = m_analysis.options(),
            .fit =
                document->reading.series ? m_planner.fitFor(scenario) : ModelFit{&document->modelOf(scenario), nullptr},
            .today = currentDay(),
            .wantsExamples = true,
            .fields = m_request.field.empty() ? std::vector<std::string>() : std::vector{m_request.field},
            .wantsBacktest = m_request.wantsBacktest,
            .earlier = m_last};
        const bool isCounted = m_last
                               && m_last->readiness->today->isOf(*document, scenario.criteria,
                                                                 {*request.today, document->choices().waivers});
        if (isCounted || !isLong(document->dataset.table))
            m_shown = m_last = std::make_shared<const ReleaseAssessment>(assess(*document, request));

        const bool awaitsFit = document->reading.series && !request.fit->fit;
        if (!m_shown)
            deepen(*document, request, Depth::Today);
        else if (m_shown->depth == Depth::Advice || awaitsFit || m_isCancelled)
            m_deeper.clear();
        else
            deepen(*document, request, m_shown->depth == Depth::Today ? Depth::Forecast : Depth::Advice);
    }
    emit changed();
    emit stateChanged();
}

void Assessor::deepen(const Document& document, AssessmentRequest request, Depth depth)
{
    Step step{document.reading.bugs, document.reading.series, request.fit->fit, document.choices(), m_request, depth};
    // The paths cover whole years, so a date that is being dragged need not start them anew.
    if (depth < Depth::Advice) {
        step.choices.releaseTime = daysToCover(daysToRelease(document));
        step.request = {};
    }
    if (depth == Depth::Today)
        step.fit.reset();
    request.depth = depth;
    request.earlier = m_last;
    m_deeper.request(step, [document, request](const Progress& progress) {
        return std::make_shared<const ReleaseAssessment>(assess(document, request, progress));
    });
}

} // namespace plateau
