#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/date_field.h"
#include "widgets/controls/table_view.h"
#include "widgets/dialogs/drawn_release_dialog.h"
#include "widgets/sidebar/model_picker.h"

#include <QLineEdit>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

namespace {

/// 1.9 has a bug a day for 60 days, all closed. 1.10 has one every other day of the next 60, the last ten open.
QByteArray exportOfTwoReleases(bool namesVersions)
{
    QByteArray text = "Issue key,Issue Type,Created,Resolved,Affects Version/s\n";
    for (int day = 0; day < 120; day += day < 60 ? 1 : 2) {
        const QString date = QDate(2026, 1, 1).addDays(day).toString(Qt::ISODate);
        const QString version = day < 60 ? "1.9" : "1.10";
        text += QStringLiteral("B-%1,Bug,%2,%3,%4\n")
                    .arg(day + 1)
                    .arg(date, day < 100 ? date : "", namesVersions ? version : "")
                    .toUtf8();
    }
    return text;
}

} // namespace

class ReleasesTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void anExportOpensOnItsCurrentRelease()
    {
        open(true);
        QCOMPARE(listed(), "All 90 10, 1.10 30 10, 1.9 60 0");
        QCOMPARE(table()->currentRow(), 1);
        VERIFY_HOLDS(m_user->status(), "30 bugs from");
        chooseRow(0);
        VERIFY_HOLDS(m_user->status(), "90 bugs from");
        m_user->trigger("undo");
        QCOMPARE(table()->currentRow(), 1);
    }

    void eachReleaseKeepsItsOwnDateAndTarget()
    {
        open(true);
        project().setReleaseTime(80);
        project().setTarget(0.25);
        const Choices own = project().current()->choices();
        chooseRow(2);
        QVERIFY(!project().current()->choices().releaseTime && project().current()->scenario().hasExampleTarget);
        project().setTarget(3);
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("work.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("work.plateau")});
        m_user->settle();
        QCOMPARE(project().current()->intensityTarget(), 3.0);
        chooseRow(1);
        QVERIFY(project().current()->choices() == own);
    }

    void releasesAreLaidOverOneAnotherByAge()
    {
        open(true);
        m_user->click("compareByAge");
        m_user->settle();
        // The first twentieth of 1.10 is in on its day 2, and 56 days follow. 1.9 is at its day 59 by then.
        QCOMPARE(m_user->text("ageSentence"),
                 "Release 1.10 has 30 bugs after 8 weeks. At that age the earlier one had 60.");
        QCOMPARE(m_user->find<ChartView>("ageChart")->spec().traces.size(), 2U);
    }

    void withoutVersionsAReleaseIsARangeOfDates()
    {
        open(false);
        QCOMPARE(listed(), "All 90 10");
        m_user->click("addRelease");
        m_user->find<QLineEdit>("releaseName")->setText("<b>Spring</b>");
        m_user->find<DateField>("releaseFirstDay")->setDate({2026, 3, 2});
        m_user->find<DrawnReleaseDialog>()->accept();
        m_user->settle();
        QCOMPARE(listed(), "All 90 10, <b>Spring</b> 30 10");
        VERIFY_HOLDS(m_user->status(), "30 bugs from 2 Mar 2026");
        m_user->click("removeRelease");
        VERIFY_HOLDS(m_user->status(), "90 bugs from");
        m_user->trigger("undo");
        QCOMPARE(project().current()->release(), std::string("<b>Spring</b>"));
    }

    void theModelsAreListedOnlyWhereTheyAreCompared()
    {
        m_user->openTandem();
        QVERIFY(!table()->isVisible());
        for (const QString& page : QStringList{"Overview", "Data", "Models", "Backtest", "Release", "Team"}) {
            m_user->showPage(page);
            QCOMPARE(m_user->find<ModelPicker>()->isVisible(), page == "Models" || page == "Backtest");
        }
    }

private:
    Project& project() { return m_user->window().project(); }
    TableView* table() const { return m_user->find<TableView>("releases"); }

    void open(bool namesVersions)
    {
        m_user->drop({m_user->write("export.csv", exportOfTwoReleases(namesVersions))});
        m_user->settle();
    }

    void chooseRow(int row)
    {
        QTest::mouseClick(table()->viewport(), Qt::LeftButton, {},
                          table()->visualItemRect(table()->item(row, 0)).center());
        m_user->settle();
    }

    QString listed() const
    {
        QStringList rows;
        for (int row = 0; row < table()->rowCount(); ++row)
            rows += table()->item(row, 0)->text() + ' ' + table()->item(row, 1)->text() + ' '
                    + table()->item(row, 2)->text();
        return rows.join(", ");
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ReleasesTest)
#include "releases_test.moc"
