#include "core/data/series/test_columns.h"
#include "core/data/series/test_progress.h"
#include "core/io/samples.h"
#include "core/io/translation.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/dataset_editor.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QInputDialog>

#include <random>

using namespace plateau;
using namespace plateau::test;

/// The editor under real key presses, each sent to whichever widget has the focus.
class TypingTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        m_user->window().analysis().setTicked({findModel("goel-okumoto")});
        new QAbstractItemModelTester(m_user->editor()->model(), m_user->editor());
    }

    void cleanup() { m_user.reset(); }

    void failureTimesGoFromAnEmptyTableToAReport()
    {
        m_user->trigger("newTimes");
        press("5\n9\n13\n18\n25\n33\n42\n");
        QCOMPARE(series().times, (std::vector<double>{5, 9, 13, 18, 25, 33, 42}));
        QCOMPARE(table().rowCount(), 7);
        QCOMPARE(shown(6, 1), "9");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(table().rowCount(), 6);
        press(Qt::Key_Y, Qt::ControlModifier);
        m_user->settle();
        press(Qt::Key_E, Qt::ControlModifier);
        m_user->chooseFile(m_user->scratch("typed.pdf"));
        VERIFY_HOLDS(textOfPdf(m_user->scratch("typed.pdf")).simplified(), "7 failures in 42");
    }

    void tabPassesOverComputedColumnsAndEnterReturnsToTheFirst()
    {
        m_user->trigger("newCounts");
        press("2\t16\n4\t8\t7\t3\n");
        QCOMPARE(written(series()), "2:16 4:8 7:3");
        QCOMPARE(place(), QPoint(0, 3));
        press(Qt::Key_Backtab, Qt::ShiftModifier);
        QCOMPARE(place(), QPoint(1, 2));
    }

    void countsAloneContinueThePeriods()
    {
        m_user->trigger("newCounts");
        press(Qt::Key_Right);
        press("16\n8\n3\n");
        QCOMPARE(written(series()), "1:16 2:8 3:3");
        paste("2\n0\n");
        QCOMPARE(written(series()), "1:16 2:8 3:3 4:2 5:0");
    }

    void arrowsLeaveACellThatIsTypedOverButNotOneThatIsAmended()
    {
        m_user->trigger("newCounts");
        press("1");
        press(Qt::Key_Right);
        press("16");
        press(Qt::Key_Down);
        press("8");
        press(Qt::Key_Up);
        press(Qt::Key_F2);
        press(Qt::Key_End);
        press(Qt::Key_Left);
        press("0\n99");
        press(Qt::Key_Escape);
        QCOMPARE(written(series()), "1:106 2:8");
    }

    void theKeyboardCanLeaveTheTable()
    {
        m_user->trigger("newCounts");
        press("1\t5\n\t\t");
        QVERIFY(!m_user->editor()->hasFocus());
        QCOMPARE(table().rowCount(), 1);
        m_user->editor()->goTo(0, 0);
        press(Qt::Key_Tab, Qt::ControlModifier);
        QVERIFY(!m_user->editor()->hasFocus());
    }

    void periodsMayBeDates()
    {
        m_user->trigger("newCounts");
        press("8 Mar 2026\t9\n2026-03-15\t5\n\t4\n");
        QCOMPARE(table().cell(2, 0), "2026-03-22");
        QCOMPARE(series().unit, TimeUnit::Week);
        QCOMPARE(written(series()), "1:9 2:5 3:4");
        m_user->window().project().undoStack()->setIndex(1);
        QVERIFY(!dataset().layout.isDated());
        QCOMPARE(table().rowCount(), 0);
    }

    void datesContinueOnlyAnEvenRun_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("next");
        QTest::newRow("ends of months") << "2026-01-31\t1\n2026-02-28\t1\n"
                                        << "2026-03-31";
        QTest::newRow("middles of months") << "2026-01-15\t1\n2026-02-15\t1\n"
                                           << "2026-03-15";
        QTest::newRow("over a weekend") << "2026-03-05\t1\n2026-03-06\t1\n2026-03-09\t1\n"
                                        << "";
        QTest::newRow("one date") << "2026-03-05\t1\n"
                                  << "";
        QTest::newRow("numbers after all") << "0.1\t1\n0.2\t1\n"
                                           << "0.3";
    }

    void datesContinueOnlyAnEvenRun()
    {
        QFETCH(QString, typed);
        QFETCH(QString, next);
        m_user->trigger("newDatedCounts");
        press(typed);
        QCOMPARE(shown(table().rowCount(), 0), next);
    }

    void failureTimesMayBeDates()
    {
        m_user->trigger("newTimes");
        press("2026-03-02\n2026-03-04\n2026-03-11\n2026-03-30\n");
        QCOMPARE(dataset().layout.kind(), TableKind::Records);
        QCOMPARE(series().failures(), 4);
        saveAndReopen();
        QCOMPARE(series().failures(), 4);
    }

    void aDateAmongNumbersIsMarked()
    {
        m_user->trigger("newCounts");
        press("1\t9\n2026-03-15\t5\n");
        VERIFY_HOLDS(m_user->notice("dataNotice"), "“2026-03-15” is not a number");
    }

    void addedColumnsReachTheSeriesAndAreSaved()
    {
        typeThreePeriods();
        m_user->trigger("addEffortColumn");
        press("10\n20\n5\n");
        m_user->trigger("addFixesColumn");
        press("4\n9\n2\n");
        m_user->trigger("addTestColumns");
        press("50\t40\t30\n50\t30\t30\n50\t20\t10\n");
        m_user->trigger("addActivityColumn");
        press("3\n");
        VERIFY_HOLDS(header(7, Qt::ToolTipRole), "Not used");
        press("1\n2\n");
        saveAndReopen();
        QCOMPARE(series().effortSoFar.values, (std::vector<double>{10, 30, 35}));
        QCOMPARE(series().fixedSoFar, (std::vector<std::int64_t>{4, 13, 15}));
        QCOMPARE(m_user->window().project().current()->reading.tests->run(), 90);
        QCOMPARE(series().covariates.back().values, (std::vector<double>{3, 1, 2}));
        QVERIFY(!m_user->find<QAction>("addEffortColumn")->isEnabled());
    }

    void whatNamesAColumnFollowsItsRenamingAndRemoval()
    {
        Project& project = m_user->window().project();
        typeThreePeriods();
        m_user->trigger("addActivityColumn");
        press("3\n1\n2\n");
        project.setCovariates(std::vector<std::string>{"Activity"});
        Selection onEffort;
        onEffort.clock = EffortClock{"Activity"};
        project.setSelection(onEffort, {});
        rename(2, "Reviews");
        QCOMPARE(header(2), "Reviews");
        QCOMPARE(written(series()), "3:16 4:8 6:3");
        QCOMPARE(project.current()->choices().covariates->front(), "Reviews");
        m_user->trigger("removeColumn");
        QCOMPARE(header(2), "Running total");
        QCOMPARE(written(series()), "1:16 2:8 3:3");
        m_user->trigger("undo");
        QCOMPARE(written(series()), "3:16 4:8 6:3");
        m_user->editor()->goTo(0, 1);
        QVERIFY(!m_user->find<QAction>("removeColumn")->isEnabled());
    }

    void aRefreshSaysWhichAddedColumnItDrops()
    {
        m_user->openTandem();
        m_user->showPage("Data");
        m_user->trigger("addEffortColumn");
        m_user->drop({sourcePath("datasets/tandem-release-1.csv")});
        m_user->settle();
        VERIFY_HOLDS(m_user->notice(), "The file has no column “Effort”");
    }

    void theColumnsOfTestsAreKnownInEveryLanguage()
    {
        for (const QString& language : languages()) {
            m_user->destroyWindow();
            useLanguage(language);
            m_user->restart();
            m_user->trigger("newCounts");
            m_user->trigger("addTestColumns");
            const TestColumns tests = TestColumns::of(dataset().layout);
            QVERIFY2(tests.planned == 2 && tests.run == 3 && tests.passed == 4, qPrintable(language));
        }
    }

    void aNameThatWouldChangeAMeaningIsRefused()
    {
        typeThreePeriods();
        m_user->trigger("addTestColumns");
        rename(3, "Apples");
        VERIFY_HOLDS(m_user->notice(), "columns of tests are known by words");
        rename(1, "tests RUN");
        VERIFY_HOLDS(m_user->notice(), "another is called");
        QCOMPARE(header(1) + header(3), "FailuresTests run");
    }

    void aPasteNeverLosesAColumn()
    {
        m_user->trigger("newTimes");
        paste("1\t16\n2\t8\n");
        VERIFY_HOLDS(m_user->notice(), "“16” would be lost in row 1");
        QCOMPARE(table().rowCount(), 0);
        m_user->trigger("newCounts");
        paste("1\t16\t16\n2\t8\t25\n");
        VERIFY_HOLDS(m_user->notice(), "“25” would be lost in row 2");
        paste("1\t16\t16\t\n2\t8\t24\t\n");
        QCOMPARE(written(series()), "1:16 2:8");
    }

    void aPastedColumnOfDatesStaysOneColumn()
    {
        m_user->trigger("newDatedCounts");
        paste("Mar 8, 2026\nMar 15, 2026\n");
        QCOMPARE(table().row(1), (Row{"2026-03-15", ""}));
    }

    void onePastedDateSettlesTheOrderOfAll()
    {
        m_user->trigger("newCounts");
        paste("01/03/2026\t5\n08/03/2026\t4\n15/03/2026\t2\n");
        QCOMPARE(table().cell(0, 0), "2026-03-01");
        QCOMPARE(written(series()), "1:5 2:4 3:2");
    }

    void anyKeysCanBeUndone_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("periods") << "datasets/tandem-release-1.csv";
        QTest::newRow("records") << "tests/fixtures/exports/jira-april.csv";
    }

    void anyKeysCanBeUndone()
    {
        QFETCH(QString, file);
        m_user->drop({sourcePath(file)});
        m_user->settle();
        m_user->showPage("Data");
        const Table before = table();
        const auto control = Qt::ControlModifier;
        const std::vector<QKeyCombination> keys{
            Qt::Key_7,           Qt::Key_2,           Qt::Key_Return,        Qt::Key_Tab,
            Qt::Key_Up,          Qt::Key_Left,        Qt::Key_Delete,        Qt::Key_Insert,
            Qt::Key_F2,          Qt::Key_Escape,      Qt::Key_PageDown,      Qt::ShiftModifier | Qt::Key_Up,
            control | Qt::Key_X, control | Qt::Key_V, control | Qt::Key_L,   control | Qt::Key_Minus,
            control | Qt::Key_Z, control | Qt::Key_Y, control | Qt::Key_End, control | Qt::Key_Return};
        QUndoStack* edits = m_user->window().project().undoStack();
        std::mt19937 random(1);
        for (int step = 0; step < 120; ++step) {
            if (!m_user->editor()->isAncestorOf(QApplication::focusWidget()))
                m_user->editor()->goTo(0, 1);
            const QKeyCombination key = keys.at(random() % keys.size());
            if (key.key() != Qt::Key_Z || edits->index() > 1)
                press(key.key(), key.keyboardModifiers());
            QCOMPARE(m_user->editor()->model()->rowCount(), table().rowCount() + 1);
        }
        QVERIFY(edits->index() > 5);
        edits->setIndex(1);
        QCOMPARE(table().rowCount(), before.rowCount());
        for (int row = 0; row < before.rowCount(); ++row)
            QCOMPARE(table().row(row), before.row(row));
    }

    void anExportShowsItsReleaseFirstAndCanBeSearched()
    {
        openExport();
        const auto counted = static_cast<int>(series().failures());
        QVERIFY(counted < table().rowCount() / 2);
        for (int row = 0; row < table().rowCount(); ++row)
            QCOMPARE(shown(row, 0) == "yes", row < counted);
        const std::vector<Disposition>& fates = m_user->window().project().current()->reading.dispositions;
        const auto other = std::ranges::find(fates, Disposition::OtherRelease);
        const auto before = std::count_if(fates.begin(), other, [](auto fate) { return fate != Disposition::Counted; });
        QCOMPARE(shown(counted + static_cast<int>(before), 0), "no: other release");

        const QString key = shown(counted - 1, 1);
        press(Qt::Key_F, Qt::ControlModifier);
        press(key.toLower() + " bug");
        waitUntil([this] { return m_user->text("rowsFound").startsWith("1 of "); });
        QCOMPARE(shown(0, 1), key);
        QCOMPARE(series().failures(), counted);
        press("\n");
        press(Qt::Key_L, Qt::ControlModifier);
        QCOMPARE(shown(0, 0) + ' ' + shown(0, 1), "no: by hand " + key);
        QCOMPARE(series().failures(), counted - 1);
    }

    void editsOfSortedRowsReachTheRightRecords()
    {
        openExport();
        const Table before = table();
        const auto counted = static_cast<int>(series().failures());
        const QStringList keys = shownKeys();
        // These rows lie on both sides of the last that counts, and so are far apart in the table.
        m_user->editor()->goTo(counted - 2, 1);
        for (int i = 0; i < 4; ++i)
            press(Qt::Key_Down, Qt::ShiftModifier);
        m_user->trigger("delete-rows");
        QCOMPARE(shownKeys(), keys.first(counted - 2) + keys.sliced(counted + 3));
        m_user->trigger("undo");
        m_user->editor()->goTo(3, 1);
        m_user->trigger("delete-rows");
        m_user->trigger("undo");
        QCOMPARE(shownKeys(), keys);
        for (int row = 0; row < before.rowCount(); ++row)
            QVERIFY(table().row(row) == before.row(row) && table().sourceLine(row) == before.sourceLine(row));

        m_user->editor()->goTo(3, 1);
        m_user->trigger("leave-out");
        QCOMPARE(shownKeys(), keys);
        QCOMPARE(shown(3, 0), "no: by hand");
    }

