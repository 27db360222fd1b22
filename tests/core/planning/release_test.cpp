#include "core/io/project/scenario_json.h"
#include "core/learning/random.h"
#include "core/planning/allocation.h"
#include "core/planning/release_plan.h"
#include "tests/support/data/test_data.h"

#include <QJsonDocument>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

namespace {

ReleaseScenario scenarioNamed(const QString& name)
{
    return releaseScenarioOf(readScenarioFile(scenarioPath(name)));
}

ReleaseProblem problemOf(const ReleaseScenario& scenario, const std::optional<Series>& data = {})
{
    const std::shared_ptr<const Series> series = data ? std::make_shared<const Series>(*data) : nullptr;
    const Fit fit = *fitOrGiven(*scenario.model, series.get(), {.held = scenario.parameters}, runToTheEnd);
    return {scenario, {scenario.model, std::make_shared<const Fit>(fit)}, series};
}

/// Concave, S-shaped and kinked curves, with tools that start late and cap the faults.
ReleaseScenario randomScenario(Random& dice)
{
    const auto around = [&dice](double value) { return value * std::exp(dice.normal()); };
    const std::array<std::pair<const char*, HeldValues>, 5> curves{{
        {"goel-okumoto", {{"a", around(100)}, {"b", around(0.1)}}},
        {"inflection-s", {{"a", around(100)}, {"b", around(0.4)}, {"beta", std::exp(dice.uniform(0, 14))}}},
        {"weibull", {{"a", around(100)}, {"scale", around(25)}, {"shape", dice.uniform(0.5, 20)}}},
        {"change-point", {{"a", around(100)}, {"r1", around(0.01)}, {"r2", around(0.2)}, {"tau", around(15)}}},
        {"logistic-effort",
         {{"a", around(100)},
          {"r", around(0.05)},
          {"N", 50},
          {"A", around(400)},
          {"alpha", around(0.15)},
          {"kappa", 2}}},
    }};
    const auto& curve = curves.at(dice.below(curves.size()));
    ReleaseScenario scenario{.model = findModel(curve.first),
                             .parameters = curve.second,
                             .now = dice.uniform(1, 20),
                             .cost = {around(1), around(20), dice.below(2) * around(5), around(15)}};
    if (dice.below(2) == 0)
        scenario.lifetime = dice.uniform(30, 200);
    if (dice.below(2) == 0)
        scenario.tool = {dice.uniform(0, 0.2), dice.uniform(0, 40), around(50), around(2), dice.uniform(0.5, 2)};
    scenario.targets[dice.below(2) == 0 ? Goal::Intensity : Goal::Remaining] = around(5);
    return scenario;
}

} // namespace

class ReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    /// Huang and Lyu's tables, with a cost of 1 for a fix in test.
    void thePublishedTableIsReproduced()
    {
        struct Row {
            double gain;
            std::array<double, 3> linear, power;
        };
        constexpr std::array<Row, 10> table{{
            {0.01, {19.738, 5574.05, 0.890616}, {19.601, 5573.46, 0.889953}},
            {0.02, {20.001, 5414.50, 0.900616}, {19.750, 5414.07, 0.899490}},
            {0.03, {20.289, 5254.74, 0.910616}, {19.916, 5254.54, 0.909071}},
            {0.04, {20.607, 5094.77, 0.920616}, {20.099, 5094.88, 0.918690}},
            {0.05, {20.965, 4934.60, 0.930616}, {20.300, 4935.07, 0.928341}},
            {0.06, {21.375, 4774.24, 0.940616}, {20.522, 4775.13, 0.938018}},
            {0.07, {21.856, 4613.69, 0.950616}, {20.769, 4615.04, 0.947720}},
            {0.08, {22.444, 4452.95, 0.960616}, {21.044, 4454.81, 0.957442}},
            {0.09, {23.201, 4292.02, 0.970616}, {21.354, 4294.43, 0.967182}},
            {0.10, {24.283, 4130.91, 0.980616}, {21.709, 4133.91, 0.976938}},
        }};
        ReleaseScenario scenario = scenarioNamed("release-ohba");
        for (const Row& row : table) {
            for (const auto& [exponent, wanted] : {std::pair(1.0, row.linear), {1.2, row.power}}) {
                scenario.tool->gain = row.gain;
                scenario.tool->exponent = exponent;
                const ReleaseProblem problem = problemOf(scenario);
                const double time = planOf(problem).cheapest.value();
                VERIFY_NEAR(time, wanted[0], 4e-5);
                VERIFY_NEAR(problem.costAt(time)->total(), wanted[1], 2e-6);
                VERIFY_NEAR(problem.valueOf(Goal::FoundFraction, time), wanted[2], 1e-6);
            }
        }
        scenario = scenarioNamed("release-ohba");
        scenario.cost.fixInTest = 10;
        QCOMPARE(planOf(problemOf(scenario)).cheapest, 19);
    }

    void goelOkumotoHasClosedForms()
    {
        constexpr double a = 112.48362;
        constexpr double b = 0.10991952;
        const ReleaseProblem problem = problemOf(scenarioNamed("release-tandem"), tandem(1));
        const ReleasePlan plan = planOf(problem);
        VERIFY_NEAR(plan.cheapest, std::log(a * b * 4800 / 3000) / b, 1e-5);
        VERIFY_NEAR(plan.targetTime, std::log(a * -std::expm1(-b) / -std::log(0.8)) / b, 1e-5);
        QCOMPARE(plan.release, plan.targetTime);
        VERIFY_NEAR(problem.chanceAt(*plan.targetTimes.low), 0.05, 1e-6);
        VERIFY_NEAR(problem.chanceAt(*plan.targetTimes.high), 0.95, 1e-6);
        const std::vector<Sensitivity> costs = sensitivitiesOf(problem);
        QCOMPARE(costs.size(), 3U);
        VERIFY_NEAR(costs.back().halved, *plan.cheapest + std::log(2) / b, 1e-5);
    }

    void everyKindOfTargetIsAsLikelyMetAsNotAtItsTime()
    {
        for (const auto& [goal, value] : {std::pair(Goal::FoundFraction, 0.97),
                                          {Goal::Remaining, 3},
                                          {Goal::Intensity, 0.4},
                                          {Goal::Mtbf, 3},
                                          {Goal::Reliability, 0.7}}) {
            const ReleaseProblem problem =
                problemOf({.model = findModel("goel-okumoto"), .targets = {{goal, value}}}, tandem(1));
            const double time = planOf(problem).release.value();
            VERIFY_NEAR(problem.valueOf(goal, time), value, 1e-8);
            VERIFY_NEAR(problem.chanceAt(time), 0.5, 1e-6);
        }
    }

    void noTimeOnAFineGridBeatsTheOptimum()
    {
        Random dice(1);
        int dated = 0;
        for (int round = 0; round < 300; ++round) {
            const ReleaseProblem problem = problemOf(randomScenario(dice));
            const ReleasePlan plan = planOf(problem);
            const double end = std::min(problem.times().back(), problem.now() + 150);
            for (const auto& [from, best] :
                 {std::pair(std::optional(problem.now()), plan.cheapest), {plan.targetTime, plan.release}}) {
                dated += best ? 1 : 0;
                for (int step = 0; best && step <= 3000 && *from < end; ++step) {
                    const double t = std::lerp(*from, end, step / 3000.0);
                    const double least = problem.costAt(*best)->total();
                    QVERIFY2(problem.costAt(t)->total() >= least - 1e-8 * std::abs(least),
                             qPrintable(QString::number(round)));
                    QVERIFY(best != plan.release || t < *best || problem.meetsTargets(t));
                }
            }
        }
        QVERIFY(dated > 450);
    }

    void atTheBreakEvenGainTheToolCostsNothing()
    {
        const ReleaseProblem problem = problemOf(scenarioNamed("release-ohba"));
        Tool tool = *problem.scenario().tool;
        const ToolStudy study = studyTool(problem, tool);
        QCOMPARE(study.byGain.size(), 10U);
        VERIFY_NEAR(study.byGain[4].cost, 4934.60, 2e-6);
        tool.gain = study.breakEven.value();
        VERIFY_NEAR(studyTool(problem, tool).with->cost, study.without->cost, 1e-9);
        tool.fixed = 1e9;
        QVERIFY(!studyTool(problem, tool).breakEven);
    }

    void beforeItsStartAToolNeitherGainsNorCosts()
    {
        ReleaseScenario scenario = scenarioNamed("release-tandem");
        const ReleaseProblem plain = problemOf(scenario, tandem(1));
        scenario.tool = {.gain = 0.5, .start = 30, .fixed = 700};
        const ReleaseProblem tooled = problemOf(scenario, tandem(1));
        QCOMPARE(tooled.costAt(29.9)->total(), plain.costAt(29.9)->total());
        QCOMPARE(tooled.costAt(30)->tool, 700);
        // Without a lifetime, no more are found than there are.
        QCOMPARE(tooled.escaped(30), 0);
        scenario.lifetime = 100;
        VERIFY_HOLDS(translated(planOf(problemOf(scenario, tandem(1))).notes.at(0)), "cost in the field is negative");
    }

    void whatCannotBeAnsweredGetsNoDate()
    {
        ReleaseScenario ohba = scenarioNamed("release-ohba");
        ohba.targets[Goal::FoundFraction] = 0.99;
        const ReleasePlan unreachable = planOf(problemOf(ohba));
        QVERIFY(unreachable.cheapest && !unreachable.targetTime && !unreachable.release);
        VERIFY_NEAR(unreachable.shortfalls.at(0).best,
                    1.05 * -std::expm1(-0.0509553 * 48.7768 * (1 - std::pow(430.673, -1 / 2.63326))), 1e-6);

        ReleaseScenario scenario = scenarioNamed("release-tandem");
        scenario.cost.perTime = 0;
        const ReleasePlan endless = planOf(problemOf(scenario, tandem(1)));
        QVERIFY(!endless.cheapest && !endless.release && endless.targetTime);
        scenario.cost = {5000, 200, 0, 10};
        VERIFY_HOLDS(translated(planOf(problemOf(scenario, tandem(1))).notes.at(0)), "Are the two swapped?");
        scenario.model = findModel("musa-okumoto");
        QCOMPARE(planOf(problemOf(scenario, tandem(1))).obstacle, Obstacle::NeedsLifetime);
        scenario.lifetime = 15;
        QCOMPARE(planOf(problemOf(scenario, tandem(1))).obstacle, Obstacle::LifetimeOver);
        scenario.model = findModel("blend");
        const ReleasePlan early = planOf(problemOf(scenario, weekly({2, 4, 7, 9, 14, 18})));
        QVERIFY(early.obstacle == Obstacle::NoGrowth && !early.targetTime && !early.cheapest);
    }

    void noOtherSplitOfTheBudgetFindsMore()
    {
        const Fit fit =
            fitted("covariate-geometric", syntheticEffort(), {.covariates = {{"test hours", "reviews", "meetings"}}});
        Random dice(2);
        for (int round = 0; round < 50; ++round) {
            EffortPlan plan{dice.uniform(0, 300)};
            for (const CovariateEffect& effect : fit.activities->effects())
                plan.activities.push_back({effect.name, dice.uniform(0.5, 20), dice.uniform(0, 2 * effect.most)});
            const Allocation best = allocate(*fit.activities, plan);
            QVERIFY(best.spent() <= *plan.budget + 1e-9);
            for (int other = 0; other < 200; ++other) {
                Allocation rival = best;
                for (Allotment& each : rival.allotments)
                    each.amount = std::clamp(each.amount + dice.normal() * *each.terms.cap / 5, 0.0, *each.terms.cap);
                QVERIFY(rival.spent() > *plan.budget
                        || fit.activities->planned(rival.amounts()).meanValue(26)
                               <= fit.activities->planned(best.amounts()).meanValue(26) + 1e-9);
            }
        }
        QCOMPARE(allocate(*fit.activities, {10, {{"REVIEWS", 2, std::nullopt, 4}}}).amounts(),
                 (std::vector{2.0, 4.0, 0.0}));
    }

    void plannedEffortIsNeverIgnoredInSilence()
    {
        const auto notesUnder = [](const char* id, const char* activity) {
            const ReleaseScenario scenario{
                .model = findModel(id), .cost = {1, 9, 0, 5}, .effort = EffortPlan{20, {{activity}}}};
            QString notes;
            for (const Text& note : planOf(problemOf(scenario, syntheticEffort())).notes)
                notes += translated(note);
            return notes;
        };
        QCOMPARE(notesUnder("covariate-geometric", "Reviews"), QString());
        VERIFY_HOLDS(notesUnder("covariate-geometric", "reveiws"), "no activity “reveiws”");
        VERIFY_HOLDS(notesUnder("goel-okumoto", "reviews"), "Only the activity models");
    }

    void aScenarioReadsBackTheSame()
    {
        Random dice(3);
        for (int round = 0; round < 50; ++round) {
            ReleaseScenario scenario = randomScenario(dice);
            scenario.effort = {5, {{"hours", 2, 8}}};
            QVERIFY(releaseScenarioOf(parseScenario(QJsonDocument(toJson(scenario)).toJson())) == scenario);
        }
    }

    void aBadFieldIsNamed()
    {
        const std::vector<std::pair<QByteArray, QString>> cases{
            {R"({"cost": {"fix_in_feild": 5}})", "There is no field “cost.fix_in_feild”. Did you mean “fix_in_field”?"},
            {"{\"budget\": 5}", "The fields here are: name, model,"},
            {R"({"cost": {"per_time": -1}})", "“cost.per_time” must be at least 0."},
            {R"({"cost": {"per_time": "5"}})", "“cost.per_time” must be a number."},
            {"{\"cost\": 5}", "“cost” must be an object"},
            {R"({"target": {"found_fraction": 95}})", "“target.found_fraction” must be below 1."},
            {R"({"target": {"reliability": 0.9}})", "“target.mission” is missing."},
            {R"({"model": "goel"})", "“model” must be the id of a model"},
            {R"({"model": "weibull", "parameters": {"a": -1}})", "“parameters.a” must be within"},
            {R"({"model": "goel-okumoto", "parameters": {"c": 1}})", "no field “parameters.c”"},
            {"{\"faults\": 5}", "for a team, and not for a release"},
            {"{\n\"now\": 5,\n}", "Line 3 is not valid JSON"},
        };
        for (const auto& [json, wanted] : cases) {
            QString message;
            try {
                releaseScenarioOf(parseScenario(json));
            } catch (const Refusal& refusal) {
                message = translated(refusal.reason);
            }
            VERIFY_HOLDS(message, wanted);
        }
    }
};

PLATEAU_TEST(ReleaseTest)
#include "release_test.moc"
