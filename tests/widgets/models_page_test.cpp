#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/wording.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_export.h"
#include "widgets/charts/chart_view.h"
#include "widgets/pages/models/results_pane.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QToolButton>
#include <QTreeWidget>

using namespace plateau;
using namespace plateau::test;

class ModelsPageTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        new QAbstractItemModelTester(table()->model(), table());
        m_user->window().analysis().setTicked({findModel("goel-okumoto"), findModel("delayed-s"),
                                               findModel("inflection-s"), findModel("weibull"),
                                               findModel("log-logistic")});
        m_user->openTandem();
    }

    void cleanup() { m_user.reset(); }

    void aTickAddsARowOfChartsOnSharedAxes()
    {
        auto* picker = m_user->find<QTreeWidget>("models");
        picker->setCurrentItem(picker->findItems("Extended log-logistic", Qt::MatchRecursive).at(0));
        QTest::keyClick(picker, Qt::Key_Space);
        m_user->settle();
        QCOMPARE(m_user->figure("Extended log-logistic", "AIC"), "80.41");
        QCOMPARE(m_user->find<QComboBox>("sheetModel")->currentText(), "Extended log-logistic");
        for (const ChartKind kind : ChartKinds::standard()) {
            const ChartSpec& spec = m_user->chart("extended-log-logistic", kind)->spec();
            QCOMPARE(spec.y, m_user->chart("goel-okumoto", kind)->spec().y);
            QCOMPARE(spec.traces.back().ink.model, findModel("extended-log-logistic"));
        }
        QTest::keyClick(picker, Qt::Key_Space);
        QVERIFY(!m_user->chart("extended-log-logistic", ChartKind::Failures));
    }

    void aCurveIsSolidOverTheDataAndDashedAfter()
    {
        const ChartView* chart = m_user->chart("goel-okumoto", ChartKind::Failures);
        const std::vector<Trace>& traces = chart->spec().traces;
        QCOMPARE(traces.at(0).points.at(8), QPointF(9, 69));
        QCOMPARE(traces.at(1).stroke, Stroke::Solid);
        QCOMPARE(traces.at(1).points.last().x(), 20);
        QCOMPARE(traces.at(2).stroke, Stroke::Dashed);
        VERIFY_NEAR(traces.at(2).points.last().y(), 112.48362 * (1 - std::exp(-0.10991952 * 40)), 1e-6);

        // And it is on the screen where its axes say.
        const QPointF at(chart->drawnGeometry()->pixelX(17), chart->drawnGeometry()->pixelY(95.12));
        const QImage image = m_user->chart("goel-okumoto", ChartKind::Failures)->grab().toImage();
        const QColor pixel = image.pixelColor(static_cast<int>(at.x()), static_cast<int>(at.y()));
        QVERIFY2(pixel.blue() > pixel.red() + 60, qPrintable(pixel.name()));
    }

    void theOverlayHoldsEveryModelAndMoreChartsOnRequest()
    {
        QTest::mouseClick(m_user->find<QToolButton>("overlay"), Qt::LeftButton);
        m_user->find<QMenu>("chartKinds")->actions().at(static_cast<int>(ChartKind::DetectionRate))->trigger();
        m_user->settle();
        const ChartView* chart = m_user->chart({}, ChartKind::DetectionRate);
        QCOMPARE(chart->marker()->crossings.size(), 5U);
        VERIFY_NEAR(chart->marker()->crossings.front().y, 0.10991952, 1e-6);
        const ChartExport exported(chart->spec(), chart->marker());
        QVERIFY(exported.csv().contains("\nGoel-Okumoto,20,0.109919"));
        QVERIFY(exported.svg().contains(">Inflection S<"));
        QCOMPARE(QImage::fromData(exported.png()).width(), 1280);
    }

    void theTableStartsRankedAndSortsByAnyColumn()
    {
        QCOMPARE(table()->model()->index(0, 0).data(), "Inflection S");
        const QHeaderView* header = table()->horizontalHeader();
        const QPoint total(header->sectionViewportPosition(2) + 20, 8);
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, total);
        QCOMPARE(table()->model()->index(0, 0).data(), "Delayed S");
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, total);
        QCOMPARE(table()->model()->index(0, 0).data(), "Log-logistic");
    }

    void leastSquaresHasItsOwnCriterion()
    {
        m_user->find<QComboBox>("method")->setCurrentIndex(1);
        m_user->settle();
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "130.2");
        QCOMPARE(m_user->figure("Goel-Okumoto", "AIC (LS)"), "55.16");
        QCOMPARE(m_user->figure("Goel-Okumoto", "AIC"), QString());
    }

    void theSliderMovesTheReleaseAndALaterOneWidensTheCharts()
    {
        QTest::keyClick(m_user->find<QSlider>("releaseSlider"), Qt::Key_End);
        QCOMPARE(m_user->figure("Goel-Okumoto", "Left at release"), "1.4");
        m_user->enter("releaseTime", "70");
        ChartView* chart = m_user->chart("goel-okumoto", ChartKind::Intensity);
        QCOMPARE(chart->spec().x.range, (Range{0, 80}));
        QTest::keyClick(chart, Qt::Key_Plus);
        QVERIFY(m_user->chart("delayed-s", ChartKind::Failures)->spec().x.range.span() < 60);
    }

    void withoutGrowthNoTotalIsShown()
    {
        m_user->drop({sourcePath("tests/fixtures/awkward/no-growth.csv")});
        m_user->settle();
        QCOMPARE(m_user->figure("Goel-Okumoto", "Status"), "rejected");
        QCOMPARE(m_user->figure("Weibull", "Status"), "total unknown");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), Wording::none());
        QCOMPARE(m_user->figure("Goel-Okumoto", "Left at release"), Wording::none());
        QCOMPARE(m_user->figure("Goel-Okumoto", "Intensity"), "4.58");
        VERIFY_HOLDS(m_user->notice("modelsNotice"), "any total is uncertain");
    }

    void cancelStopsTheFitsAndSaysSo()
    {
        m_user->find<QComboBox>("method")->setCurrentIndex(1);
        m_user->find<QToolButton>("cancel")->click();
        QCOMPARE(m_user->figure("Weibull", "Status"), "not fitted");
        VERIFY_HOLDS(m_user->notice("modelsNotice"), "cancelled");
    }

    void aModelHasItsOwnPageWhereAParameterCanBeHeld()
    {
        QCOMPARE(m_user->figure("Goel-Okumoto", "90% range"), "6 to 26.7");
        const Band band = m_user->chart("goel-okumoto", ChartKind::Failures)->spec().bands.at(0);
        QVERIFY(band.low.last().y() < 100 && band.high.last().y() > 125);
        QTest::mouseClick(m_user->find<QToolButton>("oneModel"), Qt::LeftButton);
        m_user->settle();
        QCOMPARE(m_user->find<QLabel>("range-a")->text(), "93.67 to 135.7");

        const auto type = [this](const char* text) {
            auto* field = m_user->find<QLineEdit>("value-b");
            field->selectAll();
            QTest::keyClicks(field, text);
            QTest::keyClick(field, Qt::Key_Return);
            m_user->settle();
        };
        type("0.1");
        // 100 / (1 - e^-2)
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "115.7");
        QCOMPARE(m_user->figure("Delayed S", "Total"), "102.3");
        QCOMPARE(m_user->find<QLabel>("range-b")->text(), "held");
        type("-3");
        QCOMPARE(m_user->notice(), "b cannot be held at “-3”.");
        m_user->trigger("undo");
        m_user->settle();
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "112.5");
    }

    void onlyAWindowOfTheDataIsFitted()
    {
        m_user->drop(
            {m_user->write("late.csv", "week,faults\n1,1\n2,3\n3,9\n4,32\n5,32\n6,16\n7,8\n8,4\n9,2\n10,1\n")});
        m_user->settle();
        m_user->trigger("fitFromGrowth");
        m_user->settle();
        // After week 5 the counts halve exactly, from 16: 32 in all, on top of the 77 before.
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "109");
        VERIFY_NEAR(m_user->chart("goel-okumoto", ChartKind::Failures)->spec().traces.at(1).points.first().x(), 5,
                    0.01);
    }

    void questionsAreAnsweredForEveryModel()
    {
        m_user->find<ResultsPane>()->setCurrentIndex(2);
        m_user->enter("askStretch", "10");
        m_user->enter("askFailures", "5");
        m_user->enter("askTarget", "80");
        const QAbstractItemModel* answers = m_user->find<QTableView>("answers")->model();
        const auto answer = [answers](const char* model, int column) {
            return answers->index(answers->match(answers->index(0, 0), Qt::DisplayRole, model).at(0).row(), column)
                .data()
                .toString();
        };
        QCOMPARE(answer("Goel-Okumoto", 2), "8.3");
        QCOMPARE(answer("Goel-Okumoto", 3), "in 4.7 weeks (at 24.66)");
        QCOMPARE(answer("Goel-Okumoto", 4), "in 16 weeks (at 36.03)");
        QCOMPARE(answer("Delayed S", 3), "never: fewer are left");
    }

    void columnsAreChosenAndTheTableLeavesAsTextOrCsv()
    {
        emit m_user->find<QToolButton>("columns")->menu()->aboutToShow();
        m_user->trigger("column-bic");
        m_user->trigger("column-p_value");
        m_user->trigger("column-widened_range");
        QCOMPARE(m_user->figure("Goel-Okumoto", "BIC"), "94.91");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Fit p"), QString());
        m_user->trigger("copyTable");
        VERIFY_HOLDS(QGuiApplication::clipboard()->text(), "\nGoel-Okumoto\trejected\t112.5\t12.5\t6 to 26.7\t89.70\t");
        m_user->find<QToolButton>("exportTable")->click();
        m_user->chooseFile(m_user->scratch("table.csv"));
        VERIFY_HOLDS(QString(contentOf(m_user->scratch("table.csv"))), "\nGoel-Okumoto,rejected,112.4836");
    }

    void onlyChartsInViewAreDrawn()
    {
        m_user->window().analysis().setTicked(allModels());
        m_user->settle();
        QVERIFY(m_user->chart("delayed-s", ChartKind::Mtbf)->drawnGeometry());
        QVERIFY(!m_user->chart("power-law", ChartKind::Mtbf)->drawnGeometry());

        // Nor when all the rows are made at once, on opening.
        m_user->restart();
        m_user->window().analysis().setTicked(allModels());
        m_user->openTandem();
        QVERIFY(!m_user->chart("power-law", ChartKind::Mtbf)->drawnGeometry());
    }

    void thinningKeepsSpikes()
    {
        std::vector<Point> points(50'000);
        for (int i = 0; i < 50'000; ++i)
            points[i] = {static_cast<double>(i), i == 31'337 ? 99.0 : i % 2};
        const QList<QPointF> kept = thinned(points, {0, 50'000});
        QVERIFY(kept.size() <= 400 && kept.contains(QPointF(31'337, 99)));
    }

    void figuresReadWell()
    {
        QCOMPARE(Wording::figure(0.10991952), "0.1099");
        QCOMPARE(Wording::figure(9.99996), "10.00");
        QCOMPARE(Wording::figure(-123456), "−123,500");
        QCOMPARE(Wording::figure(3.4808e-5, 3), "3.48×10⁻⁵");
        QCOMPARE(Wording::figure(std::nan("")), Wording::none());
        QCOMPARE(Wording::parameter(1.000031234), "1.0000312");
        QCOMPARE(Wording::percent(0.99999), "> 99.9%");
        QCOMPARE(Wording::faults(1e-9), "< 0.1");
    }

private:
    QTableView* table() const { return m_user->find<QTableView>("comparison"); }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ModelsPageTest)
#include "models_page_test.moc"
