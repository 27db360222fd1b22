#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/start/start_page.h"

#include <QAbstractSpinBox>
#include <QClipboard>
#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QThreadPool>

using namespace plateau;
using namespace plateau::test;

class JourneyTest : public QObject {
    Q_OBJECT

private slots:
    // Goel-Okumoto on Tandem release 1 has a = 112.48362 and b = 0.10991952. The figures after the edit
    // come from solving its likelihood equations with SciPy, and the what-if figures from its closed form.
    void aManagerDropsEditsMovesTheReleaseAndExports()
    {
        WindowDriver user;
        QVERIFY(user.find<StartPage>()->isVisible());
        QVERIFY(user.drop({sourcePath("datasets/tandem-release-1.csv")}));
        user.settle();
        user.showPage("Models");
        QCOMPARE(user.status(), "100 failures in 20 weeks");
        QCOMPARE(user.figure("Goel-Okumoto", "Total"), "112.5");
        QCOMPARE(user.figure("Inflection S", "Left now"), "4.2");
        QCOMPARE(user.figure("Inflection S", "AIC"), "89.11");

        user.showPage("Data");
        user.type(19, 1, "110");
        user.showPage("Models");
        QCOMPARE(user.status(), "110 failures in 20 weeks");
        QCOMPARE(user.figure("Goel-Okumoto", "Total"), "147.2");

        QTest::keyClick(&user.window(), Qt::Key_Z, Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.figure("Goel-Okumoto", "Total"), "112.5");

        ChartView* chart = user.chart("goel-okumoto", ChartKind::Intensity);
        const auto at = [geometry = *chart->drawnGeometry()](double week) {
            return QPointF(geometry.pixelX(week), geometry.plot().center().y()).toPoint();
        };
        QTest::mousePress(chart, Qt::LeftButton, {}, at(20));
        QTest::mouseMove(chart, at(30));
        QTest::mouseRelease(chart, Qt::LeftButton, {}, at(30));
        const double release = user.window().analysis().whatIf().releaseTime;
        VERIFY_NEAR(release, 30, 0.01);
        VERIFY_NEAR(user.figure("Goel-Okumoto", "Intensity").toDouble(),
                    112.48362 * 0.10991952 * std::exp(-0.10991952 * release), 2e-3);
        QCOMPARE(user.chart("delayed-s", ChartKind::Mtbf)->marker()->x, release);

        user.enter("releaseTime", "30");
        user.enter("mission", "2");
        QCOMPARE(user.figure("Goel-Okumoto", "Left at release"), "4.2");
        QCOMPARE(user.figure("Goel-Okumoto", "MTBF"), "2.19");
        QCOMPARE(user.figure("Goel-Okumoto", "Reliability"), "44.0%");

        user.trigger("exportPdf");
        user.chooseFile(user.scratch("meeting"));
        VERIFY_HOLDS(user.notice(), "meeting.pdf");
        const QString text = textOfPdf(user.scratch("meeting.pdf"));
        VERIFY_HOLDS(text, "What if we release at 30 weeks?");
        VERIFY_HOLDS(text, QRegularExpression(R"(Goel-Okumoto +rejected +112\.5 +12\.5 +6 to 26\.7 .* 89\.70)"));
        VERIFY_HOLDS(text, QRegularExpression(R"(Goel-Okumoto +4\.2 +0\.457 +0\.\d+ to )"));
        VERIFY_HOLDS(text, QRegularExpression(R"(Goel-Okumoto +2\.19 .* 44\.0% )"));
        QCOMPARE(text.count("Reliability over 2 weeks"), 7);
    }

    void aFileOpensWhereverItIsDropped()
    {
        WindowDriver user;
        user.openTandem();
        user.showPage("Models");
        QVERIFY(user.drop({sourcePath("datasets/tandem-release-2.csv")}, user.chart("goel-okumoto", ChartKind::Mtbf)));
        user.settle();
        QCOMPARE(user.status(), "120 failures in 19 weeks");
        QVERIFY(
            user.drop({sourcePath("datasets/synthetic-failure-times.csv")}, user.find<QAbstractSpinBox>("mission")));
        user.settle();
        QCOMPARE(user.status(), "108 failures in 1,000 hours");
    }

    void badInputLeavesWhatIsOpenAsItWas()
    {
        WindowDriver user;
        user.openTandem();
        user.drop({user.write("<b>bad.csv", "week,faults\n1,5\n2,many\n3,1\n"), user.write("empty.csv", "")});
        user.settle();
        VERIFY_HOLDS(user.notice(), "“<b>bad.csv” was not opened. Row 3, column “faults”: “many” is not a number.");
        VERIFY_HOLDS(user.notice(), "“empty.csv” was not opened. The file is empty.");
        QCOMPARE(user.window().project().datasets().size(), 1U);
        QCOMPARE(user.figure("Goel-Okumoto", "Total"), "112.5");
    }

    void aSampleCarriesItsCreditAndClosingItCanBeUndone()
    {
        WindowDriver user;
        QTest::mouseClick(user.find<QPushButton>("tandem-release-2.csv"), Qt::LeftButton);
        user.settle();
        VERIFY_HOLDS(translated(user.window().project().current()->dataset.origin.credit), "Alan Wood");
        user.trigger("closeDataset");
        QVERIFY(user.find<StartPage>()->isVisible());
        user.trigger("undo");
        QCOMPARE(user.status(), "120 failures in 19 weeks");
    }

    void aTablePastedOnTheStartPageOpens()
    {
        WindowDriver user;
        QGuiApplication::clipboard()->setText("Day\tBugs\n1\t9\n2\t4\n3\t2\n4\t1\n");
        user.trigger("paste");
        user.settle();
        QCOMPARE(user.status(), "16 failures in 4 days");
    }

    void closingDuringAFitIsSafe()
    {
        WindowDriver user;
        QByteArray text = "FT\n";
        for (int i = 1; i <= 20000; ++i)
            text += QByteArray::number(-std::log1p(-i / 25000.0)) + '\n';
        user.window().analysis().setTicked(allModels());
        user.drop({user.write("long.csv", text)});
        waitUntil([&] { return user.window().analysis().series() != nullptr; });
        user.window().analysis().setMethod(FitMethod::LeastSquares);
        QVERIFY(user.window().analysis().isFitting());
        user.destroyWindow();
        QVERIFY(Job::pool().waitForDone(60'000));
        QTest::qWait(10);
    }

    void aFailedExportSaysWhy()
    {
        WindowDriver user;
        user.openTandem();
        QVERIFY(QDir().mkdir(user.scratch("gone")));
        user.trigger("exportPdf");
        // The folder vanishes between the choice and the writing.
        connect(user.find<QFileDialog>(), &QFileDialog::fileSelected, this,
                [&] { QDir().rmdir(user.scratch("gone")); });
        user.chooseFile(user.scratch("gone/report.pdf"));
        VERIFY_HOLDS(user.notice(), "report.pdf cannot be written");
    }
};

PLATEAU_TEST(JourneyTest)
#include "journey_test.moc"
