#include "core/workspace/team_planner.h"

#include "core/planning/team/team_from_data.h"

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

} // namespace

TeamPlanner::TeamPlanner(const Project& project, const Analysis& analysis, QObject* parent)
    : BackgroundTask(parent),
      m_project(project),
      m_analysis(analysis),
      m_plan{{5, 5}, 50}
{
    connect(&project, &Project::teamChanged, this, &TeamPlanner::followProject);
    followProject();
}

void TeamPlanner::setWanted(bool wanted)
{
    m_isWanted = wanted;
    if (wanted)
        resume();
    else
        cancel();
}

void TeamPlanner::choose(const TeamPlan& plan)
{
    m_followsTheBest = false;
    show(plan);
    resume();
}

void TeamPlanner::setAxes(const MapAxes& axes)
{
    if (m_axes != axes)
        m_study.drop();
    m_axes = axes;
    resume();
}

bool TeamPlanner::isCancelled() const
{
    return m_isWanted && !state() && !(curves() && study()) && !objectionTo(m_scenario);
}

std::optional<BackgroundTask::State> TeamPlanner::state() const
{
    if (m_search.job)
        return State{tr("Searching teams"), m_search.job->fraction()};
    const std::optional<Job>& job = m_study.job ? m_study.job : m_curves.job;
    return job ? std::optional(State{tr("Simulating"), job->fraction()}) : std::nullopt;
}

void TeamPlanner::cancel()
{
    m_curves.job.reset();
    m_search.job.reset();
    m_study.job.reset();
    emit changed();
    emit stateChanged();
}

template <typename Result, typename Compute>
void TeamPlanner::keep(Work<Result>& work, Compute compute)
{
    if (work.result || work.job)
        return;
    const SimulationOptions options{m_analysis.options().seed, Job::pool().maxThreadCount()};
    const auto run = [scenario = m_scenario, options, compute](const Progress& progress) {
        return compute(scenario, options, progress);
    };
    work.job.emplace(this, run, [this, &work](std::optional<Result> result) {
        work.result = std::move(result);
        work.job.reset();
        resume();
    });
}

void TeamPlanner::resume()
{
    if (m_isWanted && !objectionTo(m_scenario)) {
        if (m_followsTheBest && search() && search()->best)
            show(search()->best->plan);
        keep(m_curves,
             [plan = m_plan](TeamScenario scenario, const SimulationOptions& options, const Progress& progress) {
                 scenario.runs = std::min(scenario.runs, mostRunsForCurves);
                 return curvesOf(scenario, plan.counts, gridAround(plan), options, progress);
             });
        // The rest waits, so that the curves have the processor to themselves.
        if (curves())
            keep(m_search, searchTeams);
        if (curves() && search())
            keep(m_study, [found = *search(), plan = m_plan, axes = m_axes](const TeamScenario& scenario,
                                                                            const SimulationOptions& options,
                                                                            const Progress& progress) {
                return studyPlan(scenario, found, plan, axes, options, progress);
            });
    }
    emit changed();
    emit stateChanged();
}

void TeamPlanner::followProject()
{
    TeamScenario scenario = exampleTeam();
    scenario.types[0].name = tr("tester").toStdString();
    scenario.types[1].name = tr("developer").toStdString();
    scenario.currency = QLocale().currencySymbol().toStdString();
    scenario = m_project.team().value_or(scenario);
    const TeamScenario before = std::exchange(m_scenario, scenario);
    if (before != scenario) {
        m_curves.drop();
        m_search.drop();
        m_study.drop();
        m_followsTheBest = true;
    }
    if (before != scenario && !objectionTo(scenario)) {
        m_plan = nearestIn(scenario, m_plan);
        if (before.types.size() != scenario.types.size() || objectionTo(before)
            || usualAxes(before) != usualAxes(scenario))
            m_axes = usualAxes(scenario);
    }
    resume();
}

void TeamPlanner::show(const TeamPlan& plan)
{
    if (m_plan == plan)
        return;
    m_plan = plan;
    m_curves.drop();
    m_study.drop();
}

} // namespace plateau
