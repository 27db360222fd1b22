#include "core/workspace/async_value.h"
#include "tests/support/data/test_data.h"

#include <atomic>

using namespace plateau;
using namespace plateau::test;

namespace {

/// Squares numbers on a worker, and counts the runs and the arrivals.
struct Squarer {
    void request(int number)
    {
        value.request(number, [number, runs = runs](const Progress&) {
            ++*runs;
            return number * number;
        });
    }

    QObject owner;
    std::shared_ptr<std::atomic<int>> runs = std::make_shared<std::atomic<int>>(0);
    int arrivals = 0;
    AsyncValue<int, int> value{&owner, [this] { ++arrivals; }};
};

void deliverResults()
{
    Job::pool().waitForDone();
    QCoreApplication::processEvents();
}

} // namespace

class AsyncValueTest : public QObject {
    Q_OBJECT

private slots:
    void aKeyIsWorkedOnOnce()
    {
        Squarer squarer;
        squarer.request(3);
        squarer.request(3);
        QVERIFY(squarer.value.isRunning() && !squarer.value.current() && !squarer.value.latest());
        deliverResults();
        squarer.request(3);
        QVERIFY(!squarer.value.isRunning());
        QCOMPARE(*squarer.value.current(), 9);
        QCOMPARE(squarer.runs->load(), 1);
        QCOMPARE(squarer.arrivals, 1);
    }

    void aFinishedResultForAnOlderKeyNeverArrives()
    {
        Squarer squarer;
        squarer.request(3);
        // The result now waits in the event queue.
        Job::pool().waitForDone();
        squarer.request(4);
        deliverResults();
        QCOMPARE(*squarer.value.current(), 16);
        QCOMPARE(squarer.arrivals, 1);
    }

    void theLatestResultStaysWhileTheNextIsOnItsWay()
    {
        Squarer squarer;
        squarer.request(3);
        deliverResults();
        squarer.request(4);
        QVERIFY(!squarer.value.current() && squarer.value.key() == 4);
        QCOMPARE(*squarer.value.latest(), 9);
        squarer.request(3);
        QVERIFY(!squarer.value.isRunning());
        deliverResults();
        QCOMPARE(*squarer.value.current(), 9);
        QCOMPARE(squarer.arrivals, 1);
    }

    void aCancelledKeyStartsAgainAndAFinishedOneStays()
    {
        Squarer squarer;
        squarer.request(3);
        squarer.value.cancel();
        deliverResults();
        QVERIFY(!squarer.value.key() && !squarer.value.isRunning() && squarer.arrivals == 0);
        squarer.request(3);
        deliverResults();
        squarer.value.cancel();
        QCOMPARE(*squarer.value.current(), 9);
        squarer.value.clear();
        QVERIFY(!squarer.value.key() && !squarer.value.current() && !squarer.value.latest());
        squarer.request(3);
        QVERIFY(squarer.value.isRunning());
    }

    void aRunningJobShowsItsProgressAndStopsWhenCancelled()
    {
        Squarer squarer;
        squarer.value.request(1, [](const Progress& progress) {
            while (progress(0.5) == Proceed::Continue)
                QThread::yieldCurrentThread();
            return std::optional<int>();
        });
        QTRY_COMPARE_WITH_TIMEOUT(squarer.value.fraction(), 0.5, 60'000);
        squarer.value.cancel();
        QVERIFY(Job::pool().waitForDone(60'000));
    }

    void theCallbackMayDestroyTheValue()
    {
        QObject owner;
        std::unique_ptr<AsyncValue<int, int>> value;
        int seen = 0;
        value = std::make_unique<AsyncValue<int, int>>(&owner, [&] {
            seen = *value->current();
            value.reset();
        });
        value->request(1, [](const Progress&) { return 7; });
        deliverResults();
        QCOMPARE(seen, 7);
    }
};

PLATEAU_TEST(AsyncValueTest)
#include "async_value_test.moc"
