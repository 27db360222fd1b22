#include "core/workspace/findings.h"

#include "core/data/base/parallel.h"
#include "core/forecast/ranking.h"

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
    const Document& open = *findings.open;
    const Series& series = *open.reading.series;
    const FitOptions& options = findings.options;
    std::vector<const Model*> tested{recommended()};
    for (const Model* model : request.content.ticked) {
        const auto known = std::ranges::find(request.known, model, &ModelFit::model);
        findings.fits.push_back(
            {model, known != request.known.end() && known->fit && known->fit->intervals ? known->fit : nullptr});
        tested.push_back(model);
    }
    tested.push_back(&open.modelOf(open.scenario()));
    for (const Model* model : request.wantsBacktest ? tested : std::vector<const Model*>()) {
        if (std::ranges::count(findings.backtests, model, &ModelBacktest::model) == 0)
            findings.backtests.push_back({model, nullptr});
    }
    findings.scenarios.resize(open.choices().scenarios.size());

    std::vector<Task> tasks{[&](const Progress& progress) {
        findings.judged = ScenarioFindings::fitted(open, open.scenario(), options, progress);
        const ScenarioFindings& judged = findings.judged;
        if (judged.entry.fit && (isAboutBacklog(open) || !judged.scenario.criteria.empty()))
            findings.readiness = readinessFor({open,
                                               judged.scenario,
                                               curvesLike(judged.entry, open, options),
                                               options.seed,
                                               ReleaseToday::Examples::WithoutCriteria,
                                               {},
                                               {},
                                               request.wantsBacktest},
                                              progress);
    }};
    for (ModelFit& entry : findings.fits) {
        if (!entry.fit)
            tasks.emplace_back([&](const Progress& progress) {
                entry.fit =
                    shared(entry.model->testingFitter()(series, open.optionsFor(*entry.model, options), progress));
            });
    }
    for (ModelBacktest& entry : findings.backtests)
        tasks.emplace_back([&](const Progress& progress) {
            entry.result =
                shared(backtest(*entry.model, series, open.forecastOptions(*entry.model, options), progress));
        });
    for (std::size_t i = 0; i < findings.scenarios.size(); ++i)
        tasks.emplace_back([&, i](const Progress& progress) {
            findings.scenarios[i] = ScenarioFindings::fitted(open, open.scenariosOnOffer()[i], options, progress);
        });
    return tasks;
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

ScenarioFindings ScenarioFindings::of(const Document* document, ReleaseScenario scenario, const ModelFit& entry)
{
    const std::shared_ptr<const Series> series = document ? document->reading.series : nullptr;
    ScenarioFindings findings{series ? withExamples(std::move(scenario), *series) : std::move(scenario), entry};
    if (entry.curve()) {
        findings.problem.emplace(findings.scenario, entry, series);
        findings.plan = planOf(*findings.problem);
    }
    const bool lacksChoices = document
                              && (document->lacksHeldValuesFor(findings.scenario)
                                  || (findings.scenario.hasExampleTarget && document->lacksScenarios()));
    findings.verdict =
        verdictOn({findings.scenario, findings.problem ? &*findings.problem : nullptr, series.get(), lacksChoices,
                   document ? &document->dataset : nullptr, document ? &document->reading : nullptr});
    return findings;
}

ScenarioFindings ScenarioFindings::fitted(const Document& document, const ReleaseScenario& scenario,
                                          const FitOptions& common, const Progress& progress)
{
    const Model& model = document.modelOf(scenario);
    const FitOptions options = document.scenarioOptions(scenario, common);
    return of(&document, scenario,
              {&model, shared(fitOrGiven(model, document.reading.series.get(), options, progress))});
}

std::vector<ScenarioFindings> ScenarioFindings::underEach(const std::vector<ModelFit>& fits,
                                                          const Document& document) const
{
    std::vector<ScenarioFindings> all{*this};
    for (const ModelFit& other : fits) {
        if (other.curve() && other.model != entry.model)
            all.push_back(of(&document, scenario, other));
    }
    return all;
}

bool ScenarioFindings::plansForToday() const
{
    return plan.release && *plan.release <= (problem->series() ? problem->series()->end : problem->now());
}

std::optional<double> ScenarioFindings::recommendedRelease() const
{
    const bool asksForGo = scenario.hasOwnTarget() || !scenario.criteria.empty();
    return plansForToday() && asksForGo && verdict.decision != Decision::Go ? std::nullopt : plan.release;
}

std::optional<Findings> gatherFindings(const FindingsRequest& request, const Progress& progress)
{
    const ProjectContent& content = request.content;
    Findings findings;
    findings.content = content;
    findings.options = content.options;
    findings.options.intervalLevel = usualLevel;
    const bool hasTeam = content.team && !objectionTo(*content.team);
    const double share = hasTeam ? 0.6 : 1;
    if (!content.datasets.empty() && content.document().reading.series) {
        findings.open = content.document();
        const std::vector<Task> tasks = tasksFor(findings, request);
        if (!inParallel(tasks.size(), request.threads, partOf(progress, 0, share),
                        [&](std::size_t i, const Progress& own) { tasks[i](own); }))
            return std::nullopt;
        findings.fits = ranked(weighted(std::move(findings.fits)));
        findings.backtests = bestFirst(std::move(findings.backtests));
    }
    if (hasTeam)
        findings.team =
            teamFindingsOf(*content.team, {content.options.seed, request.threads}, partOf(progress, share, 1));
    return progress(1) == Proceed::Stop ? std::nullopt : std::optional(std::move(findings));
}

} // namespace plateau
