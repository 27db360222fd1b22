#include "tests/support/data/stand_in_tracker.h"
#include "tests/support/window/connecting.h"
#include "tests/support/window/stopwatch.h"

using namespace plateau;
using namespace plateau::test;

class TrackerBenchmark : public QObject {
    Q_OBJECT

private slots:
    /// The stand-in runs in this process, so its time and memory count too. GitHub's issues are the largest.
    void fiftyThousandIssues()
    {
        const StandInTracker tracker(TrackerKind::GitHub, {StandInTracker::usualIssues(50'000, 20), 100});
        WindowDriver user;
        startConnecting(user, tracker.request().link, StandInTracker::token);
        const double connecting = millisecondsOf([&user] { pressInDialog(user, "confirmConnection"); });
        QCOMPARE(user.window().project().current()->dataset.table.rowCount(), 50'000);
        printFigure("50,000 issues, from Connect to the verdict", {connecting / 1000}, "s", 10);

        const StallMeter meter;
        const double refreshing = millisecondsOf([&user] { pressF5(user); });
        VERIFY_HOLDS(sinceLastTime(user), "no bug is new");
        printFigure("50,000 issues, from F5 to what has changed", {refreshing / 1000}, "s", 10);
        printFigure("longest pause of the window meanwhile", {meter.longest()}, "ms", std::nullopt);
        printFigure("peak memory", {peakMegabytes()}, "MB", 300);
    }
};

PLATEAU_TEST(TrackerBenchmark)
#include "tracker_benchmark.moc"
