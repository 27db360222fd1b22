#include "core/io/formats/containers.h"
#include "core/io/formats/log_lines.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

class LogsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    /// In a layout, $ is the last digit of a day from 14 to 19 March, ~ the level, and ^ the Unix time of that day.
    void errorsAreFoundAtTheirTime_data()
    {
        QTest::addColumn<QString>("layout");
        QTest::addColumn<QString>("levels");
        const auto add = [](const char* name, const char* layout, const char* levels) {
            QTest::newRow(name) << layout << levels;
        };
        add("12-hour ISO", "2026-03-1$ 3:04:05 PM ~ text", "INFO ERROR");
        add("12-hour with points", "1$/03/2026 03:04:05 p. m. [~] text", "Info Error");
        add("12-hour Tomcat", "1$-Mar-2026 03:04:05 PM ~ text", "INFO SEVERE");
        add("Java 20", "Mar 1$, 2026 3:04:05\u202FPM a.Logger info\n~: ERROR text\n\tat a.B.c(B.java:1)",
            "INFO SEVERE");
        add("Java in Japanese", "3月 1$, 2026 3:04:05 午後 a.B run\n~: text", "情報 重大");
        add("Java in Chinese", "3月 1$, 2026 3:04:05 下午 a.B run\n~: text", "信息 严重");
        add("WebLogic", "####<Mar 1$, 2026 3:04:05 PM CET> <~> <HTTP> <text>", "Notice Error");
        add("WebSphere", "[3/1$/26 15:04:05:123 CET] 0000001a Servlet       ~   text", "I E");
        add("BGL", "KERNDTLB ^ 2026.03.1$ R02-M1 2026-03-1$-15.04.05.363779 R02-M1 RAS KERNEL ~ data error",
            "INFO FATAL");
        add("HDFS", "26031$ 150405 148 ~ dfs.DataNode: text", "INFO ERROR");
        add("MySQL 5", "26031$ 15:04:05 [~] text", "Note ERROR");
        add("OpenStack", "nova-api.log.1.2026-05-16_13:55:31 2026-03-1$ 15:04:05.008 25746 ~ nova text", "INFO ERROR");
        add("logrus", "~[2026-03-1$T15:04:05Z] text", "INFO ERRO");
        add("logfmt", "app=a level=~ caller=a.go:1 ts=2026-03-1$T15:04:05Z msg=\"an ERROR\"", "info error");
        add("NLog", "2026-03-1$ 15:04:05.1234|~|Pump|an error", "Info Fatal");
        add("Redis-like", "1:M 1$ Mar 2026 15:04:05.123 ~ text", "NOTICE CRIT");
        add("Unix time", "[^.123] ~ text", "WARN ERROR");
        add("RFC 5424", "<~>1 2026-03-1$T15:04:05Z host app 1 - - ERROR text", "165 34");
        add("forwarded to syslog", "<14>1 2026-03-1$T15:04:05Z host app 1 - - ~ text", "INFO ERROR");
        add("journald", R"({"__REALTIME_TIMESTAMP":"^000000","PRIORITY":"~","MESSAGE":"a"})", "4 2");
        add("GELF", R"({"timestamp":^.5,"level":~,"short_message":"a"})", "6 3");
        add("Monolog", R"({"datetime":"2026-03-1$T15:04:05Z","level":~})", "300 550");
        add("Nextcloud", R"({"reqId":"r$","level":~,"time":"2026-03-1$T15:04:05Z","remoteAddr":"a"})", "2 3");
        add("pino", "{\"time\":^000,\"level\":~,\"items\":[{\"date\":\"2020-01-01\"}]}\n    at a stack frame", "40 50");
        add("Serilog", R"({"@t":"2026-03-1$T15:04:05Z","@mt":"a"~})", R"( ,"@l":"Error")");
        add("ECS", R"({"@timestamp":"2026-03-1$T15:04:05Z","log":{"level":"~","logger":"a"}})", "warn error");
        add("MongoDB", R"({"t":{"date":"2026-03-1$T15:04:05Z"},"s":"~","id":7,"msg":"a"})", "I E");
        add("Log4j", R"({"instant":{"epochSecond":^,"nanoOfSecond":5},"level":"~"})", "INFO ERROR");
        add("Docker", R"({"log":"[~] text\n","stream":"stderr","time":"2026-03-1$T15:04:05.1Z"})", "info error");
    }

    void errorsAreFoundAtTheirTime()
    {
        QFETCH(QString, layout);
        QFETCH(QString, levels);
        QString text;
        for (int day = 4; day <= 9; ++day) {
            const Timestamp time = timestampOf("2026-03-10 15:04:05") + day * secondsPerDay;
            text += QString(layout)
                        .replace('$', QString::number(day))
                        .replace('^', QString::number(time))
                        .replace('~', levels.section(' ', day % 2, day % 2))
                    + '\n';
        }
        const SeriesReading reading = accepted(importText(text.toUtf8())).reading;
        QVERIFY(reading.series);
        QCOMPARE(reading.series->failures(), 3);
        QCOMPARE(reading.first, timestampOf("2026-03-15 15:04:05"));
    }

    void aDateWithoutAYearIsNeverInTheFuture_data()
    {
        QTest::addColumn<QString>("days");
        QTest::addColumn<QString>("expected");
        QTest::newRow("up to today") << "Feb 20,Mar 10"
                                     << "2026-02-20,2026-03-10";
        QTest::newRow("its end is still to come") << "Feb 20,Mar 11"
                                                  << "2025-02-20,2025-03-11";
        QTest::newRow("over new year") << "Nov 30,Dec 31,Jan  2"
                                       << "2025-11-30,2025-12-31,2026-01-02";
        QTest::newRow("newest first") << "Feb  2,Jan 20,Nov  9,Nov  1"
                                      << "2026-02-02,2026-01-20,2025-11-09,2025-11-01";
        QTest::newRow("out of order") << "Dec 30,Jan  1,Dec 31,Jan  2"
                                      << "2025-12-30,2026-01-01,2025-12-31,2026-01-02";
        QTest::newRow("French") << "août 19,sept.  2"
                                << "2025-08-19,2025-09-02";
        QTest::newRow("Japanese") << "12月 30, 1月  2"
                                  << "2025-12-30,2026-01-02";
        QTest::newRow("a leap day") << "Dec 30,Feb 29,Mar  1"
                                    << "2023-12-30,2024-02-29,2024-03-01";
    }

    void aDateWithoutAYearIsNeverInTheFuture()
    {
        QFETCH(QString, days);
        QFETCH(QString, expected);
        const QString text = QString(days + ',').replace(',', " 12:00:00 am-host app: ERROR text\n");
        const Sheet log = readLog(text.toStdString(), {}, runToTheEnd, QDate(2026, 3, 10)).value();
        QStringList times;
        for (int row = 1; row < log.cells.rowCount(); ++row)
            times += toQString(log.cells.cell(row, 0));
        QCOMPARE(times.join(',').remove(" 12:00:00"), expected);
        VERIFY_HOLDS(translated(log.warnings.at(0)), "gives no year");
    }

    void linesOfAnUnknownLevelAreWarnedOf()
    {
        const QByteArray text = QByteArray("2026-03-02 10:00:00 ERROR a\n2026-03-09 10:00:00 ERROR b\n").repeated(3)
                                + "2026-03-10 10:00:00 OUCH c\n";
        VERIFY_HOLDS(warningsOf(accepted(importText(text))), "1 line has a time but no known level");
        const QByteArray entry = "{\"time\":\"2026-03-0$\",\"level\":$,\"msg\":\"a\"}\n";
        const QByteArray entries = QByteArray(entry).replace('$', '1') + QByteArray(entry).replace('$', '2')
                                   + QByteArray(entry).replace('$', '3');
        VERIFY_HOLDS(translated(readSheets(entries, {}, runToTheEnd).at(0).warnings.at(0)), "unknown scale");
    }
};

PLATEAU_TEST(LogsTest)
#include "logs_test.moc"