private:
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::keyClick(m_user->window().windowHandle(), key, modifiers);
    }

    /// A line feed stands for Enter.
    void press(const QString& keys)
    {
        for (const QChar key : keys) {
            if (key == '\n' || key == '\t')
                press(key == '\n' ? Qt::Key_Return : Qt::Key_Tab);
            else
                QTest::keyClick(m_user->window().windowHandle(), key.toLatin1());
        }
    }

    void paste(const QString& text)
    {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V, Qt::ControlModifier);
    }

    void typeThreePeriods()
    {
        m_user->trigger("newCounts");
        press("1\t16\n2\t8\n3\t3\n");
    }

    void rename(int column, const QString& name)
    {
        m_user->editor()->goTo(0, column);
        m_user->trigger("renameColumn");
        const QPointer<QInputDialog> dialog = m_user->find<QInputDialog>();
        dialog->setTextValue(name);
        dialog->accept();
        waitUntil([&dialog] { return dialog.isNull(); });
    }

    void openExport()
    {
        m_user->window().workspace().opener.openSample(samples().front());
        waitUntil([this] { return m_user->window().project().current() != nullptr; });
        m_user->showPage("Data");
    }

    void saveAndReopen()
    {
        m_user->trigger("save");
        m_user->chooseFile(m_user->scratch("typed.plateau"));
        m_user->restart();
        m_user->drop({m_user->scratch("typed.plateau")});
        m_user->settle();
    }

    const Dataset& dataset() { return m_user->window().project().current()->dataset; }
    const Table& table() { return dataset().table; }

    const Series& series()
    {
        const Series* series = m_user->window().analysis().series().get();
        if (!series)
            throw std::runtime_error("no series: " + m_user->notice("dataNotice").toStdString());
        return *series;
    }

    QString shown(int row, int column) const { return m_user->editor()->model()->index(row, column).data().toString(); }

    QString header(int column, int role = Qt::DisplayRole) const
    {
        return m_user->editor()->model()->headerData(column, Qt::Horizontal, role).toString();
    }

    QStringList shownKeys()
    {
        const QAbstractItemModel* model = m_user->editor()->model();
        QStringList keys;
        for (int row = 0; row < table().rowCount(); ++row)
            keys += model->index(row, 1).data().toString();
        return keys;
    }

    QPoint place() const { return {m_user->editor()->currentIndex().column(), m_user->editor()->currentIndex().row()}; }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(TypingTest)
#include "typing_test.moc"
