#include "tests/support/window/window_driver.h"
#include "widgets/controls/dataset_editor.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>

using namespace plateau;
using namespace plateau::test;

class EditorTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        m_user.emplace();
        new QAbstractItemModelTester(m_user->editor()->model(), m_user->editor());
        m_user->openTandem();
        m_user->showPage("Data");
    }

    void cleanup() { m_user.reset(); }

    void anInvalidCellIsMarkedAndNoFitOutlivesIt()
    {
        m_user->type(11, 1, "68");
        VERIFY_HOLDS(cell(11, 1).data(Qt::ToolTipRole).toString(), "falls from 81 to 68");
        QVERIFY(cell(11, 1).data(Qt::BackgroundRole).isValid() && !cell(10, 1).data(Qt::BackgroundRole).isValid());
        VERIFY_HOLDS(m_user->notice("dataNotice"), "Row 12, “cumulative faults”");
        QCOMPARE(m_user->notice("modelsNotice"), "The table has 1 invalid cell.");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), QString());
        QVERIFY(!m_user->find<QAction>("exportPdf")->isEnabled());
        QCOMPARE(m_user->find<QAction>("undo")->text(), "&Undo Edit “cumulative faults” in Row 12");
        m_user->type(11, 1, "86");
        QCOMPARE(m_user->figure("Goel-Okumoto", "Total"), "112.5");
    }

    void typedMarkupStaysText()
    {
        m_user->type(0, 1, "<b>x</b>");
        VERIFY_HOLDS(cell(0, 1).data(Qt::ToolTipRole).toString(), "&lt;b&gt;x");
    }

    void rowsAreAddedInsertedAndDeleted()
    {
        m_user->trigger("add-row");
        QCOMPARE(cell(20, 0).data(), "21");
        m_user->type(20, 1, "103");
        QCOMPARE(m_user->status(), "103 failures in 21 weeks");
        QCOMPARE(cell(20, 2).data(), "3");

        m_user->editor()->goTo(2, 0);
        m_user->trigger("insert-row");
        QCOMPARE(cell(3, 1).data(), "27");
        m_user->editor()->selectionModel()->select(cell(21, 0), QItemSelectionModel::Select);
        m_user->trigger("delete-rows");
        QCOMPARE(m_user->status(), "100 failures in 20 weeks");
        QCOMPARE(m_user->window().project().current()->dataset.table.rowCount(), 20);
        m_user->trigger("undo");
        QCOMPARE(m_user->status(), "103 failures in 21 weeks");
        m_user->trigger("redo");
        QCOMPARE(m_user->window().analysis().series()->counts, tandem(1).counts);
    }

    void aPastedBlockExtendsTheTableInOneStep()
    {
        m_user->editor()->goTo(19, 0);
        paste("20\t101\r\n21\t104\r\n22.5\t1,005\r\n");
        QCOMPARE(m_user->status(), "1,005 failures in 22.5 weeks");
        m_user->trigger("undo");
        QCOMPARE(m_user->status(), "100 failures in 20 weeks");
    }

    void aBlockThatDoesNotFitIsRefusedWhole()
    {
        m_user->editor()->goTo(0, 1);
        paste("1\t2\t3\n");
        VERIFY_HOLDS(m_user->notice(), "the clipboard holds 3 columns");
        QCOMPARE(cell(0, 1).data(), "16");
    }

    void aPastedTableWithHeadersBecomesItsOwnDataSet()
    {
        paste("Time between failures (h)\n1\n4\n2\n9\n");
        QCOMPARE(m_user->status(), "4 failures in 16 hours");
        m_user->showPage("Data");
        m_user->enter("observedUntil", "40");
        QCOMPARE(m_user->status(), "4 failures in 40 hours");
    }

    void numbersAreTypedAndShownInTheUsersLocale()
    {
        QLocale::setDefault(QLocale(QLocale::German, QLocale::Germany));
        m_user->type(19, 0, "20,5");
        QCOMPARE(m_user->window().analysis().series()->end, 20.5);
        QCOMPARE(cell(19, 0).data(), "20,5");
    }

    void aColumnCanBeGivenAnotherMeaning()
    {
        m_user->find<QComboBox>("timeRole")->setCurrentIndex(1);
        QCOMPARE(m_user->status(), "100 failures in 210 weeks");
        m_user->trigger("undo");
        QCOMPARE(m_user->find<QComboBox>("timeRole")->currentIndex(), 0);
    }

    void aRowOrDataSetCanGoWhileItsCellIsBeingEdited()
    {
        for (const QString action : {"delete-rows", "closeDataset"}) {
            m_user->editor()->goTo(3, 1);
            QTest::keyClick(m_user->editor(), Qt::Key_3);
            QVERIFY(m_user->editor()->indexWidget(cell(3, 1)));
            m_user->trigger(action);
            m_user->settle();
        }
        QVERIFY(!m_user->window().project().current());
        m_user->window().project().undoStack()->setIndex(1);
        QCOMPARE(m_user->window().analysis().series()->counts, tandem(1).counts);
    }

private:
    QModelIndex cell(int row, int column) const { return m_user->editor()->model()->index(row, column); }

    void paste(const QString& text)
    {
        QGuiApplication::clipboard()->setText(text);
        QTest::keyClick(m_user->editor(), Qt::Key_V, Qt::ControlModifier);
        m_user->settle();
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(EditorTest)
#include "editor_test.moc"
