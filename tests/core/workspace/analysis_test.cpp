#include "core/workspace/analysis.h"
#include "core/workspace/forecaster.h"
#include "core/workspace/opener.h"
#include "core/workspace/planner.h"
#include "tests/support/data/test_data.h"
#include "tests/support/data/worker_gate.h"

#include <QSemaphore>
#include <QSignalSpy>

using namespace plateau;
using namespace plateau::test;

namespace {

void open(Project& project, int release)
{
    project.add(accepted(importFile(QStringLiteral(":/datasets/tandem-release-%1.csv").arg(release))));
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void aFinishedFitOfAnOlderSeriesIsDropped()
    {
        Project project;
        Analysis analysis(project);
        open(project, 1);
        // The results now wait in the event queue.
        Job::pool().waitForDone();
        bool sawStale = false;
        connect(&analysis, &Analysis::fitsChanged, this, [&] {
            for (const ModelFit& entry : analysis.fits())
                sawStale = sawStale || (entry.curve() && !isNear(entry.curve()->meanValue(19), 120, 1e-6));
        });
        open(project, 2);
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isComplete(), 120'000);
        QVERIFY(!sawStale);
    }

    void cancelledFitsCanBeResumed()
    {
        Project project;
        Analysis analysis(project);
        {
            const WorkerGate gate;
            open(project, 1);
            QCOMPARE(analysis.state()->label, "Fitting 1 of 7");
            analysis.cancel();
        }
        QCoreApplication::processEvents();
        QVERIFY(analysis.isCancelled() && !analysis.state() && !analysis.fits().front().fit);
        analysis.resume();
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isComplete(), 120'000);
    }

    void queuedFitsLeaveQtItsOwnThreadsToPaintWith()
    {
        Project project;
        const Analysis analysis(project);
        const WorkerGate gate;
        open(project, 1);
        QVERIFY(analysis.isFitting());
        QCOMPARE(QThreadPool::globalInstance()->activeThreadCount(), 0);
    }

    void aRunningJobIsToldToStopWhenItsOwnerGoes()
    {
        QSemaphore started;
        bool delivered = false;
        {
            QObject owner;
            const auto endless = [&started](const Progress& progress) {
                started.release();
                while (progress(0.5) == Proceed::Continue)
                    QThread::yieldCurrentThread();
                return 1;
            };
            const Job job(&owner, endless, [&](int) { delivered = true; });
            started.acquire();
        }
        QVERIFY(Job::pool().waitForDone(60'000));
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }

    void tickingAModelLeavesTheOtherFitsAlone()
    {
        Project project;
        Analysis analysis(project);
        open(project, 1);
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isComplete(), 120'000);
        const auto first = analysis.fits().front().fit;
        analysis.setTicked(findModel("gamma"), true);
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isComplete(), 120'000);
        QCOMPARE(analysis.fits().size(), 8U);
        QCOMPARE(analysis.fits().front().fit, first);
    }

    void testsOfFitComeAfterAllCurvesAndGiveWayToANewOne()
    {
        Project project;
        Analysis analysis(project);
        const auto tested = [&analysis] {
            return std::ranges::count_if(analysis.fits(),
                                         [](const ModelFit& each) { return each.fit && each.fit->goodness; });
        };
        std::vector<std::ptrdiff_t> testedAtLastCurve;
        bool wasFitting = false;
        connect(&analysis, &Analysis::fitsChanged, this, [&] {
            if (wasFitting && !analysis.isFitting())
                testedAtLastCurve.push_back(tested());
            wasFitting = analysis.isFitting();
        });
        open(project, 1);
        while (analysis.isFitting())
            QCoreApplication::processEvents();
        analysis.setTicked(findModel("gompertz"), true);
        const std::ptrdiff_t testedAtTick = tested();
        QTRY_VERIFY_WITH_TIMEOUT(analysis.isComplete(), 120'000);
        QCOMPARE(testedAtLastCurve, (std::vector<std::ptrdiff_t>{0, testedAtTick}));
        QCOMPARE(tested(), 8);
    }

    void theModelsTheForecastAndThePlanShareOneFit()
    {
        Project project;
        Analysis analysis(project);
        const Forecaster forecaster(project, analysis);
        Planner planner(project, analysis);
        const Model* model = findModel("goel-okumoto");
        analysis.setTicked({model});
        open(project, 1);
        project.setForecastModel(model);
        std::shared_ptr<const Fit> firstShown;
        connect(&analysis, &Analysis::fitsChanged, this,
                [&] { firstShown = firstShown ? firstShown : analysis.fit(model); });
        QTRY_VERIFY_WITH_TIMEOUT(firstShown, 120'000);
        QCOMPARE(forecaster.forecast().fit, firstShown);
        QCOMPARE(planner.fitFor({}).fit, firstShown);

        project.hold(*model, "b", 0.1);
        QVERIFY(!analysis.fit(model) && !forecaster.forecast().fit && !planner.fitFor({}).fit);
        project.undoStack()->undo();
        QCOMPARE(planner.fitFor({}).fit, firstShown);
    }

    void aPlanGetsNoStaleFitWhoeverHearsOfAnEditFirst()
    {
        Project project;
        std::function<void()> hearFirst = [] {};
        connect(&project, &Project::readingChanged, this, [&] { hearFirst(); });
        Analysis analysis(project);
        const Forecaster forecaster(project, analysis);
        Planner planner(project, analysis);
        analysis.setTicked({});
        open(project, 1);
        QTRY_VERIFY_WITH_TIMEOUT(planner.fitFor({}).fit, 120'000);
        bool sawNone = false;
        hearFirst = [&] { sawNone = !planner.fitFor({}).fit && !forecaster.forecast().fit; };
        open(project, 2);
        QVERIFY(sawNone);
    }

    void oneCancelStopsASharedFitAndOneResumeBringsIt()
    {
        Project project;
        Analysis analysis(project);
        Forecaster forecaster(project, analysis);
        Planner planner(project, analysis);
        analysis.setTicked({});
        open(project, 1);
        planner.fitFor({});
        const QSignalSpy changed(&planner, &Planner::changed);
        forecaster.cancel();
        QCOMPARE(changed.size(), 1);
        QVERIFY(!planner.fitFor({}).fit && planner.isCancelled() && !planner.state());
        planner.resume();
        QTRY_VERIFY_WITH_TIMEOUT(forecaster.forecast().fit, 120'000);
        QVERIFY(!planner.isCancelled() && !forecaster.isCancelled());
    }

    void aSeriesThatIsGoneIsNotKeptAlive()
    {
        Project project;
        Analysis analysis(project);
        const Forecaster forecaster(project, analysis);
        Planner planner(project, analysis);
        analysis.setTicked({findModel("goel-okumoto")});
        open(project, 1);
        const std::weak_ptr<const Series> series = analysis.series();
        QTRY_VERIFY_WITH_TIMEOUT(planner.fitFor({}).fit && analysis.isComplete(), 120'000);
        project.reset({}, 0);
        QTRY_VERIFY_WITH_TIMEOUT(series.expired(), 60'000);
    }

    void undoShowsTheDataSetThatItChanges()
    {
        Project project;
        Analysis analysis(project);
        open(project, 1);
        open(project, 2);
        analysis.setReleaseTime(30);
        project.editRows({18, 1, {}}, "Delete");
        project.setCurrent(0);
        QCOMPARE(analysis.whatIf(), (WhatIf{20, 1}));
        project.undoStack()->undo();
        QCOMPARE(analysis.series()->failures(), 120);
        QCOMPARE(analysis.whatIf().releaseTime, 30);
        project.close();
        QCOMPARE(analysis.series()->failures(), 100);
        project.undoStack()->undo();
        QCOMPARE(analysis.series()->failures(), 120);
        project.undoStack()->setIndex(0);
        QVERIFY(!project.current() && !analysis.series());
    }

    void aRefusedFileDoesNotStopTheNext()
    {
        Project project;
        const Analysis analysis(project);
        Opener opener(project, analysis);
        const QSignalSpy refused(&opener, &Opener::refused);
        opener.open({Source::ofFile("nowhere.csv"), Source::ofFile(":/datasets/tandem-release-2.csv")});
        QTRY_VERIFY_WITH_TIMEOUT(!opener.state(), 120'000);
        QCOMPARE(refused.at(0).at(0), "“nowhere.csv” was not opened. There is no such file.");
        QCOMPARE(project.datasets().size(), 1U);
    }
};

PLATEAU_TEST(AnalysisTest)
#include "analysis_test.moc"
