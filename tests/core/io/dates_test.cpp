#include "core/io/layouts/date_parser.h"
#include "core/io/layouts/tagging.h"
#include "core/io/selection_input.h"
#include "tests/support/data/test_data.h"

#include <random>

using namespace plateau;
using namespace plateau::test;

class DatesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void datesAreReadInEveryCommonForm()
    {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"12/Mar/21 3:45 PM", "2021-03-12 15:45:00"},
            {"29/Feb/00 12:05 AM", "2000-02-29 00:05:00"},
            {"19/févr./26 7:31 PM", "2026-02-19 19:31:00"},
            {"3. März 2026 um 14:05 Uhr", "2026-03-03 14:05:00"},
            {"19 de diciembre de 2026, 7:31 p. m.", "2026-12-19 19:31:00"},
            {"2026年3月2日 午後1時30分", "2026-03-02 13:30:00"},
            {"2026/03/02 21:14", "2026-03-02 21:14:00"},
            {"2026-03-29T02:30:00.123+0800", "2026-03-29 02:30:00"},
            {"Sat Mar 22 10:53:30 CET 2014", "2014-03-22 10:53:30"},
            {"March 2nd, 2026 at 9:05\u202FPM", "2026-03-02 21:05:00"},
            {"10/Oct/2000:13:55:36 -0700", "2000-10-10 13:55:36"},
            {"29-Oct-21", "2021-10-29"},
            {"13.01.99", "1999-01-13"},
            {"20260302", "2026-03-02"},
            {"2026-W10", "2026-03-02"},
            {"Okt 2026", "2026-10-01"},
            {"46083.5", "2026-03-02 12:00:00"},
            {"1772445600000", "2026-03-02 10:00:00"},
            {"1772445600000000", "2026-03-02 10:00:00"},
            {"20260302101500", "2026-03-02 10:15:00"},
            {"2026-W10-3", "2026-03-04"},
            {"Mon Mar 02 2026 10:15:00 GMT+0100 (Central European Standard Time)", "2026-03-02 10:15:00"},
            {"2026-03-02T10:15:00+01:00[Europe/Berlin]", "2026-03-02 10:15:00"},
            {"2026. 3. 2. 오후 3:04", "2026-03-02 15:04:00"},
            {"26年3月2日", "2026-03-02"},
            {"segunda-feira, 2 de março de 2026 às 14h30", "2026-03-02 14:30:00"},
            {"mar, 03/02/2026 14.30", "2026-02-03 14:30:00"},
            {"2 Mar '26 3 PM", "2026-03-02 15:00:00"},
            {"31/02/2026", ""},
            {"2026-03-02 25:00", ""},
            {"APP-2026", ""},
            {"12:30:45", ""},
            {"1.2.3.4", ""},
        };
        DateParser parser;
        for (const auto& each : cases) {
            const std::optional<WrittenDate> date = parser.parse(each.first, BareNumbers::AreDates);
            const std::optional<DateTime> stamp = date ? date->resolved(DateOrder::DayFirst) : std::nullopt;
            QCOMPARE(each.first + (" is " + toQString(stamp ? toText(*stamp) : "")),
                     each.first + QString(" is ") + each.second);
        }
    }

    void theValuesSettleDayAndMonth()
    {
        const auto lastOf = [](const char* dates, const ImportSettings& settings = {}) {
            const ImportResult result = importText(QByteArray("Created\n") + dates, settings);
            return refusalOf(result).isEmpty() ? toQString(dateText(*accepted(result).reading.last))
                                               : refusalOf(result);
        };
        QCOMPARE(lastOf("01/02/2026\n13/02/2026\n04/03/2026"), "2026-03-04");
        QCOMPARE(lastOf("01/02/2026\n02/13/2026\n04/03/2026"), "2026-04-03");
        QCOMPARE(lastOf("26/01/02\n26/02/13\n26/03/30"), "2026-03-30");
        QCOMPARE(lastOf("02/01/26\n13/02/26\n30/03/26"), "2026-03-30");
        VERIFY_HOLDS(lastOf("01/02/2026\n02/02/2026\n04/03/2026"), "day or the month first");
        QCOMPARE(lastOf("01/02/2026\n02/02/2026\n04/03/2026", {.dateOrder = DateOrder::MonthFirst}), "2026-04-03");
        VERIFY_HOLDS(lastOf("13/02/2026\n14/02/2026\n02/15/2026"),
                     "Row 4, column “Created”: “02/15/2026” is no real date");
        QCOMPARE(lastOf("2026-03-01T10:00:00+09:00\n2026-03-02T10:00:00+09:00\n2026-03-03T20:00:00Z"), "2026-03-04");
    }

    void swappedDateCellsAreNoticedAndCanBeSwappedBack()
    {
        const QByteArray text = "ID,Date\n1,19/04/2023\n2,28/04/2023\n3,2023-08-05\n";
        VERIFY_HOLDS(warningsOf(accepted(importText(text))), "swapped day and month, such as 2023-08-05 in row 4");
        QCOMPARE(accepted(importText(text, {.swapDateCells = true})).reading.last, timestampOf("2023-05-08"));
    }

    void timeStandsStillOutsideWorkingDays()
    {
        // Monday 2 March 2026; the Friday of the second week is a holiday.
        const Calendar calendar(
            timestampOf("2026-03-02"), TimeUnit::Week,
            {{true, true, true, true, true, false, false}, parseHolidays("2026-03-13..2026-03-14")});
        QCOMPARE(calendar.timeOf(timestampOf("2026-03-07")), 1);
        QCOMPARE(calendar.timeOf(timestampOf("2026-03-09")), 1);
        QCOMPARE(calendar.timeOf(timestampOf("2026-03-16 12:00:00")), 1.9);
        QCOMPARE(calendar.stampAt(1).timestamp, timestampOf("2026-03-06"));
        QCOMPARE(calendar.stampAt(2).timestamp, timestampOf("2026-03-16"));
        QCOMPARE(dateOf(calendar.timestampAt(1e18)).year, 9999);
    }

    void theCalendarAgreesWithCountingDayByDay()
    {
        std::mt19937 random(4);
        for (int round = 0; round < 30; ++round) {
            const Timestamp origin =
                timestampOf("1965-01-01") + secondsPerDay * static_cast<Timestamp>(random() % 30'000);
            WorkingDays days;
            for (int i = 0; i < 4; ++i) {
                days.weekdays.at(random() % 7) = false;
                days.addHoliday(origin + secondsPerDay * static_cast<Timestamp>(random() % 40));
            }
            const Calendar calendar(origin, TimeUnit::Day, days);
            int worked = 0;
            for (Timestamp day = origin; day < origin + 40 * secondsPerDay; day += secondsPerDay) {
                const bool works = days.weekdays.at(toDateTime(day).date().dayOfWeek() - 1)
                                   && std::ranges::count(days.holidays, day) == 0;
                worked += works ? 1 : 0;
                QCOMPARE(calendar.timeOf(day + secondsPerDay), worked);
                QVERIFY(!works || calendar.stampAt(worked).timestamp == day);
            }
        }
    }

    void periodsFollowTheChoicesAndTheLastKeepsItsLength()
    {
        Dataset dataset =
            accepted(importText("Created\n2026-01-30\n2026-01-31\n2026-02-02\n2026-02-08\n2026-03-02\n")).dataset;
        const auto seriesWith = [&](Grouping grouping) {
            dataset.selection.grouping = grouping;
            return written(*readDataset(dataset).series);
        };
        QCOMPARE(readDataset(dataset).series->unit, TimeUnit::Day);
        QCOMPARE(seriesWith(Grouping::Week), "1:3 2:1 3:0 4:0 4.57143:1");
        // From 30 January to the end of February is 29 days of a mean month's 30.44.
        QCOMPARE(seriesWith(Grouping::Month), "0.952792:4 1.05136:1");
        QCOMPARE(seriesWith(Grouping::ExactTimes), "0.5 1.5 3.5 9.5 31.5 until 32");
        dataset.selection.workingDays.weekdays = {true, true, true, true, true, false, false};
        dataset.selection.end = timestampOf("2026-02-10");
        QCOMPARE(seriesWith(Grouping::Day), "1:2 2:1 3:0 4:0 5:0 6:1 7:0");
    }

    void datedPeriodsKnowTheirStartsFromTheirEnds()
    {
        const auto span = [](const char* text) {
            const Series series = *accepted(importText(text)).reading.series;
            return toQString(dateText(series.calendar->origin()) + " " + toText(series.calendar->stampAt(series.end))
                             + " ")
                   + written(series);
        };
        QCOMPARE(span("Week ending,Bugs\n2026-01-09,5\n2026-01-16,3\n2026-01-30,1\n"),
                 "2026-01-03 2026-01-30 1:5 2:3 4:1");
        QCOMPARE(span("Week starting,Bugs\n2026-01-05,5\n2026-01-12,3\n2026-01-19,1\n"),
                 "2026-01-05 2026-01-25 1:5 2:3 3:1");
        QCOMPARE(span("Date,Severity,Count\n2026-01-05,High,5\n2026-01-05,Low,2\n2026-01-06,Low,1\n"),
                 "2026-01-05 2026-01-06 1:7 2:1");
        QCOMPARE(fixture("awkward/german-weeks.csv").reading.series->counts, tandem(1).counts);
        VERIFY_HOLDS(refusalOf(importText("Date,Bugs\n2026-01-09,5\n2026-01-02,3\n2026-01-30,1\n")),
                     "Row 3, column “Date”: Time runs backwards");
    }

    void anEffortColumnCanBeTheClock()
    {
        Dataset dataset =
            accepted(importText("week,faults,test hours,cumulative cpu\n1,5,40,2\n2,3,0,2\n3,2,25,7\n4,1,10,8\n"))
                .dataset;
        dataset.selection.clock = effortClock(dataset, 2);
        QCOMPARE(written(*readDataset(dataset).series), "40:8 65:2 75:1");
        QCOMPARE(readDataset(dataset).series->unit, TimeUnit::Hour);
        dataset.selection.clock = effortClock(dataset, 3);
        dataset.selection.start = 2;
        QCOMPARE(written(*readDataset(dataset).series), "5:2 6:1");
    }
};

PLATEAU_TEST(DatesTest)
#include "dates_test.moc"
