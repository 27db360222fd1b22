#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/tile_view.h"
#include "widgets/pages/backtest/backtest_page.h"
#include "widgets/pages/backtest/backtest_table.h"
#include "widgets/pages/overview/overview_page.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

using namespace plateau;
using namespace plateau::test;

class ForecastPagesTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        m_user->drop({sourcePath("datasets/tandem-release-1.csv")});
        m_user->settle();
    }

    void cleanup() { m_user.reset(); }

    void aDropLeadsToTheAnswer()
    {
        QVERIFY(m_user->find<QLabel>("sentences")->isVisible());
        QVERIFY2(sentences().contains(QRegularExpression(
                     R"(Failures are slowing. Expect \d+ to \d+ more by 30 weeks, with a best estimate of \d+\.)")),
                 qPrintable(sentences()));
        VERIFY_HOLDS(sentences(), "the example target of under 0.5 per week");
        VERIFY_HOLDS(sentences(), "No verdict until you set a target of your own.");
        VERIFY_HOLDS(m_user->find<QLabel>("recipe")->text(), "real test histories");
        const ChartSpec& spec = m_user->find<ChartView>("outlookChart")->spec();
        QCOMPARE(spec.bands.at(0).low.first(), QPointF(20, 100));
    }

    void draggingTheLineAndChangingTheTargetMoveTheAnswer()
    {
        auto* chart = m_user->find<ChartView>("outlookChart");
        const ChartGeometry& geometry = *chart->drawnGeometry();
        QTest::mouseClick(chart, Qt::LeftButton, {},
                          QPointF(geometry.pixelX(36), geometry.plot().center().y()).toPoint());
        VERIFY_HOLDS(sentences(), "for your date, 36 weeks");
        QCOMPARE(tile(1).title, "Intensity at release");
        m_user->enter("target", "9");
        VERIFY_HOLDS(sentences(), "Go: the chance that the target of under 9 per week is met today is over 99%.");
        QCOMPARE(tile(3).value, "Likely now");
        m_user->showPage("Release");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "Go: the chance that the target of under 9 per week");
        m_user->trigger("undo");
        VERIFY_HOLDS(m_user->text("releaseVerdict"), "No verdict until you set a target");
    }

    void anEarlierDataSetIsDrawnFaintlyAndUndone()
    {
        m_user->drop({m_user->write("next.csv", "week,failures\n1,13\n2,5\n3,8\n4,8\n5,6\n6,8\n")});
        m_user->settle();
        tickEarlier();
        const auto faintTraces = [this] {
            return std::ranges::count(m_user->find<ChartView>("outlookChart")->spec().traces, Stroke::Faint,
                                      &Trace::stroke);
        };
        QCOMPARE(faintTraces(), 1);
        VERIFY_HOLDS(m_user->text("recipe"), "It uses the earlier data of tandem-release-1.");
        m_user->trigger("undo");
        m_user->settle();
        QCOMPARE(faintTraces(), 0);
    }

    void anEarlierDataSetGivesAForecastBeforeTheThirdFailure()
    {
        m_user->drop({m_user->write("young.csv", "week,failures\n1,0\n2,2\n")});
        m_user->settle();
        m_user->showPage("Overview");
        QVERIFY(!m_user->find<QLabel>("firstForecast")->isVisible());
        tickEarlier();
        QVERIFY(m_user->find<QLabel>("firstForecast")->isVisible());
        VERIFY_HOLDS(m_user->text("firstForecast"), "by 20 weeks");
    }

    void itSaysWhenTheDataCannotTell()
    {
        m_user->drop({m_user->write("rising.csv", "week,failures\n1,2\n2,4\n3,7\n4,9\n5,14\n6,18\n")});
        m_user->settle();
        VERIFY_HOLDS(sentences(), "Failures are rising. Expect ");
        QCOMPARE(tile(0).value, "Unknown");
        m_user->drop({m_user->write("few.csv", "week,failures\n1,3\n2,1\n3,0\n")});
        m_user->settle();
        VERIFY_HOLDS(sentences(), "There is too little data to see a trend");
        m_user->drop({m_user->write("waves.csv", "week,failures\n1,2\n2,40\n3,3\n4,1\n5,55\n6,9\n7,0\n8,1\n")});
        m_user->settle();
        VERIFY_HOLDS(sentences(), "too short or too uneven to tell how many more will come by 12 weeks: anything from");
        QVERIFY(!sentences().contains("best estimate"));
        m_user->choose("forecastModel", "Neural network");
        VERIFY_HOLDS(m_user->notice("overviewNotice"), "at least 10 periods");
        QVERIFY(!m_user->find<QLabel>("sentences")->isVisible());
    }

    void theChoicesAreSavedAndReported()
    {
        m_user->choose("forecastModel", "Goel-Okumoto");
        m_user->enter("target", "0.3");
        // 112.48 (e^(−2.198) − e^(−3.298)) = 8.3
        VERIFY_HOLDS(sentences(), "a best estimate of 8.");
        const QString before = sentences();
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("work.plateau"));
        m_user->settle();
        m_user->restart();
        m_user->drop({m_user->scratch("work.plateau")});
        m_user->settle();
        QCOMPARE(sentences(), before);
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("report.pdf"));
        m_user->settle();
        VERIFY_HOLDS(textOfPdf(m_user->scratch("report.pdf")).simplified(), before);
    }

    void theBacktestFollowsTheTicksAndTheSelection()
    {
        m_user->showPage("Backtest");
        auto* table = m_user->find<BacktestTable>();
        QCOMPARE(table->rowCount(), 8);
        QCOMPARE(table->item(0, 0)->text(), "Delayed S");
        m_user->window().analysis().setTicked(findModel("svr"), true);
        m_user->settle();
        QCOMPARE(table->findItems("Support vectors", Qt::MatchExactly).size(), 1);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualItemRect(table->item(0, 0)).center());
        const ChartSpec& spec = m_user->find<BacktestPage>()->findChild<ChartView*>()->spec();
        QCOMPARE(spec.traces.size(), 2U);
        QCOMPARE(spec.traces[1].ink.model, findModel("delayed-s"));
        m_user->drop({m_user->write("few.csv", "week,failures\n1,0\n2,1\n3,4\n")});
        m_user->settle();
        m_user->showPage("Backtest");
        VERIFY_HOLDS(m_user->notice("backtestNotice"), "too little data");
    }

    void aLearnedModelShowsItsRulesAndTakesSettings()
    {
        Analysis& analysis = m_user->window().analysis();
        const Model* judged = findModel("fuzzy-ell");
        analysis.setTicked({findModel("takagi-sugeno"), judged});
        m_user->showPage("Models");
        QVERIFY(m_user->chart("takagi-sugeno", ChartKind::Mtbf)->spec().traces.size() > 1);
        QTest::mouseClick(m_user->find<QToolButton>("oneModel"), Qt::LeftButton);
        m_user->choose("sheetModel", "Fuzzy rules");
        VERIFY_HOLDS(m_user->find<QLabel>("derived")->text(), "is Low and the trend is High");
        m_user->choose("sheetModel", "Curve and judgement");
        const double before = analysis.fit(judged)->total.value();
        m_user->choose("setting-complexity", "High");
        QVERIFY(analysis.fit(judged)->total > before);
        m_user->window().project().undoStack()->undo();
        m_user->settle();
        QCOMPARE(m_user->find<QComboBox>("setting-complexity")->currentText(), "Medium");
    }

private:
    void tickEarlier()
    {
        QMenu* menu = m_user->find<QToolButton>("earlierData")->menu();
        menu->popup({});
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        m_user->settle();
    }

    QString sentences() const { return m_user->find<QLabel>("sentences")->text(); }
    Tile tile(int index) { return m_user->find<OverviewPage>()->findChildren<TileView*>().at(index)->tile(); }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ForecastPagesTest)
#include "forecast_pages_test.moc"
