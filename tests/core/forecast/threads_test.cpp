#include "core/forecast/backtest.h"
#include "core/io/translation.h"
#include "core/planning/team/team_from_data.h"
#include "core/planning/team/team_search.h"
#include "tests/support/data/test_data.h"

#include <thread>

using namespace plateau;
using namespace plateau::test;

/// What workers do, on plain threads: the thread sanitizer cannot see the locks inside a Qt that was built without it.
class ThreadsTest : public QObject {
    Q_OBJECT

private slots:
    void everyModelGivesTheSameOnSeveralThreadsAtOnce()
    {
        const std::array series{syntheticEffort(), syntheticTimes()};
        const auto work = [&series](std::vector<double>& figures) {
            for (const Model& model : catalogue()) {
                for (const FitMethod method : {FitMethod::MaximumLikelihood, FitMethod::LeastSquares}) {
                    const Series& data = series.at(method == FitMethod::LeastSquares ? 0 : 1);
                    const Fit fit = *model.fit(data, {.method = method, .intervalLevel = usualLevel}, runToTheEnd);
                    figures.push_back(fit.curve ? fit.curve->meanValue(2 * data.end) : 0);
                    figures.push_back(fit.intervals ? fit.intervals->band.back().high : 0);
                }
            }
            figures.push_back(backtest(*recommended(), series[0], {}, runToTheEnd)->error.value());
            TeamScenario team = exampleTeam();
            team.runs = 40;
            figures.push_back(searchTeams(team, {1, 3}, runToTheEnd)->best->cost);
            figures.push_back(curvesOf(team, {4, 4}, {0, 1, 30}, {1, 3}, runToTheEnd)->queue.high.at(9));
        };
        std::array<std::vector<double>, 3> results;
        {
            const std::jthread first(work, std::ref(results[0]));
            const std::jthread second(work, std::ref(results[1]));
        }
        work(results[2]);
        QCOMPARE(results[0], results[2]);
        QCOMPARE(results[1], results[2]);
    }

    void theDateColumnsOfALongTableAreReadSideBySide()
    {
        // Only the last row tells that the day comes first, and its dates grow when they are rewritten.
        const QByteArray rows = "Created,Resolved\n" + QByteArray("02/03/2026,4 März 2026\n").repeated(100'000);
        const Table table = accepted(importText(rows + "13/3/26,1 Mai 26\n")).dataset.table;
        QVERIFY(isLong(table));
        const auto datesIn = [&table](int row) {
            return toQString(table.cell(row, 0)) + ' ' + toQString(table.cell(row, 1));
        };
        QCOMPARE(datesIn(0), "2026-03-02 2026-03-04");
        QCOMPARE(datesIn(100'000), "2026-03-13 2026-05-01");
    }
};

PLATEAU_TEST(ThreadsTest)
#include "threads_test.moc"
