#include "core/io/formats/delimited.h"
#include "core/learning/random.h"
#include "tests/support/data/test_data.h"

using namespace plateau;

namespace {

/// Each row with its line; or the refusal.
QStringList outcomeOfSplitting(const std::function<Table()>& split)
{
    try {
        const Table table = split();
        QStringList rows;
        for (int row = 0; row < table.rowCount(); ++row) {
            rows += QString::number(table.sourceLine(row));
            for (const std::string& cell : table.row(row))
                rows.last() += '|' + toQString(cell);
        }
        return rows;
    } catch (const Refusal& refusal) {
        return {translated(refusal.reason)};
    }
}

} // namespace

class DelimitedTest : public QObject {
    Q_OBJECT

private slots:
    /// A file's plain rows take a quicker way than pasted text, which goes character by character.
    void aFileSplitsAsPastedTextDoes()
    {
        constexpr std::array pieces{",",  ",",    ";",  "\t", "\n", "\n",       "\r\n",     "\r",    " ",
                                    "\"", "\"\"", "ab", "1",  "\\", "\"x, y\"", "\"x\ny\"", "\u00A0"};
        Random random(1);
        for (int trial = 0; trial < 4000; ++trial) {
            std::string text;
            for (std::size_t count = random.below(24); count > 0; --count)
                text += pieces.at(random.below(pieces.size()));
            for (const Separator separator : {Separator::Comma, Separator::Tab, Separator::None})
                QCOMPARE(outcomeOfSplitting([&] { return readDelimited(text, Dialect{separator}, runToTheEnd).cells; }),
                         outcomeOfSplitting([&] { return readDelimited(text, separator); }));
        }
    }
};

PLATEAU_TEST(DelimitedTest)
#include "delimited_test.moc"
