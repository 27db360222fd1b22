#include "core/workspace/findings.h"

#include "core/data/base/parallel.h"
#include "core/forecast/ranking.h"
#include "core/io/layouts/tagging.h"
#include "core/planning/team/team_from_data.h"

#include <algorithm>

namespace plateau {
namespace {

using Task = std::function<void(const Progress&)>;

template <typename Result>
std::shared_ptr<const Result> shared(std::optional<Result> result)
{
    return result ? std::make_shared<const Result>(std::move(*result)) : nullptr;
}

/// Each fills in its own place in `findings`.
std::vector<Task> tasksFor(Findings& findings, const FindingsRequest& request)
{
    const Document& document = *findings.document;
    const FitOptions& options = findings.options;
    std::vector<Task> tasks{[&](const Progress& progress) {
        const bool hasReadiness = isAboutBacklog(document) || !document.scenario().criteria.empty();
        ReleaseAssessment assessment = assess(document,
                                              {.depth = hasReadiness ? Depth::Advice : Depth::Verdict,
                                               .options = options,
                                               .today = currentDay(),
                                               .wantsExamples = true,
                                               .wantsBacktest = request.wantsBacktest},
                                              progress);
        findings.judged = std::move(assessment.judged);
        findings.readiness = std::move(assessment.readiness);
    }};
    if (!document.reading.series)
        return tasks;

    const Series& series = *document.reading.series;
    std::vector<const Model*> tested{recommended()};
    for (const Model* model : request.content.ticked) {
        const auto known = std::ranges::find(request.known, model, &ModelFit::model);
        findings.fits.push_back(
            {model, known != request.known.end() && known->fit && known->fit->intervals ? known->fit : nullptr});
        tested.push_back(model);
    }
    tested.push_back(&document.modelOf(document.scenario()));
    for (const Model* model : request.wantsBacktest ? tested : std::vector<const Model*>()) {
        if (std::ranges::count(findings.backtests, model, &ModelBacktest::model) == 0)
            findings.backtests.push_back({model, nullptr});
    }
    findings.scenarios.resize(document.choices().scenarios.size());

    for (ModelFit& entry : findings.fits) {
        if (!entry.fit)
            tasks.emplace_back([&](const Progress& progress) {
                entry.fit =
                    shared(entry.model->testingFitter()(series, document.optionsFor(*entry.model, options), progress));
            });
    }
    for (ModelBacktest& entry : findings.backtests)
        tasks.emplace_back([&](const Progress& progress) {
            entry.result =
                shared(backtest(*entry.model, series, document.forecastOptions(*entry.model, options), progress));
        });
    for (std::size_t i = 0; i < findings.scenarios.size(); ++i)
        tasks.emplace_back([&, i](const Progress& progress) {
            findings.scenarios[i] = assess(document,
                                           {.depth = Depth::Verdict,
                                            .scenario = document.scenariosOnOffer()[i],
                                            .options = options,
                                            .today = currentDay()},
                                           progress)
                                        .judged;
        });
    return tasks;
}

/// Gives every plan the backlog forecast of the scenario on show.
void addBugForecast(Findings& findings, const Progress& progress)
{
    const Document& document = *findings.document;
    if (!hasBugsToForecast(document) || !findings.judged.problem)
        return;
    findings.judged =
        findings.readiness
            ? findings.judged.withBugs(bugOutlookOf(*findings.readiness))
            : assessPlan(document, {.options = findings.options, .fit = findings.judged.entry, .today = currentDay()},
                         progress);
    for (ScenarioFindings& each : findings.scenarios)
        each = each.withBugs(findings.judged.problem->bugs());
}

/// The team on show, with what follows the data brought up to date. Absent if it cannot be simulated.
std::optional<TeamScenario> teamToReport(const Findings& findings)
{
    std::optional<TeamScenario> team = findings.content.teamOnShow();
    const std::optional<ReleaseProblem>& problem = findings.judged.problem;
    if (const auto facts = team && problem ? factsOf(*problem, findings.document->whatIf().releaseTime) : std::nullopt)
        team = following(*team, *facts, problem->series()->unit);
    return team && !objectionTo(*team) ? team : std::nullopt;
}

std::optional<TeamFindings> teamFindingsOf(const TeamScenario& scenario, const SimulationOptions& options,
                                           const Progress& progress)
{
    const std::optional<TeamSearch> search = searchTeams(scenario, options, partOf(progress, 0, 0.5));
    if (!search)
        return std::nullopt;
    TeamFindings team{scenario, *search};
    if (const std::optional<Measurement>& best = search->best) {
        team.curves =
            curvesOf(scenario, best->plan.counts, gridAround(best->plan), options, partOf(progress, 0.5, 0.6));
        team.study = studyPlan(scenario, *search, best->plan, usualAxes(scenario), options, partOf(progress, 0.6, 1));
    }
    return team;
}

} // namespace

void FindingsRequest::narrowToMeeting()
{
    content.ticked.clear();
    wantsBacktest = false;
    wantsProducts = false;
}

std::optional<Findings> gatherFindings(const FindingsRequest& request, const Progress& progress)
{
    const ProjectContent& content = request.content;
    Findings findings;
    findings.content = content;
    findings.options = content.options;
    findings.options.intervalLevel = content.options.intervalLevel.value_or(usualLevel);
    const double share = content.teamOnShow() ? 0.6 : 1;
    if (!content.datasets.empty() && (content.document().reading.series || isAboutBacklog(content.document()))) {
        findings.document = content.document();
        const std::vector<Task> tasks = tasksFor(findings, request);
        if (!inParallel(tasks.size(), request.threads, partOf(progress, 0, share),
                        [&](std::size_t i, const Progress& own) { tasks[i](own); }))
            return std::nullopt;
        addBugForecast(findings, partOf(progress, share, share));
        findings.fits = ranked(weighted(std::move(findings.fits)));
        findings.backtests = bestFirst(std::move(findings.backtests));
    }
    if (request.wantsProducts && content.datasets.size() > 1)
        findings.products =
            statusOfProducts(content.datasets, content.options, currentDay(), partOf(progress, share, share));
    if (const std::optional<TeamScenario> team = teamToReport(findings))
        findings.team = teamFindingsOf(*team, {content.options.seed, request.threads}, partOf(progress, share, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::optional(std::move(findings));
}

} // namespace plateau
