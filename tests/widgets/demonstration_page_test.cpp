#include "core/document/demonstration_findings.h"
#include "core/io/project/project_file.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/date_field.h"

#include <QDoubleSpinBox>

using namespace plateau;
using namespace plateau::test;

class DemonstrationPageTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void aTestWithoutAFailureNeedsNoFileAndIsSavedAndReported()
    {
        openPageWithoutData();
        m_user->trigger("exportPdf");
        VERIFY_HOLDS(m_user->notice(), "nothing to report on");
        setObjective("0.1");
        VERIFY_HOLDS(verdict(),
                     "If nothing fails, a test accepts the objective of under 0.1 per time unit after 22 time");
        m_user->click("timeWithoutFailureTick");
        m_user->enter("timeWithoutFailure", "20");
        VERIFY_HOLDS(verdict(), "another 1.98 time units without a failure");
        m_user->enter("timeWithoutFailure", "30");
        QVERIFY(verdict().startsWith("Accept"));

        const QString path = m_user->scratch("quiet.plateau");
        QVERIFY(!saveProject(m_user->window().workspace().store.content(), path));
        QCOMPARE(std::get<ProjectContent>(loadProject(path)).document().choices().demonstration.timeWithoutFailure,
                 30.0);
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("quiet.pdf"));
        const QString text = textOfPdf(m_user->scratch("quiet.pdf"));
        for (const char* part : {"Reliability report: Demonstration", "Accept: with no failure", "Reject line"})
            VERIFY_HOLDS(text, part);

        m_user->trigger("undo");
        QVERIFY(verdict().startsWith("Continue"));
        m_user->window().project().undoStack()->setIndex(0);
        QVERIFY(m_user->window().project().isEmpty());
        VERIFY_HOLDS(verdict(), "The chart shows an example");
    }

    void twoFailuresAreEnough()
    {
        m_user->click("startDemonstration");
        m_user->drop({m_user->write("two.csv", "time,fault,indicator\n5,0,1\n7,0,1\n18,0,0\n")});
        m_user->settle();
        QVERIFY(m_user->find<QWidget>("demonstrationVerdict")->isVisible());
        QVERIFY(!m_user->window().analysis().series());
        setObjective("0.1");
        VERIFY_HOLDS(verdict(), "Continue: 2 failures in 30 time units");
        VERIFY_HOLDS(verdict(), "another 5.84 time units");
        m_user->enter("demonstrationStartTime", "6");
        VERIFY_HOLDS(verdict(), "Continue: 1 failure in 24 time units");
    }

    void theStartIsDraggedAndUndoneAsAWhole()
    {
        m_user->openTandem();
        m_user->showPage("Demonstration");
        setObjective("1");
        QVERIFY(verdict().startsWith("Reject: with 16 failures in 1 week"));
        m_user->drag(m_user->find<ChartView>("demonstrationHistory"), 0, 16.7);
        QCOMPARE(settings().start, 17.0);
        m_user->trigger("undo");
        QVERIFY(!settings().start && settings().objective == 1.0);
        m_user->enter("demonstrationStartTime", "17");
        QVERIFY(verdict().startsWith("Accept: with 1 failure in 2.89 weeks"));

        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("tandem.pdf"));
        const QString text = textOfPdf(m_user->scratch("tandem.pdf"));
        VERIFY_HOLDS(text.section('\f', 0, 0), "Accept: with 1 failure");
        VERIFY_HOLDS(text, "Discrimination ratio");
    }

    void aStartDateCountsTheFailuresOfItsOwnDay()
    {
        m_user->drop(
            {m_user->write("daily.csv", "date,failures\n2026-01-05,9\n2026-01-06,5\n2026-01-07,2\n2026-01-08,0\n")});
        m_user->settle();
        m_user->showPage("Demonstration");
        setObjective("1");
        m_user->find<DateField>("demonstrationStartDate")->setDate({2026, 1, 7});
        VERIFY_HOLDS(verdict(), "Continue: 2 failures in 2 days");
        QCOMPARE(m_user->find<DateField>("demonstrationStartDate")->date(), QDate(2026, 1, 7));
    }

    void whatIsOutOfRangeIsRefusedByNameAndNotKept()
    {
        openPageWithoutData();
        setObjective("2");
        const DemonstrationSettings before = settings();
        const std::vector<QStringList> cases{{"supplierRisk", "0", "supplier's risk must be above"},
                                             {"customerRisk", "100", "customer's risk must be above"},
                                             {"customerRisk", "95", "must add up to less"},
                                             {"discriminationRatio", "1", "discrimination ratio"},
                                             {"demonstrationLevel", "100", "confidence"},
                                             {"objective", "0", "objective"}};
        for (const QStringList& each : cases) {
            const double shown = m_user->find<QDoubleSpinBox>(each[0])->value();
            m_user->enter(each[0], each[1]);
            VERIFY_HOLDS(m_user->notice("demonstrationNotice"), each[2]);
            QVERIFY(settings() == before);
            QCOMPARE(m_user->find<QDoubleSpinBox>(each[0])->value(), shown);
        }
    }

private:
    void openPageWithoutData()
    {
        for (QAction* action : m_user->window().findChildren<QAction*>()) {
            if (action->text() == "Demonstration")
                action->trigger();
        }
        m_user->settle();
    }

    void setObjective(const QString& text)
    {
        m_user->click("objectiveTick");
        m_user->enter("objective", text);
    }

    QString verdict() const { return m_user->text("demonstrationVerdict"); }
    DemonstrationSettings settings() { return demonstrationSettingsIn(*m_user->window().project().current()); }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(DemonstrationPageTest)
#include "demonstration_page_test.moc"
