#include "core/learning/random.h"
#include "core/presentation/wording/release_wording.h"
#include "core/workspace/findings.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

using WeeklyCounts = std::vector<std::int64_t>;

WeeklyCounts shapeNamed(const QString& name)
{
    const QMap<QString, WeeklyCounts> shapes{
        {"rising", {2, 3, 3, 5, 6, 8, 9, 12, 14, 17, 21, 25, 30, 36, 43, 52}},
        {"rebound", {40, 32, 25, 18, 12, 8, 5, 3, 2, 2, 1, 2, 4, 8, 12, 17, 22, 28}},
        {"hump", {1, 1, 2, 2, 3, 4, 5, 7, 9, 13, 18, 25, 30, 26, 17, 9, 4, 2, 1, 0}},
        {"steady", {2, 1, 3, 2, 0, 2, 3, 1, 2, 4, 2, 1, 3, 2, 0, 2, 3, 1, 2, 4, 2, 1, 3, 2, 0, 2, 3, 1, 2, 2}},
        {"fallen to a level", {60, 45, 30, 20, 12, 9, 10, 8, 11, 9, 10, 9, 11, 10, 8, 10, 11, 9, 10, 10}},
        {"finished", {30, 20, 12, 6, 3, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}},
        {"tiny", {1, 1, 1}}};
    return shapes.value(name);
}

ScenarioFindings findingsOn(const Series& series, const ReleaseScenario& scenario)
{
    SeriesReading reading;
    reading.series = std::make_shared<const Series>(series);
    Dataset dataset;
    dataset.layout.columns = {{"week", ColumnRole::Time}, {"failures", ColumnRole::Count}};
    return assess({dataset, reading}, {.depth = Depth::Verdict, .scenario = scenario}).judged;
}

Verdict judged(const Series& series, const ReleaseScenario& scenario)
{
    return findingsOn(series, scenario).verdict;
}

} // namespace

class VerdictTest : public QObject {
    Q_OBJECT

private slots:
    void theTrendIsThatOfTheRecentStretch()
    {
        QCOMPARE(trendNow(weekly(shapeNamed("rising"))), TrendNow::Rising);
        QCOMPARE(trendNow(weekly(shapeNamed("rebound"))), TrendNow::Rising);
        QCOMPARE(trendNow(weekly(shapeNamed("hump"))), TrendNow::Slowing);
        QCOMPARE(trendNow(weekly(shapeNamed("finished"))), TrendNow::Slowing);
        QCOMPARE(trendNow(weekly(shapeNamed("steady"))), TrendNow::Steady);
        QCOMPARE(trendNow(weekly(shapeNamed("fallen to a level"))), TrendNow::Steady);
        QCOMPARE(trendNow(weekly(shapeNamed("tiny"))), TrendNow::Unknown);
        QCOMPARE(trendNow(tandem(1)), TrendNow::Slowing);
        // Where Goel-Okumoto expects each of its first 95 failures in 100, and the same backwards.
        std::vector<double> times;
        for (int failure = 1; failure <= 95; ++failure)
            times.push_back(-std::log(1 - failure / 100.0));
        QCOMPARE(trendNow(Series::ofTimes(times, 3)), TrendNow::Slowing);
        std::ranges::reverse(times);
        for (double& time : times)
            time = 3 - time;
        QCOMPARE(trendNow(Series::ofTimes(times, 3)), TrendNow::Rising);
    }

    void burstsAtALevelRateAreRarelyCalledATrend()
    {
        Random random(7);
        int trends = 0;
        for (int run = 0; run < 300; ++run) {
            WeeklyCounts counts(40);
            for (std::int64_t& count : counts)
                count = random.poisson(random.below(4) == 0 ? 25 : 5);
            trends += trendNow(weekly(counts)) == TrendNow::Steady ? 0 : 1;
        }
        QVERIFY2(trends < 300 / 6, qPrintable(QString::number(trends)));
    }

