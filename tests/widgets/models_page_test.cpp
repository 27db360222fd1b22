#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_export.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/thinning.h"
#include "widgets/pages/model_details.h"
#include "widgets/wording.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QHeaderView>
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
        m_user->openTandem();
        m_user->showPage("Models");
    }

    void cleanup() { m_user.reset(); }

    void aTickAddsARowOfChartsOnSharedAxes()
    {
        auto* picker = m_user->find<QTreeWidget>();
        picker->setCurrentItem(picker->findItems("Extended log-logistic", Qt::MatchRecursive).at(0));
        QTest::keyClick(picker, Qt::Key_Space);
        m_user->settle();
        QCOMPARE(m_user->figure("Extended log-logistic", "AIC"), "80.41");
        VERIFY_HOLDS(m_user->find<ModelDetails>()->toPlainText(), "theta");
        for (const ChartKind kind : ChartKinds::standard()) {
            const ChartSpec& spec = m_user->chart("extended-log-logistic", kind)->spec();
            QCOMPARE(spec.y, m_user->chart("goel-okumoto", kind)->spec().y);
            QCOMPARE(spec.traces.back().model, findModel("extended-log-logistic"));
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
        QCOMPARE(table()->model()->index(0, 0).data(), "Loglog");
        const QHeaderView* header = table()->horizontalHeader();
        const QPoint total(header->sectionViewportPosition(2) + 20, 8);
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, total);
        QCOMPARE(table()->model()->index(1, 0).data(), "Delayed S");
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, total);
        QCOMPARE(table()->model()->index(0, 0).data(), "Goel-Okumoto");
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
        QCOMPARE(m_user->figure("Goel-Okumoto", "Status"), "unbounded");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), Wording::none());
        QCOMPARE(m_user->figure("Goel-Okumoto", "Left at release"), Wording::none());
        QCOMPARE(m_user->figure("Goel-Okumoto", "Intensity"), "4.58");
        VERIFY_HOLDS(m_user->notice("modelsNotice"), "any total is uncertain");
    }

    void cancelStopsTheFitsAndSaysSo()
    {
        m_user->find<QComboBox>("method")->setCurrentIndex(1);
        m_user->find<QToolButton>("cancel")->click();
        QCOMPARE(m_user->figure("Loglog", "Status"), "not fitted");
        VERIFY_HOLDS(m_user->notice("modelsNotice"), "cancelled");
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

QTEST_MAIN(ModelsPageTest)
#include "models_page_test.moc"
