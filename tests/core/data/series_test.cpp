#include "core/data/base/number.h"
#include "core/data/series/trend.h"
#include "core/io/layouts/tagging.h"
#include "tests/support/data/test_data.h"

#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

Dataset datasetOf(std::vector<Column> columns, const std::vector<Row>& rows)
{
    Dataset dataset;
    dataset.layout.columns = std::move(columns);
    for (const Row& row : rows)
        dataset.table.append(row);
    return dataset;
}

std::vector<Row> rowsOf(const Table& table)
{
    std::vector<Row> rows(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row)
        rows[row] = table.row(row);
    return rows;
}

} // namespace

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void lengthsAndRunningTotalsBecomeEndsAndCounts()
    {
        const SeriesReading reading =
            readDataset(datasetOf({{"", ColumnRole::Interval},
                                   {"", ColumnRole::CumulativeCount},
                                   {"hours", ColumnRole::Other},
                                   {"note", ColumnRole::Other}},
                                  {{"2", "5", "40", "ok"}, {}, {"0.5", "5", "8"}, {"3", "9", "55"}}));
        QCOMPARE(reading.series->times, (std::vector{2.0, 2.5, 5.5}));
        QCOMPARE(reading.series->counts, (std::vector<std::int64_t>{5, 0, 4}));
        QCOMPARE(reading.series->covariates.size(), 1U);
        QCOMPARE(reading.series->covariates[0].values, (std::vector{40.0, 8.0, 55.0}));
    }

    void aRowAtTheOriginIsNoPeriod()
    {
        const auto reading = readDataset(
            datasetOf({{"", ColumnRole::Time}, {"", ColumnRole::Count}}, {{"0", "0"}, {"1", "4"}, {"2", "1"}}));
        QCOMPARE(reading.series->times, (std::vector{1.0, 2.0}));
    }

    void everyInvalidCellIsNamedWithItsReason()
    {
        const SeriesReading reading =
            readDataset(datasetOf({{"", ColumnRole::Time}, {"", ColumnRole::Count}}, {{"1", "x"},
                                                                                      {"2", "-1"},
                                                                                      {"3", "1.5"},
                                                                                      {"2.5", "1"},
                                                                                      {"4", ""},
                                                                                      {"4", "2"},
                                                                                      {"inf", "1"},
                                                                                      {"9", "1e300"}}));
        const QStringList expected{"0,1 “x” is not a number",   "1,1 -1 is negative",
                                   "2,1 1.5 is not a whole",    "3,0 Time runs backwards",
                                   "4,1 The cell is empty",     "5,0 This period has no length",
                                   "6,0 “inf” is not a number", "7,1 1e+300 is too large"};
        QVERIFY(!reading.series);
        QCOMPARE(std::ssize(reading.problems), expected.size());
        for (int i = 0; i < expected.size(); ++i) {
            const CellProblem& problem = reading.problems[i];
            VERIFY_HOLDS(
                QStringLiteral("%1,%2 %3").arg(problem.row).arg(problem.column).arg(translated(problem.reason)),
                expected[i]);
        }
    }

    void theObservationCanBeExtendedAndCut()
    {
        Dataset dataset = datasetOf({{"", ColumnRole::Time}}, {{"1"}, {"2"}, {"2"}, {"7"}});
        dataset.layout.end = 10;
        QCOMPARE(readDataset(dataset).series->end, 10);
        QCOMPARE(cumulativeFailures(*readDataset(dataset).series).back(), (Point{10, 4}));
        dataset.selection.end = 5;
        QCOMPARE(written(*readDataset(dataset).series), "1 2 2 until 5");
        dataset.selection = {};
        dataset.selection.start = 1.5;
        QCOMPARE(written(*readDataset(dataset).series), "0.5 0.5 5.5 until 8.5");
    }

    void theLaplaceFactorMatchesKnownValues()
    {
        VERIFY_NEAR(laplaceTrend(tandem(1)).laplace, -5.8790, 1e-5);
        QCOMPARE(laplaceTrend(tandem(1)).verdict, TrendVerdict::Growth);
        // (mean t - T/2) / (T / sqrt(12 n)) with mean 2, T 10 and n 3; a last failure at T is left out.
        VERIFY_NEAR(laplaceTrend(Series::ofTimes({1, 2, 3}, 10)).laplace, -1.8, 1e-12);
        VERIFY_NEAR(laplaceTrend(Series::ofTimes({1, 2, 3, 10}, 10)).laplace, -1.8, 1e-12);
        QCOMPARE(laplaceTrend(weekly({1, 2, 4, 8, 16})).verdict, TrendVerdict::Decay);
        QVERIFY(!laplaceTrend(weekly({9})).laplace);
        // Midpoints 1 and 4 about T/2 = 3: (8 (-2) + 2 (1)) / sqrt(10 (2/6 × 4 + 4/6 × 1)).
        const Series uneven = Series::ofCounts({2, 6, 7}, {8, 2, 5});
        VERIFY_NEAR(runningLaplace(uneven).at(0).value, -14 / std::sqrt(20), 1e-12);
        QCOMPARE(runningMean(uneven).at(1), (Point{6, 10.0 / 6}));
        QCOMPARE(runningMean(Series::ofTimes({1, 2, 9}, 9)).back(), (Point{9, 3}));
    }

    void groupingKeepsEveryFailure()
    {
        const Series series = syntheticTimes();
        for (const int periods : {1, 7, 50, 500}) {
            QCOMPARE(coarsened(series, periods).failures(), series.failures());
            QCOMPARE(coarsened(series, periods).end, series.end);
            QCOMPARE(sketched(series, periods).failures(), series.failures());
        }
        QCOMPARE(observedIntensity(Series::ofCounts({2, 6}, {8, 2})), (std::vector<Point>{{1, 4}, {4, 0.5}}));
    }

    void theInverseOfASpliceUndoesIt()
    {
        std::mt19937 random(1);
        Table table;
        for (int step = 0; step < 300; ++step) {
            const std::vector<Row> before = rowsOf(table);
            const int first = static_cast<int>(random() % (before.size() + 1));
            const RowSplice splice{first,
                                   static_cast<int>(random() % (std::min<std::size_t>(before.size() - first, 2) + 1)),
                                   std::vector<Row>(random() % 4, Row(random() % 3, std::to_string(step)))};
            std::vector<Row> after = before;
            after.insert(after.erase(after.begin() + first, after.begin() + first + splice.removed),
                         splice.inserted.begin(), splice.inserted.end());
            const RowSplice redo = table.apply(table.apply(splice));
            QCOMPARE(rowsOf(table), before);
            table.apply(redo);
            QCOMPARE(rowsOf(table), after);
        }
    }

    void plainNumbersReadBackExactly()
    {
        for (const double value : {0.0, 0.1, 1e6, 123456.789, 1.0 / 3, 4e-9, 1e200, 1.2345678901234567e-6})
            QCOMPARE(parseNumber(plainNumber(value)), std::optional(value));
        QCOMPARE(plainNumber(1e6), std::string("1000000"));
    }
};

PLATEAU_TEST(SeriesTest)
#include "series_test.moc"