    void theGateOpensOnlyForATargetThatIsMet_data()
    {
        QTest::addColumn<QString>("shape");
        QTest::addColumn<double>("target");
        QTest::addColumn<Decision>("decision");
        const auto add = [](const char* shape, double target, Decision decision) {
            QTest::addRow("%s under %g", shape, target) << shape << target << decision;
        };
        add("rising", 45, Decision::Wait);
        add("rebound", 20, Decision::Wait);
        add("steady", 8, Decision::Go);
        add("steady", 1, Decision::Wait);
        add("fallen to a level", 8, Decision::Wait);
        add("hump", 20, Decision::Go);
        add("finished", 2, Decision::Go);
        add("tiny", 50, Decision::Unknown);
    }

    void theGateOpensOnlyForATargetThatIsMet()
    {
        QFETCH(const QString, shape);
        QFETCH(const double, target);
        QFETCH(const Decision, decision);
        // Goel-Okumoto can only fall, and misses every rise.
        for (const Model* model : {recommended(), findModel("goel-okumoto")})
            QCOMPARE(
                judged(weekly(shapeNamed(shape)), {.model = model, .targets = {{Goal::Intensity, target}}}).decision,
                decision);
    }

    void todayIsRecommendedOnlyIfTheVerdictIsGo()
    {
        // Goel-Okumoto puts the rebound under 20 a week, although its last week had 28.
        for (const char* shape : {"rebound", "finished"}) {
            const ScenarioFindings findings = findingsOn(
                weekly(shapeNamed(shape)), {.model = findModel("goel-okumoto"), .targets = {{Goal::Intensity, 20}}});
            QVERIFY(findings.plansForToday());
            const bool isGo = shape == QStringLiteral("finished");
            QCOMPARE(findings.verdict.decision == Decision::Go, isGo);
            QCOMPARE(ReleaseWording(findings).milestones({}).back().name == "Recommended", isGo);
            QCOMPARE(ReleaseWording::comparison({findings}).rows.front().cells.at(3) == "now", isGo);
            QCOMPARE(ReleaseWording::spread({findings}, 0).contains("now"), isGo);
        }
    }

    void aHigherConfidenceAsksForMore()
    {
        // Goel-Okumoto gives 1.37 a week today.
        ReleaseScenario scenario{.model = findModel("goel-okumoto"), .targets = {{Goal::Intensity, 1.8}}};
        QCOMPARE(judged(tandem(1), scenario).decision, Decision::Go);
        scenario.confidence = 0.99;
        QCOMPARE(judged(tandem(1), scenario).reason, VerdictReason::Unlikely);
    }

    void onlyWhatHasHappenedCounts()
    {
        // Goel-Okumoto leaves 12.5 faults today, and under 2 in week 40.
        ReleaseScenario scenario{
            .model = findModel("goel-okumoto"), .tool = Tool{0.25}, .targets = {{Goal::Remaining, 2}}};
        QCOMPARE(judged(tandem(1), scenario).decision, Decision::Wait);
        scenario.tool->start = 5;
        QCOMPARE(judged(tandem(1), scenario).decision, Decision::Wait);
        scenario.tool.reset();
        scenario.now = 60;
        QCOMPARE(judged(tandem(1), scenario).decision, Decision::Wait);
    }

    void anExampleTargetGivesNoVerdict()
    {
        const Series series = weekly(shapeNamed("finished"));
        QCOMPARE(judged(series, newScenario()).reason, VerdictReason::ExampleTarget);
        QCOMPARE(judged(series, {}).reason, VerdictReason::NoTarget);
        const ReleaseScenario shown = withExamples(newScenario(), series);
        ReleaseScenario edited = shown;
        edited.cost.fixInTest = 1;
        QCOMPARE(judged(series, afterEdit(shown, edited)).decision, Decision::Unknown);
        edited.targets[Goal::Mtbf] = 0.1;
        QVERIFY(afterEdit(shown, edited).targets == (std::map<Goal, double>{{Goal::Mtbf, 0.1}}));
        QCOMPARE(judged(series, afterEdit(shown, edited)).decision, Decision::Go);
    }
};

PLATEAU_TEST(VerdictTest)
#include "core/assessment/assessment.h"
#include "verdict_test.moc"
