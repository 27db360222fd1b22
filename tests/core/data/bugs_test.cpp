#include "core/data/tracker/bugs.h"
#include "core/io/layouts/tagging.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

const QByteArray smallExport = "Key,Type,Status,Priority,Created,Resolved,Affects Version/s,Affects Version/s\n"
                               "A-1,Bug,Done,Minor,2026-01-05,2026-01-09,2.9,\n"
                               "A-2,Bug,Open,Blocker,2026-01-07,,2.9,2.10\n"
                               "A-3,Bug,Reopened,Major,2026-01-12,2026-01-13,2.10,\n"
                               "A-4,Bug,Done,Minor,2026-01-20,,2.10-beta,\n"
                               "A-5,Task,Open,Minor,2026-01-21,,3.0,\n"
                               "A-6,Bug,Done,Critical,2026-01-26,2026-02-10,2.10,\n";

int openAmong(const BugList& list)
{
    return static_cast<int>(std::ranges::count_if(list.own(), &Bug::isOpen));
}

QString releaseNames(const Releases& releases)
{
    QStringList names;
    for (const Release& release : releases.list)
        names += toQString(release.name) + ':' + QString::number(release.bugs.size());
    return names.join(' ');
}

} // namespace

class BugsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void aReopenedReportIsOpenAndAClosedOneWithoutADateIsNot()
    {
        const Imported imported = accepted(importText(smallExport));
        QCOMPARE(imported.reading.bugs->all.size(), 5U);
        QCOMPARE(openAmong(*imported.reading.bugs), 2);
        VERIFY_HOLDS(warningsOf(imported), "history is unknown");
    }

    void theSeriesEndsOnTheDayOfTheExport()
    {
        const SeriesReading reading = accepted(importText(smallExport)).reading;
        QCOMPARE(dateText(reading.bugs->exported), "2026-02-10");
        QCOMPARE(toText(reading.series->calendar->stampAt(reading.series->end)), "2026-02-10");
    }

    void anEarlierEndShowsWhatWasOpenThen()
    {
        Dataset dataset = accepted(importText(smallExport)).dataset;
        dataset.selection.end = timestampOf("2026-02-01");
        const SeriesReading reading = readDataset(dataset);
        QCOMPARE(dateText(reading.bugs->exported), "2026-01-31");
        QCOMPARE(openAmong(*reading.bugs), 3);
    }

    void anExportCutByCreationDateEndsAtItsLastRecord()
    {
        Imported imported = accepted(importText(QByteArray(smallExport).replace("2026-02-10", "2026-02-26")));
        const Series& series = *imported.reading.series;
        QCOMPARE(dateText(startOfDay(imported.reading.bugs->cutAt.value())), "2026-01-26");
        QCOMPARE(toText(series.calendar->stampAt(series.end)), "2026-01-26");
        VERIFY_HOLDS(warningsOf(imported), "cut by creation date");
        imported.dataset.selection.end = timestampOf("2026-02-27");
        QVERIFY(!readDataset(imported.dataset).bugs->cutAt);
    }

    void withoutStatusOrResolvedDatesNothingIsKnownOfClosing()
    {
        const QByteArray text = "Key,Type,Created\nA-1,Bug,2026-01-05\nA-2,Bug,2026-01-09\nA-3,Bug,2026-01-20\n";
        QCOMPARE(accepted(importText(text)).reading.bugs->closing, Closing::Unknown);
    }

    void withAnEmptyColumnOfResolvedDatesAllAreOpen()
    {
        const QByteArray text =
            "Key,Type,Created,Resolved\nA-1,Bug,2026-01-05,\nA-2,Bug,2026-01-09,\nA-3,Bug,2026-01-20,\n";
        const SeriesReading reading = accepted(importText(text)).reading;
        QCOMPARE(reading.bugs->closing, Closing::Dated);
        QCOMPARE(openAmong(*reading.bugs), 3);
    }

    void releasesComeNewestFirstAndAReportCountsUnderEach()
    {
        Imported imported = accepted(importText(smallExport));
        const Releases releases = imported.reading.bugs->releases;
        QCOMPARE(releaseNames(releases), "2.10:4 2.9:2");
        QCOMPARE(releases.current, 0U);
        imported.dataset.selection.release = "2.10";
        QCOMPARE(readDataset(imported.dataset).bugs->inSeries().size(), 4U);
    }

    void labelsThatNameVersionsAreReleases()
    {
        const QByteArray text = "Key,Labels,Created\nA-1,\"bug, v1.2\",2026-01-05\nA-2,\"bug, P1, v1.10\",2026-01-09\n"
                                "A-3,\"bug, i18n, v1.2\",2026-01-20\n";
        QCOMPARE(releaseNames(accepted(importText(text)).reading.bugs->releases), "v1.10:1 v1.2:2");
    }

    void severitiesSortByRank()
    {
        const Imported imported = accepted(importText(smallExport));
        QCOMPARE(imported.reading.bugs->fields->severity()->severities(),
                 (std::vector<std::string>{"Blocker", "Critical", "Major", "Minor"}));
        const auto severityRank = [](const char* value) { return builtInLexicon().nameOf(value, false).rank; };
        QVERIFY(severityRank("Критическая").value() < severityRank("Düşük").value());
        QVERIFY(severityRank("Sev 1").value() < severityRank("2 - High").value());
        QVERIFY(severityRank("P2").value() < severityRank("priority: low").value());
        QVERIFY(!severityRank("Bloker"));
        QVERIFY(!severityRank("2.7"));
    }
};

PLATEAU_TEST(BugsTest)
#include "bugs_test.moc"
