#include "core/io/project/scenario_json.h"
#include "core/learning/random.h"
#include "core/planning/bug_outlook.h"
#include "core/planning/team/simulator.h"
#include "core/planning/team/team_study.h"
#include "tests/support/data/test_data.h"

#include <QJsonDocument>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

namespace {

TeamScenario teamScenarioNamed(const QString& name)
{
    return teamScenarioOf(readScenarioFile(scenarioPath(name)));
}

TeamScenario smallSearch()
{
    TeamScenario scenario = teamScenarioNamed("team-search");
    scenario.runs = 150;
    return scenario;
}

TeamSearch searched(const TeamScenario& scenario, const SimulationOptions& options = {})
{
    return *searchTeams(scenario, options, runToTheEnd);
}

struct Diary {
    std::vector<double> finds, starts, fixes, added;

    void found(double t) { finds.push_back(t); }
    void started(double t) { starts.push_back(t); }
    void fixed(double t, bool addsFault)
    {
        fixes.push_back(t);
        added.insert(added.end(), addsFault ? 1 : 0, t);
    }
};

} // namespace

class TeamTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    /// From 200,000 runs of an independent simulator.
    void knownAnswersHold()
    {
        const TeamCurves curves = *curvesOf(teamScenarioNamed("team-curves"), {5, 3}, {0, 25, 5}, {}, runToTheEnd);
        for (const auto& [index, found, fixed, introduced] :
             {std::tuple(1, 100.1, 32.1, 5.7), {2, 109.5, 64.6, 11.4}, {4, 119.7, 116.2, 20.6}}) {
            VERIFY_NEAR(curves.found.mean[index], found, 0.005);
            VERIFY_NEAR(curves.fixed.mean[index], fixed, 0.006);
            VERIFY_NEAR(curves.introduced.mean[index], introduced, 0.012);
        }
        VERIFY_NEAR(searched(teamScenarioNamed("team-one-better")).best->cost, 4313, 0.004);
        VERIFY_NEAR(searched(teamScenarioNamed("team-specialists")).best->cost, 3405, 0.004);
    }

    void nothingIsFixedBeforeItIsFoundNorFoundBeforeItExists()
    {
        Random dice(1);
        for (int round = 0; round < 300; ++round) {
            TeamScenario scenario{.faults = dice.uniform(0, 60), .backlog = static_cast<int>(dice.below(10))};
            scenario.fixTime = {static_cast<FixTimeKind>(dice.below(6)), dice.uniform(0.2, 3), {0, 1, 7}};
            Team team(1 + dice.below(4));
            for (int& count : team) {
                count = static_cast<int>(dice.below(5));
                scenario.types.push_back(
                    {{}, {count, count}, dice.below(4) * 0.02, dice.below(4) * 0.2, dice.uniform(0, 0.7)});
            }
            CommonRandomNumbers randomNumbers(scenario);
            randomNumbers.startRun(1, Stream::Search, round);
            Diary diary;
            Simulator(scenario).run(team, randomNumbers, 80, diary);
            for (int t = 0; t <= 80; ++t) {
                const auto by = [t](const std::vector<double>& times) {
                    return std::ranges::count_if(times, [t](double time) { return time <= t; });
                };
                QVERIFY(by(diary.fixes) <= by(diary.starts) && by(diary.starts) <= by(diary.finds));
                QVERIFY(by(diary.finds) <= std::ssize(randomNumbers.finds()) + scenario.backlog + by(diary.added));
                QVERIFY(by(diary.starts) - by(diary.fixes) <= std::reduce(team.begin(), team.end()));
            }
        }
    }

    void ampleDebuggersFollowTheClosedForm()
    {
        const TeamScenario scenario{.faults = 100, .types = {{{}, {200, 200}, 0.0005, 0.3}}, .runs = 4000};
        const TeamCurves curves = *curvesOf(scenario, {200}, {0, 1, 31}, {}, runToTheEnd);
        for (const int t : {5, 10, 30}) {
            const double fixed = 100 * (1 - (0.3 * std::exp(-0.1 * t) - 0.1 * std::exp(-0.3 * t)) / 0.2);
            VERIFY_NEAR(curves.fixed.mean[t], fixed, 0.012);
            // The count is Poisson.
            VERIFY_NEAR(curves.fixed.high[t] - curves.fixed.low[t], 2 * 1.645 * std::sqrt(fixed), 0.12);
            QCOMPARE(curves.queue.mean[t], 0);
        }
    }

    void aBacklogIsWorkedOffInTheOrderOfTheTypes()
    {
        TeamScenario scenario{.backlog = 5,
                              .types = {{{}, {1, 1}, 0, 0.25}, {{}, {1, 1}, 0, 1}, {{}, {3, 3}, 1, 0}},
                              .fixTime = {FixTimeKind::Constant},
                              .runs = 2};
        const TeamCurves curves = *curvesOf(scenario, {1, 1, 3}, {0, 1, 6}, {}, runToTheEnd);
        QCOMPARE(curves.fixed.mean, (std::vector{0.0, 1.0, 2.0, 3.0, 5.0, 5.0}));
        QCOMPARE(curves.queue.mean, (std::vector{3.0, 2.0, 1.0, 0.0, 0.0, 0.0}));
        scenario.backlog = 1;
        QCOMPARE(curvesOf(scenario, {1, 1, 3}, {0, 1, 5}, {}, runToTheEnd)->fixed.mean,
                 (std::vector{0.0, 0.0, 0.0, 0.0, 1.0}));
    }

    void eachFixTimeHasItsMeanAndSpread()
    {
        for (const auto& [kind, variation] : {std::pair(FixTimeKind::Exponential, 1.0),
                                              {FixTimeKind::Constant, 0},
                                              {FixTimeKind::LogNormal, 0.6},
                                              {FixTimeKind::Weibull, 0.6},
                                              {FixTimeKind::Gamma, 0.6},
                                              {FixTimeKind::Resampled, 0.5}}) {
            const FixTime shape{kind, 0.6, {10, 30}};
            const FixTimes times(shape);
            std::mt19937_64 engine(1);
            constexpr int draws = 200'000;
            double sum = 0;
            double squares = 0;
            for (int i = 0; i < draws; ++i) {
                const double time = times.draw(engine);
                sum += time;
                squares += time * time;
            }
            VERIFY_NEAR(sum / draws, 1, 0.007);
            VERIFY_NEAR(squares / draws, 1 + variation * variation, 0.015);
        }
    }

    void aResultFollowsItsSeedAndNotItsThreads()
    {
        const TeamScenario scenario = smallSearch();
        const Measurement one = *searched(scenario, {7, 1}).best;
        const Measurement five = *searched(scenario, {7, 5}).best;
        QVERIFY(one.plan == five.plan && one.cost == five.cost && one.costError == five.costError);
        QVERIFY(searched(scenario, {8, 1}).best->cost != one.cost);
        QVERIFY(curvesOf(scenario, {3, 3}, {0, 1, 50}, {7, 1}, runToTheEnd)->queue.high
                == curvesOf(scenario, {3, 3}, {0, 1, 50}, {7, 3}, runToTheEnd)->queue.high);
    }

    void theStandardErrorIsTheSpreadBetweenSeeds()
    {
        const TeamScenario scenario = smallSearch();
        constexpr int seeds = 100;
        double sum = 0;
        double squares = 0;
        double errors = 0;
        for (std::uint64_t seed = 0; seed < seeds; ++seed) {
            const Measurement each = measurePlans(scenario, {{{9, 5}, 50}}, {seed}, runToTheEnd)->front();
            sum += each.cost;
            squares += each.cost * each.cost;
            errors += each.costError;
        }
        VERIFY_NEAR(std::sqrt((squares - sum * sum / seeds) / (seeds - 1)), errors / seeds, 0.2);
    }

    void theSearchFindsTheRidgeAndKeepsToItsLimits()
    {
        TeamScenario scenario = smallSearch();
        const TeamSearch free = searched(scenario);
        QVERIFY(free.isExhaustive && free.teamsTried == 100 && free.best->plan.counts[0] >= 9 && !free.ties.empty());
        VERIFY_NEAR(free.best->cost, 3195, 0.03);
        scenario.limits = {8, 60};
        const TeamPlan limited = searched(scenario).best->plan;
        QVERIFY(limited.counts[0] + limited.counts[1] == 8 && limited.release == 60);
        scenario.limits = {.escaped = 1};
        QVERIFY(searched(scenario).best->escaped < 1.5 && free.best->escaped > 2);
        scenario.limits.deadline = 10;
        const TeamSearch hopeless = searched(scenario);
        QVERIFY(!hopeless.best && hopeless.fewestEscaped > 50);
    }

    void aLocalSearchDoesAsWellAsTryingAll()
    {
        TeamScenario scenario = smallSearch();
        const double least = searched(scenario).best->cost;
        // Three more types, none worth hiring.
        scenario.types.insert(scenario.types.end(), 3, {{}, {0, 10}, 0.001, 0.01, 0.3, 9});
        const TeamSearch local = searched(scenario);
        QVERIFY(!local.isExhaustive && local.teamsTried < 1000);
        QCOMPARE(Team(local.best->plan.counts.begin() + 2, local.best->plan.counts.end()), (Team{0, 0, 0}));
        VERIFY_NEAR(local.best->cost, least, 0.01);
    }

    void theMapHoldsThePlanAndAgreesWithTheSearch()
    {
        const TeamScenario scenario = smallSearch();
        const TeamSearch search = searched(scenario);
        for (const MapAxes axes : {MapAxes{0, 1}, MapAxes{1, 2}}) {
            const CostMap map = studyPlan(scenario, search, search.best->plan, axes, {}, runToTheEnd)->map;
            QCOMPARE(map.cells.size(), map.rows.size() * map.columns.size());
            QVERIFY(std::ranges::min(map.cells, {}, &Candidate::cost).plan == search.best->plan);
        }
    }

    void aSearchCanBeStopped()
    {
        int calls = 0;
        QVERIFY(!searchTeams(teamScenarioNamed("team-search"), {1, 2},
                             [&calls](double) { return ++calls > 5 ? Proceed::Stop : Proceed::Continue; }));
    }

    void whatCannotBeSimulatedIsRefusedByItsField()
    {
        using Spoil = void (*)(TeamScenario&);
        const std::vector<std::pair<Spoil, QString>> cases{
            {[](TeamScenario& s) {
                 s.types[0].count = s.types[1].count = {0, 0};
             },
             "Nobody is on the team: some type needs a “count”"},
            {[](TeamScenario& s) { s.types[1].fixRate = -1; }, "“types[1].fix_rate” must be at least 0"},
            {[](TeamScenario& s) { s.types[0].reintroduction = 1; }, "“types[0].reintroduction” must be below 1"},
            {[](TeamScenario& s) { s.runs = 50'000'000; }, "too long to finish. Lower “runs”"},
            {[](TeamScenario& s) { s.limits.people = 1; }, "“limits.people” must be at least 2"},
            {[](TeamScenario& s) { s.fixTime.kind = FixTimeKind::Resampled; }, "“fix_time.samples” has no fix times"},
        };
        for (const auto& [spoil, wanted] : cases) {
            TeamScenario scenario = smallSearch();
            spoil(scenario);
            QVERIFY(teamScenarioOf(parseScenario(QJsonDocument(toJson(scenario)).toJson())) == scenario);
            VERIFY_HOLDS(translated(objectionTo(scenario).value()), wanted);
        }
    }

    void filledFromTheDataTheMiddleTeamWorksAsTheRealOneDid()
    {
        const Series series = syntheticEffort();
        const Fit fit = fitted("goel-okumoto", series);
        const auto factsUnder = [&series](const char* model) {
            return factsOf({{},
                            {findModel(model), std::make_shared<const Fit>(fitted(model, series))},
                            std::make_shared<const Series>(series),
                            std::make_shared<const BugOutlook>(7)},
                           series.end + 4);
        };
        const TeamScenario scenario = filledFrom(exampleTeam(), factsUnder("goel-okumoto").value(), series);
        QVERIFY(scenario.release == (Span<double>{4, 4}));
        VERIFY_NEAR(scenario.faults, *fit.remaining, 0.005);
        QCOMPARE(scenario.backlog, 7);
        VERIFY_NEAR(5.5 * (scenario.types[0].detection + scenario.types[1].detection), *estimate(fit, "b"), 0.005);
        QCOMPARE(scenario.types[0].wage, 7 * exampleTeam().types[0].wage);
        QVERIFY(!objectionTo(scenario) && !factsUnder("power-law"));
    }
};

PLATEAU_TEST(TeamTest)
#include "team_test.moc"
