#include "core/planning/release_plan.h"

#include "core/data/base/number.h"
#include "core/models/covariate_curve.h"
#include "core/planning/bug_outlook.h"
#include "core/planning/outlook.h"
#include "core/planning/queries.h"

#include <algorithm>

namespace plateau {
namespace {

bool lacksGrowth(const ReleaseProblem& problem)
{
    const bool isWindingDown = judgesItsOwnTotal(problem.curve()) && problem.curve().total();
    return problem.series() && !isWindingDown && trendNow(*problem.series()) != TrendNow::Slowing;
}

std::optional<Obstacle> obstacleTo(const ReleaseProblem& problem)
{
    const ReleaseScenario& scenario = problem.scenario();
    if (problem.entry().model->info.id == "blend" && lacksGrowth(problem))
        return Obstacle::NoGrowth;
    if (scenario.lifetime && *scenario.lifetime <= problem.now())
        return Obstacle::LifetimeOver;
    if (scenario.needsTotal() ? !problem.valueOf(Goal::Remaining, problem.now())
                              : scenario.cost.fixInField > 0 && !problem.escaped(problem.now()))
        return Obstacle::NeedsLifetime;
    return std::nullopt;
}

std::vector<Shortfall> shortfallsOf(const ReleaseProblem& problem)
{
    std::vector<Shortfall> shortfalls;
    for (const auto& target : problem.scenario().targets) {
        const Goal goal = target.first;
        if (problem.meets(goal, problem.times().back()))
            continue;
        std::optional<double> best;
        for (const double t : problem.times()) {
            const std::optional<double> value = problem.valueOf(goal, t);
            best = value && (!best || (*value < *best) == isLowerBetter(goal)) ? value : best;
        }
        shortfalls.push_back({goal, best});
    }
    return shortfalls;
}

/// Returns notes on the parts of the planned effort that the model does not follow.
std::vector<Text> notesOnEffort(const EffortPlan& effort, const Fit& fit)
{
    if (!fit.activities)
        return {Text::tr("Only the activity models follow the planned effort. This one does not.")};
    std::vector<Text> notes;
    for (const CovariateTerms& terms : effort.activities) {
        const auto isMeant = [&terms](const CovariateEffect& effect) {
            return equalButForCase(effect.name, terms.name);
        };
        if (std::ranges::none_of(fit.activities->effects(), isMeant))
            notes.push_back(Text::tr("The model has no activity “%1”, so what is planned for it has no effect.")
                                .arg(excerpt(terms.name)));
    }
    return notes;
}

std::optional<double> recommendedTimeOf(const ReleaseProblem& problem, const ReleasePlan& plan)
{
    if (!problem.scenario().hasOwnTarget())
        return plan.cheapest;
    if (!plan.confidentTime || !problem.scenario().hasCosts())
        return plan.confidentTime;
    return plan.cheapest >= plan.confidentTime ? plan.cheapest : problem.cheapestFrom(*plan.confidentTime);
}

std::vector<Text> notesOnBugs(const ReleaseProblem& problem, const ReleasePlan& plan)
{
    std::vector<Text> notes;
    const BugOutlook* bugs = problem.bugs().get();
    const bool hasOpenBugs = problem.stillOpen(0) > 0.0;
    if (hasOpenBugs && !bugs->forecastsOpen())
        notes.push_back(Text::tr("There is no forecast of the open bugs, so as many are taken to stay open as are open "
                                 "today."));
    if (hasOpenBugs && problem.scenario().hasOwnTarget() && problem.scenario().criteria.empty())
        notes.push_back(Text::tr("Targets count only the faults that are not yet found. To limit the open bugs, set a "
                                 "criterion."));
    if (plan.release && !problem.scenario().criteria.empty())
        notes.push_back(Text::tr("The recommended date goes by costs and targets alone. Your criteria may hold only "
                                 "later."));
    if (plan.release && bugs && bugs->forecastsOpen() && *plan.release > bugs->days().back())
        notes.push_back(Text::tr("The recommended date lies beyond the forecast of the open bugs, whose number is "
                                 "taken to stay as it is from there on."));
    if (bugs && bugs->followsTestPlan())
        notes.push_back(Text::tr("New bugs follow the test plan. The rate and the reliability take testing to go on as "
                                 "before."));
    return notes;
}

std::vector<Text> notesOnCosts(const ReleaseProblem& problem, const ReleasePlan& plan)
{
    const ReleaseScenario& scenario = problem.scenario();
    std::vector<Text> notes;
    if (scenario.cost.fixInField < scenario.cost.fixInTest)
        notes.push_back(Text::tr("A fix in the field costs less than one in test, so by cost alone more testing never "
                                 "pays. Are the two swapped?"));
    if (problem.assumedLifetime())
        notes.push_back(
            problem.series()->calendar
                ? Text::tr("The forecast has no total, so only the faults that show in the next two years are counted.")
                : Text::tr("The forecast has no total, so only the faults that show until time %1 are counted.")
                      .arg(*problem.assumedLifetime()));
    if (scenario.hasCosts() && !plan.cheapest)
        notes.push_back(
            problem.assumedLifetime()
                ? Text::tr("Without a total no time is called the cheapest. Give a lifetime to plan by cost.")
                : Text::tr("At these costs more testing always pays, so no time is the cheapest. Enter what "
                           "testing costs."));
    return notes;
}

std::vector<Text> notesOn(const ReleaseProblem& problem, const ReleasePlan& plan)
{
    const ReleaseScenario& scenario = problem.scenario();
    std::vector<Text> notes =
        scenario.effort ? notesOnEffort(*scenario.effort, *problem.entry().fit) : std::vector<Text>();
    if (problem.entry().model == recommended() && lacksGrowth(problem))
        notes.push_back(Text::tr("Failures are not clearly slowing, so these figures rest on how other histories went "
                                 "on, and not on a trend in these data."));
    else if (!problem.entry().fit->residuals.cumulative.empty() && lacksGrowth(problem))
        notes.push_back(Text::tr(
            "Failures are not clearly slowing, so these figures rest on the model's shape and not on the data."));
    if (problem.series() && plan.release > 3 * problem.series()->end)
        notes.push_back(
            Text::tr("This release is more than twice as far ahead as testing has run. No forecast has been "
                     "checked that far, so take it as a rough guide."));
    std::ranges::move(notesOnCosts(problem, plan), std::back_inserter(notes));
    std::ranges::move(notesOnBugs(problem, plan), std::back_inserter(notes));
    const auto overshoots = [&](std::optional<double> t) { return t && problem.hidden(*t).value_or(0) < -1e-9; };
    if (overshoots(plan.cheapest) || overshoots(plan.release))
        notes.push_back(Text::tr("With the tool, more faults are found than would fail in the lifetime, so the cost in "
                                 "the field is negative. Without a lifetime they are capped at the total."));
    if (problem.toolStart() && !scenario.lifetime && plan.release && problem.hidden(*plan.release).value_or(1) < 1e-6)
        notes.push_back(Text::tr("At this gain the tool would leave no fault at all, which is too good to plan by."));
    const bool hasRateTarget =
        std::ranges::any_of(scenario.targets, [](const auto& target) { return target.first >= Goal::Intensity; });
    if (problem.curve().effortBy(0) && hasRateTarget && scenario.hasOwnTarget())
        notes.push_back(Text::tr("Under this model failures also slow because effort runs out. A target for the faults "
                                 "found or left is safer than one for their rate."));
    if (problem.curve().effortBy(0) && !plan.shortfalls.empty())
        notes.push_back(Text::tr("The effort runs out before the target is met."));
    return notes;
}

std::optional<GainOutcome> cheapestOf(const ReleaseProblem& problem, double gain)
{
    const double from = std::max(problem.now(), problem.toolStart().value_or(0));
    const std::optional<double> time = from <= problem.times().back() ? problem.cheapestFrom(from) : std::nullopt;
    if (!time)
        return std::nullopt;
    return GainOutcome{gain, *time, problem.costAt(*time)->total(), problem.valueOf(Goal::FoundFraction, *time)};
}

} // namespace

ReleasePlan planOf(const ReleaseProblem& problem)
{
    ReleasePlan plan;
    plan.obstacle = obstacleTo(problem);
    plan.targetTime = holdsForGoodFrom(problem.times(), [&](double t) { return problem.meetsTargets(t); });
    const auto metWith = [&problem](double chance) {
        return holdsForGoodFrom(problem.times(), [&](double t) { return problem.chanceAt(t) >= chance; });
    };
    plan.targetTimes = {metWith((1 - usualLevel) / 2), metWith((1 + usualLevel) / 2)};
    if (plan.obstacle) {
        if (plan.obstacle != Obstacle::NeedsLifetime && plan.targetTime != problem.now())
            plan.targetTime.reset();
        return plan;
    }
    plan.cheapest = problem.cheapestFrom(problem.now());
    plan.confidentTime = plan.targetTime;
    if (plan.targetTime && problem.chanceAt(problem.now()) && problem.scenario().confidence > 0.5) {
        const std::optional<double> likely = metWith(problem.scenario().confidence);
        plan.confidentTime = likely ? std::max(likely, plan.targetTime) : std::nullopt;
    }
    if (!plan.targetTime && problem.scenario().hasOwnTarget())
        plan.shortfalls = shortfallsOf(problem);
    plan.release = recommendedTimeOf(problem, plan);
    plan.notes = notesOn(problem, plan);
    return plan;
}

Text explanationOf(Obstacle obstacle)
{
    switch (obstacle) {
    case Obstacle::NoGrowth:
        return Text::tr(
            "Failures are not clearly slowing yet, so it is too early to plan a release. Choose a growth model to "
            "see what it would imply.");
    case Obstacle::NeedsLifetime:
        return Text::tr(
            "This model gives no total, so the faults that escape cannot be counted. Give a lifetime: the time, "
            "counted from the start of testing, after which failures no longer matter.");
    case Obstacle::LifetimeOver:
        return Text::tr("The lifetime ends before now. It is counted from the start of testing.");
    }
    return {};
}

ToolStudy studyTool(const ReleaseProblem& problem, Tool tool)
{
    const Costs& costs = problem.scenario().cost;
    tool.isUsed = true;
    const auto atGain = [&](double gain) {
        Tool other = tool;
        other.gain = gain;
        return cheapestOf(problem.with(costs, other), gain);
    };
    ToolStudy study;
    study.without = cheapestOf(problem.with(costs, std::nullopt), 0);
    if (!study.without)
        return study;
    study.with = atGain(tool.gain);

    const auto pays = [&](double gain) {
        const std::optional<GainOutcome> outcome = atGain(gain);
        return outcome && outcome->cost <= study.without->cost + 1e-12 * std::abs(study.without->cost);
    };
    study.breakEven =
        costs.fixInField > costs.fixInTest ? holdsForGoodFrom({0, 1e-3, 0.03, 1}, pays) : holdsForGoodFrom({0}, pays);
    const double step = roundedUpToStep(std::max({tool.gain, study.breakEven.value_or(0), 0.1}) / 10 * (1 - 1e-9));
    for (int i = 1; i <= 10; ++i) {
        if (const std::optional<GainOutcome> outcome = atGain(i * step))
            study.byGain.push_back(*outcome);
    }
    return study;
}

std::vector<Sensitivity> sensitivitiesOf(const ReleaseProblem& problem)
{
    std::vector<Sensitivity> all;
    for (double Costs::*cost : {&Costs::fixInTest, &Costs::fixInField, &Costs::perTime, &Costs::perEffort}) {
        const auto cheapestAt = [&](double factor) {
            Costs costs = problem.scenario().cost;
            costs.*cost *= factor;
            return problem.with(costs, problem.scenario().tool).cheapestFrom(problem.now());
        };
        if (problem.scenario().cost.*cost > 0)
            all.push_back({cost, cheapestAt(0.5), cheapestAt(2)});
    }
    return all;
}

} // namespace plateau
