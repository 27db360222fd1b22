#include "core/document/demonstration_findings.h"
#include "core/io/layouts/tagging.h"
#include "core/learning/random.h"
#include "core/presentation/charts/demonstration_chart.h"
#include "core/presentation/wording/demonstration_wording.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

SequentialTest sequentialTestOf(const Series& series, double objective, const DemonstrationRisks& risks = {})
{
    return sequentialTest(TestRecord::of(series), {objective, risks});
}

/// Long enough for nearly every test against an objective of 1 to end.
Series steadyFailures(double intensity, Random& random)
{
    constexpr double length = 60;
    std::vector<double> times;
    double time = -std::log(1 - random.uniform()) / intensity;
    while (time < length) {
        times.push_back(time);
        time -= std::log(1 - random.uniform()) / intensity;
    }
    return Series::ofTimes(times, length);
}

Series countedEvery(double period, const Series& series)
{
    std::vector<double> ends;
    for (int index = 1; index * period <= series.end; ++index)
        ends.push_back(index * period);
    std::vector<std::int64_t> counts(ends.size());
    for (const double time : series.times)
        ++counts.at(static_cast<std::size_t>(time / period));
    return Series::ofCounts(ends, counts);
}

Document documentWithFewFailures(const QByteArray& text)
{
    Imported imported = accepted(importText(text, {.keepsFewFailures = true}));
    return {std::move(imported.dataset), std::move(imported.reading)};
}

} // namespace

class DemonstrationTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void theUsualLinesAreThoseOfMusasChart()
    {
        const DecisionLines lines(1, {});
        VERIFY_NEAR(lines.acceptFrom(0), 2.197, 3e-4);
        VERIFY_NEAR(lines.acceptFrom(1), 2.890, 3e-4);
        VERIFY_NEAR(lines.acceptFrom(2), 3.584, 3e-4);
        VERIFY_NEAR(lines.rejectUntil(4), std::log(16.0 / 9), 1e-12);
        QVERIFY(lines.rejectUntil(3) < 0);
    }

    void eachLineIsWhereTheLikelihoodRatioReachesItsBound()
    {
        const DecisionLines lines(0.25, {0.05, 0.2, 3});
        const auto ratioAt = [](double time) { return std::pow(3, 7) * std::exp(-(0.75 - 0.25) * time); };
        VERIFY_NEAR(ratioAt(lines.acceptFrom(7)), 0.2 / 0.95, 1e-12);
        VERIFY_NEAR(ratioAt(lines.rejectUntil(7)), 0.8 / 0.05, 1e-12);
    }

    void theFirstLineCrossedDecides()
    {
        const SequentialTest going = sequentialTestOf(Series::ofTimes({5, 12}, 30), 0.1);
        QCOMPARE(going.decision, TestDecision::Continue);
        VERIFY_NEAR(going.acceptAt, 10 * std::log(36), 1e-12);
        QCOMPARE(sequentialTestOf(Series::ofTimes({5, 12}, 36), 0.1).decision, TestDecision::Accept);

        const SequentialTest rejected = sequentialTestOf(Series::ofTimes({1, 2, 3, 4}, 5000), 0.1);
        QCOMPARE(rejected.decision, TestDecision::Reject);
        QVERIFY(rejected.time() == 4 && !rejected.acceptAt);
        const SequentialTest passed = sequentialTestOf(Series::ofTimes(std::vector(50, 25.0), 26), 0.1);
        QVERIFY(passed.decision == TestDecision::Accept && passed.failures() == 0);
        VERIFY_NEAR(passed.acceptAt, 10 * std::log(9), 1e-12);
    }

    void aPeriodsFailuresCountBeforeItsTime()
    {
        // Had all three come at the end of the period, the test would have accepted at 2.197.
        const SequentialTest test = sequentialTestOf(Series::ofCounts({3}, {3}), 1);
        QCOMPARE(test.decision, TestDecision::Continue);
        VERIFY_NEAR(test.acceptAt, std::log(72), 1e-12);
        QVERIFY(!test.doubt);
        QCOMPARE(sequentialTestOf(Series::ofCounts({3, 4}, {0, 90}), 1).decision, TestDecision::Accept);
        QCOMPARE(sequentialTestOf(Series::ofCounts({10}, {1}), 1).acceptAt, 10.0);
    }

    void aLineThatMayHaveBeenCrossedInsideAPeriodIsToldOf()
    {
        const SequentialTest test = sequentialTestOf(weekly({4, 0, 0, 0, 0}), 1);
        QCOMPARE(test.doubt.value().to, 1.0);
        QCOMPARE(sequentialTestOf(weekly({5, 0, 0, 0, 0, 0, 0}), 1).decision, TestDecision::Reject);
    }

    void theRisksHoldInSimulation()
    {
        constexpr int runs = 4000;
        Random random(1);
        int goodRejected = 0;
        int badAccepted = 0;
        std::map<double, int> badAcceptedByPeriod{{0.25, 0}, {1, 0}, {3, 0}, {10, 0}};
        for (int run = 0; run < runs; ++run) {
            goodRejected += sequentialTestOf(steadyFailures(1, random), 1).decision == TestDecision::Reject ? 1 : 0;
            const Series bad = steadyFailures(2, random);
            badAccepted += sequentialTestOf(bad, 1).decision == TestDecision::Accept ? 1 : 0;
            for (auto& entry : badAcceptedByPeriod)
                entry.second +=
                    sequentialTestOf(countedEvery(entry.first, bad), 1).decision == TestDecision::Accept ? 1 : 0;
        }
        // Three standard errors are 0.014. A failure overshoots the reject line, which lowers that risk.
        VERIFY_NEAR(static_cast<double>(badAccepted) / runs, 0.1, 0.15);
        QVERIFY(goodRejected > 0.05 * runs && goodRejected < 0.1 * runs);
        for (const auto& entry : badAcceptedByPeriod)
            QVERIFY2(entry.second <= std::min(0.1 * runs, 1.0 * badAccepted),
                     qPrintable(QString::number(entry.second)));
    }

    void aStartInsideAPeriodCountsItsFailuresButNotItsEarlierTime()
    {
        const TestRecord whole = TestRecord::of(weekly({9, 2, 1, 0}));
        QVERIFY(whole.since(1).failures() == 3 && !whole.since(1).startsInsideAGroup);
        const TestRecord cut = whole.since(1.75);
        QVERIFY(cut.failures() == 3 && cut.length == 2.25 && cut.startsInsideAGroup);
        QCOMPARE(TestRecord::of(Series::ofTimes({1, 2, 3}, 4)).since(2).failures(), 2);
    }

    void aFixedTestIsAsLongAsTheChiSquareTableSays()
    {
        VERIFY_NEAR(fixedTestLength(0.1, 0, 0.9), 10 * std::log(10), 1e-12);
        VERIFY_NEAR(fixedTestLength(0.1, 2, 0.9), 53.22320, 1e-6);
        VERIFY_NEAR(fixedTestLength(0.5, 4, 0.95), 18.307, 1e-4);
    }

    void recordsAreJudgedByTheirOwnDatesWhateverThePeriod()
    {
        Document document = documentWithFewFailures(
            "Issue key,Issue Type,Created\nA-1,Bug,2026-01-05\nA-2,Bug,2026-01-06\nA-3,Bug,2026-01-08\n");
        document.dataset.selection.grouping = Grouping::Week;
        document.dataset.selection.end = timestampOf("2026-02-02");
        document.setReading(readDataset(document.dataset));
        const DemonstrationFindings findings = DemonstrationFindings::of(&document, {1, 3.0 / 7});
        QVERIFY(findings.test->failures() == 1 && !findings.record->startsInsideAGroup);
        VERIFY_NEAR(findings.record->length, 25.0 / 7, 1e-12);
        QCOMPARE(findings.test->decision, TestDecision::Accept);
        QCOMPARE(DemonstrationWording(findings).terms().rows.at(1).cells.last(), "8 Jan 2026");
    }

    void aStartAfterAWeekendIsCalledMonday()
    {
        const Calendar calendar(timestampOf("2026-01-05"), TimeUnit::Week,
                                {{true, true, true, true, true, false, false}, {}});
        QCOMPARE(toText(stampOfStart(calendar, 1)), "2026-01-12");
    }

    void settingsFollowTheUnitOfASeriesWithTooFewFailuresToFit()
    {
        Document document = documentWithFewFailures("week,failures\n1,0\n2,1\n3,0\n");
        QVERIFY(!document.reading.series);
        document.setChoices({.axis = TimeAxis{TimeUnit::Day}, .demonstration = {2, 7}});
        const DemonstrationSettings settings = demonstrationSettingsIn(document);
        VERIFY_NEAR(settings.objective, 14, 1e-12);
        VERIFY_NEAR(settings.start, 1, 1e-12);
    }

    void whatCouldMisleadIsSaid()
    {
        const Document document = documentWithFewFailures("week,failures\n1,0\n2,0\n3,0\n4,30\n");
        const DemonstrationFindings early = DemonstrationFindings::of(&document, {1});
        VERIFY_HOLDS(DemonstrationWording(early).warnings().join(' '), "faster than the objective allows: 30 failures");
        const DemonstrationFindings typed = DemonstrationFindings::of(&document, {1, std::nullopt, 5});
        VERIFY_HOLDS(DemonstrationWording(typed).warnings().join(' '), "which hold 30 failures");
        const DemonstrationFindings late = DemonstrationFindings::of(&document, {1, 9});
        QVERIFY(!late.test);
        VERIFY_HOLDS(DemonstrationWording(late).sentences(), "after the end of the data");
    }

    void nothingIsAcceptedWhileRecordsAreMissing()
    {
        Document document = documentWithFewFailures("week,failures\n1,0\n2,0\n3,0\n4,0\n");
        QCOMPARE(DemonstrationFindings::of(&document, {1}).test.value().decision, TestDecision::Accept);
        document.dataset.origin.gap = ExportGap::MissingRecords;
        const DemonstrationFindings findings = DemonstrationFindings::of(&document, {1});
        QVERIFY(!findings.test);
        VERIFY_HOLDS(DemonstrationWording(findings).sentences(), "records are missing");
    }

    void theChartHoldsItsLinesAndThePathAtAnyScale()
    {
        Random random(2);
        for (int run = 0; run < 300; ++run) {
            const DemonstrationSettings settings{
                random.logUniform(1e-12, 1e12),
                std::nullopt,
                std::nullopt,
                {random.logUniform(1e-9, 0.49), random.logUniform(1e-9, 0.49), 1 + random.logUniform(1e-5, 999)}};
            DemonstrationFindings findings{settings};
            findings.record = TestRecord::of(steadyFailures(1, random));
            findings.test = sequentialTest(*findings.record, findings.lines());
            const ChartSpec spec = DemonstrationChart::of(findings);
            QCOMPARE(spec.bands.size(), 3U);
            for (const Trace& trace : spec.traces) {
                for (const QPointF& point : trace.points)
                    QVERIFY(spec.x.range.contains(point.x()) && spec.y.range.contains(point.y()));
            }
        }
    }
};

PLATEAU_TEST(DemonstrationTest)
#include "demonstration_test.moc"
