#include "core/planning/queries.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

class QueriesTest : public QObject {
    Q_OBJECT

private slots:
    void answersFollowTheClosedFormsOfGoelOkumoto()
    {
        const auto curve = fitted("goel-okumoto", tandem(1), {.held = {{"a", 100}, {"b", 0.1}}}).curve;
        const double left = 100 * std::exp(-2);
        VERIFY_NEAR(timeToNextFailures(*curve, 20, 5), -10 * std::log(1 - 5 / left), 1e-9);
        VERIFY_NEAR(timeToReach(*curve, 20, Quantity::Intensity, 0.5), 10 * std::log(20) - 20, 1e-9);
        VERIFY_NEAR(timeToReach(*curve, 20, Quantity::Mtbf, 2), 10 * std::log(20) - 20, 1e-9);
        VERIFY_NEAR(timeToReach(*curve, 20, Quantity::RemainingFaults, 1), 10 * std::log(100) - 20, 1e-9);
        VERIFY_NEAR(timeToReach(*curve, 20, Quantity::Reliability, 0.9, 2),
                    10 * std::log(100 * (1 - std::exp(-0.2)) / -std::log(0.9)) - 20, 1e-9);
        QCOMPARE(timeToReach(*curve, 20, Quantity::Intensity, 5), 0);
        QVERIFY(!timeToNextFailures(*curve, 20, 14));
    }

    void aTargetMetBeforeThePeakIsNotMetYet()
    {
        // A bell about week 40: the intensity is below 1 now, and again from 40 + 5 sqrt(2 ln(1000 / (5 sqrt(2 pi)))).
        const auto curve =
            fitted("truncated-normal", tandem(1), {.held = {{"a", 1000}, {"mu", 40}, {"sigma", 5}}}).curve;
        QVERIFY(curve->intensity(20) < 1);
        VERIFY_NEAR(timeToReach(*curve, 20, Quantity::Intensity, 1),
                    20 + 5 * std::sqrt(2 * std::log(200 / std::sqrt(2 * std::numbers::pi))), 1e-8);
    }

    void withoutGrowthOrATotalThereIsNoAnswer()
    {
        QVERIFY(!timeToReach(*fitted("constant-rate", tandem(1)).curve, 20, Quantity::Intensity, 4.9));
        QVERIFY(!timeToReach(*fitted("musa-okumoto", tandem(1)).curve, 20, Quantity::RemainingFaults, 1));
        // An unbounded fit would get there in millions of weeks, only because its total is capped.
        QVERIFY(!timeToReach(*fitted("goel-okumoto", weekly({1, 2, 3, 4})).curve, 4, Quantity::Intensity, 1));
    }
};

PLATEAU_TEST(QueriesTest)
#include "queries_test.moc"
