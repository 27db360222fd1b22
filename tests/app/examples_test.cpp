#include "core/io/paper_examples.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/example_note.h"
#include "widgets/controls/table_view.h"

#include <QLineEdit>
#include <QMessageBox>
#include <QTabBar>

using namespace plateau;
using namespace plateau::test;

/// Each of the papers' examples shows the figures that its note quotes.
class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    // The expected MSE is the known least SSE over n - p.
    void haqueAndAhmadCompareSixModels()
    {
        m_user->click("haque-ahmad");
        QVERIFY(m_user->chart({}, ChartKind::Failures)->isVisible());
        QCOMPARE(m_user->find<QTableView>("comparison")->model()->rowCount(), 6);
        QCOMPARE(m_user->figure("Goel-Okumoto", "MSE"), "12.91");
        QCOMPARE(m_user->figure("Goel-Okumoto", "PRR"), "0.3784");
        QCOMPARE(m_user->figure("Goel-Okumoto", "R²"), "0.9857");
        QCOMPARE(m_user->figure("Goel-Okumoto", "AIC (LS)"), "55.16");
        QCOMPARE(m_user->figure("Removal efficiency", "MSE"), "1.929");
        showPart(1);
        QCOMPARE(m_user->figure("Removal efficiency", "MSE"), "3.744");
        VERIFY_HOLDS(m_user->text("exampleWhatToSee"), "3.744");
    }

    // The expected rows are those of the paper's tables.
    void huangAndLyusCostsHoldToTheCent()
    {
        m_user->click("huang-lyu");
        QVERIFY(m_user->find<ChartView>("toolEffortChart")->isVisible());
        QCOMPARE(gainRow(1), "1% 19.738 5,574.05");
        QCOMPARE(gainRow(5), "5% 20.965 4,934.60");
        QCOMPARE(gainRow(10), "10% 24.283 4,130.91");
        showPart(1);
        QCOMPARE(gainRow(5), "5% 20.300 4,935.07");
        QCOMPARE(gainRow(10), "10% 21.709 4,133.91");
    }

    // The expected means come from 200,000 runs of an independent simulator.
    void gaosTeamsAreLaidOverOneAnother()
    {
        m_user->trigger("example-gao");
        m_user->find<QTabBar>("exampleParts")->setCurrentIndex(1);
        const QList<ChartView*> charts = m_user->window().findChildren<ChartView*>("comparedTeamsChart");
        waitUntil([&] { return charts[0]->spec().traces.size() == 4; });
        const std::array expected{119.7, 116.2, 20.6};
        for (int i = 0; i < 3; ++i) {
            const QList<QPointF>& points = charts[i]->spec().traces.front().points;
            QVERIFY(std::abs(std::ranges::find(points, 100.0, &QPointF::x)->y() - expected.at(i)) < 1.5);
        }
        enterTeams("5 + 3, 7");
        VERIFY_HOLDS(m_user->notice("comparedTeamsNotice"), "“7” is not a team");
        QVERIFY(charts[0]->spec().traces.empty());
        enterTeams("1+1; 9 + 0");
        waitUntil([&] { return charts[0]->spec().traces.size() == 2; });
        QCOMPARE(charts[0]->spec().traces.back().label, "9 + 0");
    }

    void gaosMapGivesMoney()
    {
        m_user->trigger("example-gao");
        showPart(2);
        const auto* pages = m_user->find<QTabBar>("pages");
        QCOMPARE(pages->tabRect(pages->currentIndex()).left(), 0);
        const ChartSpec& map = m_user->find<ChartView>("teamMap")->spec();
        QVERIFY(std::abs(map.patches.at(*map.chosenPatch).label.toDouble() - 3195) < 60);
        m_user->click("mapInMoney");
        QCOMPARE(map.patches.at(*map.chosenPatch).label, "0");
    }

    void singhsCurveHasSevenChartsAndLearnedNeighbours()
    {
        m_user->click("singh");
        QCOMPARE(std::ranges::count_if(m_user->window().findChildren<ChartView*>(), &QWidget::isVisible), 7);
        showPart(1);
        QCOMPARE(m_user->find<QTableView>("comparison")->model()->rowCount(), 5);
    }

    void anExampleLeavesNothingBehind()
    {
        m_user->click("haque-ahmad");
        QVERIFY(!m_user->window().isWindowModified());
        m_user->openTandem();
        QVERIFY(!m_user->find<ExampleNote>()->isVisible());
        QCOMPARE(m_user->window().project().datasets().size(), 1U);
        QCOMPARE(m_user->window().analysis().options().method, FitMethod::MaximumLikelihood);
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "112.5");
        QVERIFY(m_user->chart({}, ChartKind::Mtbf));
    }

    void anExampleThatWasChangedStaysBesideNewData()
    {
        m_user->trigger("example-singh");
        m_user->window().project().setNotes("Mine");
        m_user->trigger("newTimes");
        QCOMPARE(m_user->window().project().datasets().size(), 2U);
        QVERIFY(!m_user->find<ExampleNote>()->isVisible());
    }

    void anExampleDoesNotReplaceUnsavedWorkUnasked()
    {
        m_user->trigger("newTimes");
        m_user->type(0, 0, "5");
        m_user->trigger("example-gao");
        m_user->answer("Cancel");
        QCOMPARE(m_user->window().project().current()->dataset.table.rowCount(), 1);
        QVERIFY(!m_user->find<ExampleNote>()->isVisible());
    }

private:
    void showPart(int part)
    {
        auto* tabs = m_user->find<QTabBar>("exampleParts");
        QTest::qWait(0);
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(part).center());
        m_user->settle();
    }

    void enterTeams(const QString& text)
    {
        auto* field = m_user->find<QLineEdit>("comparedTeams");
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    QString gainRow(int row) const
    {
        const auto* table = m_user->find<TableView>("gains");
        return QStringList{table->item(row, 0)->text(), table->item(row, 1)->text(), table->item(row, 2)->text()}.join(
            ' ');
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ExamplesTest)
#include "examples_test.moc"
