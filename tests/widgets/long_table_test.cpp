#include "core/data/tracker/bugs.h"
#include "core/io/layouts/tagging.h"
#include "tests/support/data/tracker_export.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/dataset_editor.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTabWidget>
#include <QTableWidget>

using namespace plateau;
using namespace plateau::test;

/// A table so long that it is read again on a worker.
class LongTableTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_export = accepted(importText(trackerExport({.bugsPerDay = 260, .daysPerVersion = 250})));
        QVERIFY(isLong(m_export.dataset.table));
    }

    void init()
    {
        m_user.emplace();
        project().add(m_export);
        m_user->showPage("Data");
    }

    void cleanup() { m_user.reset(); }

    void noFigureOutlivesAnEdit()
    {
        m_user->showPage("Overview");
        const QLabel* verdict = m_user->find<QLabel>("readinessVerdict");
        const QLabel* counts = m_user->find<QLabel>("bugCounts");
        QVERIFY(verdict->isVisible());
        deleteFirstRows(7);
        QCOMPARE(m_user->status(), QString());
        QCOMPARE(m_user->find<QTableWidget>("releases")->rowCount(), 0);
        QVERIFY(!m_user->find<QAction>("exportPdf")->isEnabled());
        QCOMPARE(m_user->notice("dataNotice"), "Counting the rows…");
        waitUntil([verdict] { return verdict->isVisible(); });
        VERIFY_HOLDS(counts->text(), QLocale().toString(rowsExported() - 7) + " in all");
    }

    void onlyTheReadingOfTheLastEditArrives()
    {
        std::vector<std::int64_t> arrived;
        const QObject listener;
        connect(&project(), &Project::readingChanged, &listener, [&] {
            if (const std::shared_ptr<const Series>& series = project().current()->reading.series)
                arrived.push_back(series->failures());
        });
        deleteFirstRows(1);
        // The reading starts, and is overtaken.
        QCoreApplication::sendPostedEvents(&project());
        deleteFirstRows(2);
        QCoreApplication::sendPostedEvents(&project());
        deleteFirstRows(4);
        project().undoStack()->undo();
        m_user->settle();
        QCOMPARE(arrived, std::vector<std::int64_t>{rowsExported() - 3});
        const SeriesReading fresh = readDataset(project().current()->dataset);
        QCOMPARE(written(*project().current()->reading.series), written(*fresh.series));
        QVERIFY(project().current()->reading.dispositions == fresh.dispositions);
    }

    void anEditIsReadWhateverHappensMeanwhile()
    {
        Selection daily;
        daily.grouping = Grouping::Day;
        const std::vector<std::function<void()>> interruptions{
            [this] { project().close(); }, [this] { project().replace(m_export, {}); },
            [this] { project().add(m_export); }, [&] { project().setSelection(daily, {}); }};
        std::int64_t rows = rowsExported();
        for (const std::function<void()>& interrupt : interruptions) {
            deleteFirstRows(1);
            --rows;
            interrupt();
            m_user->settle();
            project().undoStack()->undo();
            m_user->settle();
            QCOMPARE(project().current()->reading.series->failures(), rows);
        }
    }

    void theChosenReleaseAndItsChoicesOutlastTheWait()
    {
        project().showRelease(newestRelease());
        m_user->settle();
        project().setNotes("Of this release");
        deleteFirstRows(1);
        const std::vector<Document> copies = withReadings(project().snapshot());
        for (const Document* document : {project().current(), &copies.front()}) {
            QCOMPARE(document->release(), newestRelease());
            QCOMPARE(document->choices().notes, "Of this release");
        }
        m_user->settle();
        QCOMPARE(written(*copies.front().reading.series), written(*project().current()->reading.series));
    }

    void whatIsBeingTypedOutlastsTheReading()
    {
        deleteFirstRows(1);
        DatasetEditor* editor = m_user->editor();
        editor->goTo(3, 1);
        QTest::keyClick(editor, Qt::Key_F2);
        auto* cell = qobject_cast<QLineEdit*>(editor->indexWidget(editor->currentIndex()));
        QTest::keyClicks(cell, "half typed");
        QCOMPARE(editor->model()->index(3, 0).data().toString(), QString());
        m_user->settle();
        QCOMPARE(cell->text(), "half typed");
        QCOMPARE(editor->model()->index(3, 0).data().toString(), "yes");
    }

    void theValuesOfAFilterAreThoseAfterTheEdit()
    {
        m_user->find<QTabWidget>("dataChoices")->setCurrentIndex(1);
        m_user->choose("filterField", "Issue Type");
        const QListWidget* values = m_user->find<QListWidget>("filterValues");
        deleteFirstRows(5);
        QCOMPARE(values->count(), 0);
        waitUntil([values] { return values->count() > 0; });
        QCOMPARE(values->item(0)->text(), "Bug (" + QLocale().toString(rowsExported() - 5) + ')');
    }

private:
    Project& project() { return m_user->window().project(); }
    void deleteFirstRows(int count) { project().editRows({0, count, {}}, "Delete"); }
    int rowsExported() const { return m_export.dataset.table.rowCount(); }
    std::string newestRelease() const { return m_export.reading.bugs->releases.list.front().name; }

    Imported m_export;
    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(LongTableTest)
#include "long_table_test.moc"
