#include "core/planning/what_if.h"
#include "core/presentation/wording/wording.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

class WordingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void aFigureHasOnlyTheDigitsThatAreKnown()
    {
        QCOMPARE(Wording::faults(177), "177");
        QCOMPARE(Wording::faults(12.48), "12.5");
        QCOMPARE(Wording::roughCount(12.48), "12");
        QCOMPARE(Wording::roughCount(1234), "1,200");
        QCOMPARE(Wording::roughCount(-0.2), "0");
        QCOMPARE(Wording::roughMoney(279'548, "$"), "$280,000");
    }

    void aTimeComesInAUnitThatSuitsIt()
    {
        QCOMPARE(Wording::roughDuration(0.021, TimeUnit::Month), "15 hours");
        QCOMPARE(Wording::roughDuration(1.0 / 7, TimeUnit::Week), "1 day");
        QCOMPARE(Wording::roughDuration(2.47, TimeUnit::Week), "2.5 weeks");
        QCOMPARE(Wording::roughDuration(0.5, TimeUnit::Unspecified), "0.5 time units");
    }

    void aDateFarAheadIsOnlyAMonth()
    {
        Series series = weekly({3, 2, 1});
        series.calendar.emplace(timestampOf("2026-01-05"), TimeUnit::Week, WorkingDays());
        QCOMPARE(Wording::roughTimeOrDate(10, &series), "15 Mar 2026");
        QCOMPARE(Wording::roughTimeOrDate(54, &series), "January 2027");
    }

    void theDefaultMissionOftenPassesWithoutAFailure()
    {
        const Series busy = weekly(std::vector<std::int64_t>(12, 40));
        QVERIFY(40 * defaultMission(busy) <= 2 && 40 * defaultMission(busy) >= 0.5);
        QCOMPARE(defaultMission(tandem(1)), 1.0);
    }
};

PLATEAU_TEST(WordingTest)
#include "wording_test.moc"
