#include "core/data/series/test_progress.h"
#include "core/document/document.h"
#include "core/io/layouts/tagging.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

Document startingOn(const char* date, const QByteArray& table, Selection selection = {})
{
    Dataset dataset = accepted(importText(table)).dataset;
    selection.startDate = timestampOf(date);
    dataset.selection = std::move(selection);
    return {dataset, readDataset(dataset)};
}

std::string lastDayOf(const Document& document)
{
    const Series& series = *document.reading.series;
    return toText(series.calendar.value().stampAt(series.end));
}

} // namespace

class StartDateTest : public QObject {
    Q_OBJECT

private slots:
    void numberedPeriodsReadLikeTheSameTableWithDates()
    {
        const std::array<std::pair<QByteArray, QByteArray>, 3> tables{
            {{"day", "2026-01-01,9\n2026-01-02,5\n2026-01-03,2\n2026-01-04,1\n"},
             {"week", "2026-01-07,9\n2026-01-14,5\n2026-01-21,2\n2026-01-28,1\n"},
             {"month", "2026-01-31,9\n2026-02-28,5\n2026-03-31,2\n2026-04-30,1\n"}}};
        for (const auto& table : tables) {
            const Document numbered = startingOn("2026-01-01", table.first + ",failures\n1,9\n2,5\n3,2\n4,1\n");
            const Imported dated = accepted(importText("period ending,failures\n" + table.second));
            QCOMPARE(written(*numbered.reading.series), written(*dated.reading.series));
            QVERIFY(numbered.reading.series->calendar == dated.reading.series->calendar);
        }
    }

    void numberedDaysSkipDaysOff()
    {
        Selection weekdays;
        weekdays.workingDays.weekdays = {true, true, true, true, true, false, false};
        // 1 January 2026 is a Thursday.
        const Document days = startingOn("2026-01-01", "day,failures\n1,9\n2,5\n3,2\n4,1\n", weekdays);
        QCOMPARE(written(*days.reading.series), "1:9 2:5 3:2 4:1");
        QCOMPARE(lastDayOf(days), "2026-01-06");
    }

    void aLaterStartOfObservationKeepsTheDates()
    {
        Selection later;
        later.start = 1;
        QCOMPARE(lastDayOf(startingOn("2026-01-01", "week,failures\n1,9\n2,5\n3,2\n4,1\n", later)), "2026-01-28");
    }

    void choicesKeepTheirNumbers()
    {
        const Imported imported = accepted(importText("week,failures\n1,9\n2,5\n3,2\n4,1\n"));
        Document document(imported.dataset, imported.reading, {.releaseTime = 10, .phases = {2}});
        document.dataset.selection.startDate = timestampOf("2026-01-01");
        document.setReading(readDataset(document.dataset));
        QVERIFY(document.reading.series->calendar && document.choices().setAside.empty());
        QCOMPARE(document.whatIf().releaseTime, 10);
        QCOMPARE(document.choices().phases, std::vector<double>{2});
    }

    void testProgressGetsDatesToo()
    {
        const Document document = startingOn(
            "2026-01-01", "week,failures,tests planned,tests run\n1,9,10,10\n2,5,20,18\n3,2,30,27\n4,1,40,33\n");
        QVERIFY(document.reading.tests && document.reading.tests->isDated);
        QCOMPARE(document.reading.tests->periods.back().end, timestampOf("2026-01-29"));
    }

    void aTableThatOutlastsTheCalendarSaysSo()
    {
        const Document document = startingOn("2026-01-01", "month,failures\n1e9,9\n2e9,5\n3e9,2\n");
        QVERIFY(!document.reading.series->calendar);
        VERIFY_HOLDS(warningsOf({document.dataset, document.reading}), "The start date is not used");
    }
};

PLATEAU_TEST(StartDateTest)
#include "start_date_test.moc"
