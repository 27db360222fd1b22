#include "tests/support/data/test_data.h"

#include <QStringEncoder>

#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

/// A tracker's export in some dialect, with hostile free text, and what it must read back as.
class RandomExport {
public:
    explicit RandomExport(unsigned seed) : m_random(seed)
    {
        m_separator = oneOf({",", ";", "\t", "|"});
        m_quotesAll = m_random() % 3 == 0;
        m_dateFormat = oneOf({"yyyy-MM-dd HH:mm", "dd/MMM/yy h:mm AP", "MMM d, yyyy", "yyyy-MM-ddTHH:mm:ss'Z'"});
        std::ranges::shuffle(m_order, m_random);
        const bool isNamed = m_random() % 2 == 0;
        addRow(isNamed ? QStringList{"Issue key", "Issue Type", "Created", "Status", "Description", "Rank"}
                       : QStringList{"Kulcs", "Fajta", "Mikor", "Helyzet", "Szoveg", "Sorrend"});
        for (unsigned row = 0, rows = 8 + m_random() % 12; row < rows; ++row)
            addRecord(static_cast<int>(row));
    }

    QByteArray bytes() { return QStringEncoder(qPrintable(oneOf({"UTF-8", "UTF-8", "UTF-16LE"}))).encode(m_text); }
    const QString& text() const { return m_text; }
    const QStringList& descriptions() const { return m_descriptions; }
    int descriptionColumn() const { return static_cast<int>(std::ranges::find(m_order, 4) - m_order.begin()); }
    const std::vector<QDate>& bugs() const { return m_bugs; }

private:
    QString oneOf(const QStringList& choices) { return choices[static_cast<qsizetype>(m_random() % choices.size())]; }

    QString freeText()
    {
        QString text = "It";
        for (unsigned pieces = m_random() % 5; pieces > 0; --pieces)
            text += oneOf({" a, b, c", "; d; e; f", "\tg\th", "|i|j|", " \"k\"", " 5\" disk", "\n", "\r\n",
                           "\n\n1. Open it\n2. Save", "\n\tat org.example.Pump.run(Pump.java:12)",
                           "\n2026-01-05 10:00:00,123 ERROR pump went quiet", "\nweek;bugs\n1;5", " C:\\temp\\",
                           " größer 週", "\n\"\n", "\",\""})
                        .repeated(1 + static_cast<int>(m_random() % 8));
        return text + oneOf({" stalls", "\""});
    }

    void addRecord(int row)
    {
        const QDateTime created(QDate(2026, 1, 14).addDays(row * row / 3 + row), QTime(9, row), QTimeZone::utc());
        const bool isBug = row < 4 || m_random() % 3 > 0;
        if (isBug)
            m_bugs.push_back(created.date());
        m_descriptions += freeText();
        const QStringList cells{"APP-" + QString::number(row),
                                isBug ? "Bug" : oneOf({"Task", "Story"}),
                                QLocale::c().toString(created, m_dateFormat),
                                oneOf({"Done", "Open"}),
                                m_descriptions.last(),
                                "0|i0003r:"};
        addRow(cells);
        if (row == 5 && m_random() % 2 == 0)
            addRow(cells);
    }

    void addRow(const QStringList& cells)
    {
        QStringList line;
        for (const int column : m_order) {
            QString cell = cells[column];
            const bool isQuoted =
                m_quotesAll || cell.contains(m_separator) || cell.contains('"') || cell.contains('\n');
            line += isQuoted ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
        }
        m_text += line.join(m_separator) + oneOf({"\n", "\r\n"});
    }

    std::mt19937 m_random;
    QString m_separator;
    QString m_dateFormat;
    bool m_quotesAll = false;
    std::array<int, 6> m_order{0, 1, 2, 3, 4, 5};
    QString m_text;
    QStringList m_descriptions;
    std::vector<QDate> m_bugs;
};

} // namespace

class RecordsRoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void recordsWithAnyFreeTextAndAnyHeadersReadBackTheSame()
    {
        for (unsigned seed = 0; seed < 100; ++seed) {
            RandomExport written(seed);
            const ImportResult result = importText(written.bytes());
            const QString context = QString::number(seed) + ": " + refusalOf(result) + '\n' + written.text().left(400);
            QVERIFY2(refusalOf(result).isEmpty(), qPrintable(context));
            const Imported back = accepted(result);
            QStringList descriptions;
            for (int row = 0; row < back.dataset.table.rowCount(); ++row)
                descriptions += toQString(back.dataset.table.cell(row, written.descriptionColumn()));
            QVERIFY2(descriptions == written.descriptions(), qPrintable(context));
            QVERIFY2(back.reading.series->failures() == std::ssize(written.bugs())
                         && toDateTime(*back.reading.first).date() == written.bugs().front()
                         && toDateTime(*back.reading.last).date() == written.bugs().back(),
                     qPrintable(context));
        }
    }
};

PLATEAU_TEST(RecordsRoundTripTest)
#include "records_round_trip_test.moc"
