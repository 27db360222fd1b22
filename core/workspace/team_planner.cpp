#include "core/workspace/team_planner.h"

#include <QLocale>

#include <algorithm>

namespace plateau {
namespace {

/// Enough for smooth curves, and few enough for them to follow the hand.
constexpr int mostRunsForCurves = 1000;

TeamPlan nearestIn(const TeamScenario& scenario, TeamPlan plan)
{
    plan.counts.resize(scenario.types.size(), 1);
    for (std::size_t i = 0; i < plan.counts.size(); ++i)
        plan.counts[i] = std::clamp(plan.counts[i], scenario.types[i].count.low, scenario.types[i].count.high);
    const Span<double> allowed = scenario.allowedRelease();
    plan.release = std::clamp(plan.release, allowed.low, allowed.high);
    return plan;
}

template <typename Key, typename Result>
const std::optional<Result>& resultFor(const AsyncValue<Key, std::optional<Result>>& value, const Key& key)
{
    static const std::optional<Result> none;
    return value.current() && value.key() == key ? *value.current() : none;
}

/// Work that may not start yet still stops a job for another key.
template <typename Key, typename Result, typename Work>
void requestIf(bool mayStart, AsyncValue<Key, Result>& value, const Key& key, Work work)
{
    if (mayStart)
        value.request(key, std::move(work));
    else if (value.key() != key)
        value.cancel();
}

} // namespace

TeamPlanner::TeamPlanner(const Project& project, const Analysis& analysis, Planner& planner, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_planner(planner),
      m_plan{{5, 5}, 50}
{
    connect(&project, &Project::teamChanged, this, &TeamPlanner::followProject);
    connect(&project, &Project::whatIfChanged, this, &TeamPlanner::followProject);
    connect(&planner, &Planner::changed, this, &TeamPlanner::followProject);
    connect(&planner, &Planner::planChanged, this, &TeamPlanner::followProject);
    followProject();
}

void TeamPlanner::setWanted(bool wanted)
{
    m_isWanted = wanted;
    followProject();
    if (wanted)
        resume();
    else
        cancel();
}

void TeamPlanner::choose(const TeamPlan& plan)
{
    m_followsTheBest = false;
    m_plan = plan;
    resume();
}

void TeamPlanner::setAxes(const MapAxes& axes)
{
    m_axes = axes;
    resume();
}

const std::optional<TeamCurves>& TeamPlanner::curves() const
{
    return resultFor(m_curves, std::tuple(m_scenario, m_plan));
}

const std::optional<TeamSearch>& TeamPlanner::search() const
{
    return resultFor(m_search, m_scenario);
}

const std::optional<TeamStudy>& TeamPlanner::study() const
{
    return resultFor(m_study, std::tuple(m_scenario, m_plan, m_axes));
}

bool TeamPlanner::isCancelled() const
{
    if (m_awaitsForecast)
        return m_planner.isCancelled();
    return m_isWanted && !state() && !(curves() && study()) && !objectionTo(m_scenario);
}

std::optional<BackgroundTask::State> TeamPlanner::state() const
{
    if (m_search.isRunning())
        return State{tr("Searching teams"), m_search.fraction()};
    if (m_study.isRunning() || m_curves.isRunning())
        return State{tr("Simulating"), m_study.isRunning() ? m_study.fraction() : m_curves.fraction()};
    return std::nullopt;
}

void TeamPlanner::cancel()
{
    m_curves.cancel();
    m_search.cancel();
    m_study.cancel();
    emit changed();
    emit stateChanged();
}

void TeamPlanner::resume()
{
    if (m_followsTheBest && search() && search()->best)
        m_plan = search()->best->plan;
    const bool mayStart = m_isWanted && !m_awaitsForecast && !objectionTo(m_scenario);
    const SimulationOptions options{m_analysis.options().seed, Job::pool().maxThreadCount()};
    requestIf(mayStart, m_curves, std::tuple(m_scenario, m_plan),
              [scenario = m_scenario, plan = m_plan, options](const Progress& progress) {
                  TeamScenario brief = scenario;
                  brief.runs = std::min(brief.runs, mostRunsForCurves);
                  return curvesOf(brief, plan.counts, gridAround(plan), options, progress);
              });
    // The rest waits, so that the curves have the processor to themselves.
    requestIf(mayStart && curves(), m_search, m_scenario, [scenario = m_scenario, options](const Progress& progress) {
        return searchTeams(scenario, options, progress);
    });
    requestIf(mayStart && curves() && search(), m_study, std::tuple(m_scenario, m_plan, m_axes),
              [scenario = m_scenario, found = search(), plan = m_plan, axes = m_axes, options](
                  const Progress& progress) { return studyPlan(scenario, *found, plan, axes, options, progress); });
    emit changed();
    emit stateChanged();
}

bool TeamPlanner::updateFacts()
{
    m_facts.reset();
    const Document* document = m_project.current();
    if (!document || !document->reading.series)
        return false;
    if (!m_isWanted)
        return true;
    const ScenarioFindings findings = m_planner.planFor(document->scenario());
    if (findings.problem)
        m_facts = factsOf(*findings.problem, document->whatIf().releaseTime);
    return !findings.entry.fit;
}

TeamScenario TeamPlanner::scenarioOnShow() const
{
    const Series* series = m_facts ? m_project.current()->reading.series.get() : nullptr;
    if (const std::optional<TeamScenario>& own = m_project.team())
        return series ? following(*own, *m_facts, series->unit) : *own;
    TeamScenario example = exampleTeam();
    example.types[0].name = tr("tester").toStdString();
    example.types[1].name = tr("developer").toStdString();
    example.currency = QLocale().currencySymbol().toStdString();
    example.hasExampleCosts = true;
    return series ? startingTeam(example, *m_facts, *series) : example;
}

void TeamPlanner::followProject()
{
    const std::optional<TeamScenario>& own = m_project.team();
    const bool needsFacts = !own || own->followsData || own->followsReleaseDate;
    const bool awaitedForecast = std::exchange(m_awaitsForecast, updateFacts() && needsFacts);
    const TeamScenario scenario = scenarioOnShow();
    const TeamScenario before = std::exchange(m_scenario, scenario);
    // A simulation that was cancelled stays so until there is something else to simulate.
    if (before == scenario && awaitedForecast == m_awaitsForecast) {
        emit changed();
        return;
    }
    if (before != scenario)
        m_followsTheBest = true;
    if (before != scenario && !objectionTo(scenario)) {
        m_plan = nearestIn(scenario, m_plan);
        if (before.types.size() != scenario.types.size() || objectionTo(before)
            || usualAxes(before) != usualAxes(scenario))
            m_axes = usualAxes(scenario);
    }
    resume();
}

} // namespace plateau
