#include "core/io/formats/decoding.h"
#include "core/io/layouts/delimited_table.h"
#include "tests/support/data/test_data.h"

#include <QStringEncoder>

using namespace plateau;
using namespace plateau::test;

class WholeReadingsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void freeTextDoesNotMisleadTheDialect_data()
    {
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<QByteArray>("line");
        // In a line, # stands for its number, an apostrophe for a quotation mark, and ~ for a backslash.
        const auto row = [](const char* name, const char* header, const char* line) {
            QTest::newRow(name) << QByteArray(header) << QByteArray(line).replace('\'', '"').replace('~', '\\');
        };
        row("a bar in every row", "Key,Created,Rank", "A-#,2026-03-0#,0|i0003r:");
        row("semicolons in every row", "Key,Attachment,Created", "A-#,1;x.png;me;you,2026-03-0#");
        row("commas between semicolons", "Key;Note;Created", "A-#;a, b, c, d;2026-03-0#");
        row("quoted tabs", "Key,Note,Created", "A-#,'x\n\tat a\n\tat b\n\tat c\n\tat d',2026-03-0#");
        row("a quoted table", "Key,Note,Created", "A-#,'x\nT;FC\n1;5\n2;3\n3;1\n4;1',2026-03-0#");
        row("backslashes", "Key,Note,Created", "A-#,'say ~'a, b~', then',2026-03-0#");
        row("a path that ends in a backslash", "Key,Note,Created", "A-#,'C:~temp~',2026-03-0#");
        row("bare quotes", "Key,Note,Created", "A-#,'press 'OK' now, twice',2026-03-0#");
        row("an opening quote alone", "Key\tNote\tCreated", "A-#\t'Save fails\t2026-03-0#");
        row("rows in quotes", "Key,Note,Created", "'A-#,''a, b'',2026-03-0#'");
        row("padded by a spreadsheet", "Key,Note,Created;;", "A-#,a,2026-03-0#;;");
        row("Markdown", "| Key | Note | Created |\n|---|---|---|", "| A-# | a, b | 2026-03-0# |");
        row("aligned", "No  Created           Note", "#   2026-03-0# 09:30  Save fails");
    }

    void freeTextDoesNotMisleadTheDialect()
    {
        QFETCH(QByteArray, header);
        QFETCH(QByteArray, line);
        QByteArray text = header + '\n';
        for (int i = 1; i <= 6; ++i)
            text += QByteArray(line).replace('#', QByteArray::number(i)) + '\n';
        const Imported imported = accepted(importText(text));
        QCOMPARE(imported.dataset.table.rowCount(), 6);
        QCOMPARE(imported.reading.series->failures(), 6);
        QCOMPARE(dateText(*imported.reading.last), std::string("2026-03-06"));
    }

    void aQuoteThatSwallowsRowsIsNamed()
    {
        const QByteArray text = "Key,Note,Created\nA-1,a,2026-03-01\nA-2,\"b, c,2026-03-02\nA-3,\"d\" e,2026-03-03\n"
                                "A-4,f,2026-03-04\nA-5,g,2026-03-05\n";
        VERIFY_HOLDS(warningsOf(accepted(importText(text))), "from row 3 to row 4 do not balance");
    }

    void twoSensibleReadingsThatDifferAsk()
    {
        const QByteArray text = "12,5\n3,25\n7,5\n20,75\n4,1\n";
        const ImportResult result = importText(text);
        VERIFY_HOLDS(refusalOf(result), "Choose the separator");
        QCOMPARE(std::get<Refusal>(result).remedy, Remedy::Question);
        QCOMPARE(written(*accepted(importText(text, {.separator = Separator::None})).reading.series),
                 "12.5 15.75 23.25 44 48.1");
    }

    void aFaultIsNamedUnderTheBestReading()
    {
        VERIFY_HOLDS(refusalOf(importText("Zeit;Fehler\n0,5;3\n1,0;x\n1,5;2\n2,5;1\n")), "Row 3, column “Fehler”");
        VERIFY_HOLDS(
            whyNoSeries(importText("Key,Status,Updated,Rank\nA-1,Open,2026-03-01,0|a\nA-2,Open,2026-03-02,0|b\n")),
            "No column says when");
        VERIFY_HOLDS(refusalOf(importText("Key,Status,Summary,Created\nA-1,Open,a,3 days ago\nA-2,Open,b,today\n")),
                     "Row 2, column “Created”: “3 days ago” is not a date");
        VERIFY_HOLDS(refusalOf(importText("CBO;DIT;NOC;RFC;Bugs\n9;2;1;9;0\n4;1;7;3;2\n5;6;1;4;3\n")),
                     "No column gives the time");
    }

    void aTableThatHoldsLogLinesIsNoLogAndTheOtherWayRound()
    {
        QByteArray entries;
        for (int i = 1; i <= 9; ++i)
            entries += "2026-03-0" + QByteArray::number(i) + " 10:00:00,123 ERROR pump went quiet\n";
        const QByteArray table = "Id,Created,Text\n1,2026-04-01,a\n2,2026-04-02,b\n3,2026-04-03,c\n";
        QVERIFY(isHeadedTable((table + "4,2026-04-04,\"" + entries + "\"\n").toStdString()));
        for (const QByteArray& log : {"Starting, please wait\n" + entries, entries + table + entries, entries + table})
            QCOMPARE(accepted(importText(log)).reading.series->failures(), log.count("ERROR"));
    }

    void theCodePageIsToldByItsWords_data()
    {
        QTest::addColumn<QString>("text");
        const auto row = [](const char* encoding, const char* text) { QTest::newRow(encoding) << QString(text); };
        row("windows-1250", "Tydzień;Błędy\n1;5\n");
        row("ISO-8859-2",
            "Tydzień;Błędy;Uwagi\n1;5;Wysłanie wiadomości kończy się błędem, ponieważ źródło nie istnieje\n");
        row("windows-1251", "Неделя;Ошибки\n1;5\n");
        row("KOI8-R", "Неделя;Ошибки;Примечание\n1;5;Окно поиска не открывается после обновления\n");
        row("windows-1252", "Tag;Ausfälle;Größe\n1;5;äußerst\n");
        row("windows-1253", "Εβδομάδα;Σφάλματα;Σημείωση\n1;5;Το παράθυρο δεν ανοίγει μετά την ενημέρωση\n");
        row("windows-1254", "Gün;Hata sayısı;Oluşturulma\n1;5\n");
        row("Shift_JIS", "週,障害\n1,5\n");
        row("EUC-JP", "作成日,不具合\n1,5\n");
        row("GB18030", "创建日期,缺陷数量\n1,5\n");
        row("Big5", "建立日期,錯誤,狀態\n1,5\n");
        row("windows-949", "주차,결함\n1,5\n");
    }

    void theCodePageIsToldByItsWords()
    {
        QFETCH(QString, text);
        const QByteArray bytes = QStringEncoder(QTest::currentDataTag()).encode(text);
        QCOMPARE(QString::fromUtf8(decodeText(bytes).utf8), text);
    }
};

PLATEAU_TEST(WholeReadingsTest)
#include "whole_readings_test.moc"
