#include "core/learning/random.h"
#include "tests/support/data/test_data.h"

using namespace plateau;

namespace {

std::vector<Row> allRowsOf(const Table& table)
{
    std::vector<Row> rows;
    rows.reserve(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row)
        rows.push_back(table.row(row));
    return rows;
}

RowSplice anySplice(Random& random, std::size_t rows)
{
    const std::size_t first = random.below(rows + 1);
    RowSplice splice{
        static_cast<int>(first), static_cast<int>(random.below(std::min<std::size_t>(rows - first, 3) + 1)), {}};
    splice.inserted.resize(random.below(4));
    for (Row& row : splice.inserted)
        row.assign(random.below(3), std::to_string(random.below(1000)));
    return splice;
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void splicesActAsOnAListAndLeaveCopiesAlone()
    {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            Random random(seed);
            Table table;
            std::vector<Row> list;
            for (std::size_t row = 0; row < seed % 8; ++row) {
                list.push_back({"read", std::to_string(row)});
                table.append(list.back());
            }
            std::vector<std::pair<Table, std::vector<Row>>> copies;
            std::vector<RowSplice> inverses;
            for (int step = 0; step < 30; ++step) {
                copies.emplace_back(table, list);
                const RowSplice splice = anySplice(random, list.size());
                inverses.push_back(table.apply(splice));
                const auto first = list.begin() + splice.first;
                list.insert(list.erase(first, first + splice.removed), splice.inserted.begin(), splice.inserted.end());
                QCOMPARE(allRowsOf(table), list);
            }
            for (std::size_t step = inverses.size(); step-- > 0;) {
                table.apply(inverses[step]);
                QCOMPARE(allRowsOf(table), copies[step].second);
                QCOMPARE(allRowsOf(copies[step].first), copies[step].second);
            }
        }
    }

    void aSplicedTableTakesEveryOtherChange()
    {
        Table table;
        for (int line = 1; line <= 3; ++line)
            table.append({"row", std::to_string(line)}, line);
        table.apply({1, 1, {{"new", "a"}, {"new", "b"}}, {7}});
        const Table spliced = table;
        table.setCell(2, 1, "longer");
        table.append({"last"}, 9);
        table.keep({4, 1, 2, 1, 3, 0}, 2);
        QCOMPARE(
            allRowsOf(table),
            (std::vector<Row>{{"last"}, {"new", "a"}, {"new", "longer"}, {"new", "a"}, {"row", "3"}, {"row", "1"}}));
        table.keep({1, 2, 4}, 1);
        QCOMPARE(allRowsOf(table), (std::vector<Row>{{"new"}, {"new"}, {"row"}}));
        QCOMPARE((std::array{table.sourceLine(0), table.sourceLine(1), table.sourceLine(2)}), (std::array{7, 0, 3}));
        QCOMPARE(spliced.row(2), (Row{"new", "b"}));
    }
};

PLATEAU_TEST(TableTest)
#include "table_test.moc"
