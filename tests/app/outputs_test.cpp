#include "core/io/formats/archive.h"
#include "core/io/formats/workbook.h"
#include "core/io/output/output_file.h"
#include "core/io/project/project_file.h"
#include "tests/support/window/program_run.h"
#include "tests/support/window/window_driver.h"
#include "widgets/report/svg_picture.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLineEdit>
#include <QPainter>
#include <QPushButton>

using namespace plateau;
using namespace plateau::test;

namespace {

ProgramRun answerOfCommand(const QStringList& arguments)
{
    return runProgram(arguments + QStringList{"--json"});
}

/// The rows of each sheet, by its name.
std::map<QString, QList<QStringList>> rowsOfWorkbook(const QString& path)
{
    ZipReader zip(contentOf(path));
    std::map<QString, QList<QStringList>> all;
    for (const Sheet& sheet : readXlsx([&zip](const QString& name) { return zip.read(name); }, runToTheEnd)) {
        QList<QStringList>& rows = all[toQString(sheet.name)];
        for (int row = 0; row < sheet.cells.rowCount(); ++row)
            std::ranges::transform(sheet.cells.row(row), std::back_inserter(rows.emplace_back()), toQString);
    }
    return all;
}

QSet<QString> capturesIn(const QString& text, const QString& pattern)
{
    QSet<QString> found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        found += match.captured(1);
    return found;
}

} // namespace

/// The demonstration on the command line, and the report as a web page and a workbook.
class OutputsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void demonstrateDecidesWithTwoFailuresOrNone()
    {
        const QString two = m_user->write("two.csv", "failure time\n5\n12\n");
        const ProgramRun going = answerOfCommand({"demonstrate", two, "--end", "30", "--objective", "0.1", "--gate"});
        QCOMPARE(going.status, 3);
        QCOMPARE(going.json()["decision"], "continue");
        VERIFY_NEAR(going.json()["accept_at"].toDouble(), 35.835, 1e-4);
        VERIFY_NEAR(going.json()["still_needed"].toDouble(), 5.835, 1e-4);
        QCOMPARE(answerOfCommand({"demonstrate", two, "--end", "36", "--objective", "0.1", "--gate"}).status, 0);
        QCOMPARE(answerOfCommand({"demonstrate", "--time", "30", "--objective", "0.1"}).json()["decision"], "accept");
        const QString zeros = m_user->write("zeros.csv", "week,failures\n1,0\n2,0\n");
        QCOMPARE(answerOfCommand({"demonstrate", zeros, "--objective", "1"}).json()["decision"], "continue");

        const QString relapse = m_user->write("relapse.csv", "week,failures\n1,0\n2,0\n3,0\n4,30\n");
        const ProgramRun stale = answerOfCommand({"demonstrate", relapse, "--objective", "1", "--gate"});
        QVERIFY(stale.json()["decision"] == "accept" && stale.status == 3);

        const QJsonDocument length = answerOfCommand({"demonstrate", "--allow", "2", "--objective", "0.1"}).json();
        VERIFY_NEAR(length["test_length"].toDouble(), 53.2232, 1e-5);
        QVERIFY(length["decision"].isNull());
    }

    void demonstrateRefusesByName()
    {
        for (const char* wrong : {"--ratio=1", "--ratio=x", "--supplier-risk=10", "--customer-risk=0", "--objective=-1",
                                  "--customer-risk=0.9", "--allow=1.5", "--level=1", "--time=-1", "--from=2"}) {
            const ProgramRun answer = answerOfCommand({"demonstrate", "--time=3", "--objective=1", wrong});
            QCOMPARE(answer.status, 2);
            VERIFY_HOLDS(answer.errors, QString(wrong).section('=', 0, 0));
        }
        QCOMPARE(answerOfCommand({"demonstrate", "--objective=1", "--allow=1", "--gate"}).status, 2);
        QCOMPARE(answerOfCommand({"demonstrate", m_tandem, "--objective=1", "--time=9"}).status, 2);
        QCOMPARE(answerOfCommand({"demonstrate", m_tandem, "--objective=1", "--from=21"}).status, 1);
    }

    void aProjectsDemonstrationIsJudgedAndReportedWithoutASeries()
    {
        Imported imported = accepted(importText("week,failures\n1,1\n2,0\n3,0\n", {.keepsFewFailures = true}));
        const ProjectContent content{
            {{std::move(imported.dataset), std::move(imported.reading), {.demonstration = {1}}}}};
        const QString project = m_user->scratch("p.plateau");
        QVERIFY(!saveProject(content, project));
        VERIFY_NEAR(answerOfCommand({"demonstrate", project}).json()["accept_at"].toDouble(), std::log(18), 1e-12);
        QCOMPARE(answerOfCommand({"report", project, "-o", m_user->scratch("p.xlsx")}).status, 0);
        QVERIFY(rowsOfWorkbook(m_user->scratch("p.xlsx")).at("Demonstration").contains({"Decision", "Accept"}));
        QCOMPARE(answerOfCommand({"report", project, "--release", "9", "-o", m_user->scratch("p.pdf")}).status, 1);
    }

    void theWorkbookHoldsTheDataAndTheFiguresOfTheOtherCommands()
    {
        const QString path = m_user->scratch("r.XLSX");
        QCOMPARE(answerOfCommand({"report", m_tandem, "--models", "weibull", "--release", "26", "--scenario",
                                  scenarioPath("release-ohba"), "--scenario", scenarioPath("team-curves"), "-o", path})
                     .status,
                 0);
        const auto book = rowsOfWorkbook(path);
        QCOMPARE(book.at("Data").size(), 21);
        QCOMPARE(book.at("Data").at(2), (QStringList{"2", "8", "24"}));
        const QJsonValue fit = answerOfCommand({"fit", m_tandem, "--models", "weibull"}).json()["fits"][0];
        VERIFY_NEAR(book.at("Fits").at(1).at(2).toDouble(), fit["total"].toDouble(), 1e-13);
        const QStringList shape = book.at("Parameters").at(3);
        VERIFY_NEAR(shape.at(2).toDouble(), fit["parameters"][shape.at(1)].toDouble(), 1e-13);
        for (const char* name : {"Summary", "Backtest", "Scenarios", "Team plan", "Types of people", "Methods"})
            QVERIFY2(book.contains(name), name);

        QCOMPARE(answerOfCommand({"report", m_tandem, "--models", "weibull", "--sections", "none", "-o", path}).status,
                 0);
        QCOMPARE(rowsOfWorkbook(path).size(), 2U);
        const QStringList sixWeeksOn = rowsOfWorkbook(path).at("Forecast").at(6);
        const QJsonDocument forecast = answerOfCommand({"forecast", m_tandem, "--to", sixWeeksOn.at(0)}).json();
        VERIFY_NEAR(sixWeeksOn.at(1).toDouble(), forecast["expected"].toDouble(), 1e-13);
        QCOMPARE(sixWeeksOn.at(3).toDouble(), forecast["high"].toDouble());
    }

    void aTrackersWorkbookHoldsItsCriteriaGroupsAndHistory()
    {
        const QString source = sourcePath("tests/fixtures/exports/readiness-export.csv");
        const QString path = m_user->scratch("r.xlsx");
        QCOMPARE(answerOfCommand({"report", source, "--models", "goel-okumoto", "-o", path}).status, 0);
        const auto book = rowsOfWorkbook(path);
        const QJsonDocument status = answerOfCommand({"status", source, "--by", "Priority"}).json();
        const auto count = [](const QJsonValue& value) { return QString::number(value.toInt()); };
        QCOMPARE(book.at("Backlog history").at(1), (QStringList{"2026-01-05", "1", "0", "1"}));
        QCOMPARE(book.at("Backlog history").last().first(), status["as_of"].toString());
        QCOMPARE(book.at("Backlog history").last().last(), count(status["open"]));
        const QJsonValue worst = status["groups"][0];
        QCOMPARE(book.at("Groups").at(1).first(4),
                 (QStringList{"Priority", "Blocker", count(worst["found"]), count(worst["open"])}));
        QCOMPARE(book.at("Criteria").first().first(), "Example criterion");
        QVERIFY(!book.contains("Forecast"));
        QCOMPARE(book.at("Backlog forecast").last().first(), status["forecast"]["to"].toString());
    }

    void theWebPageStandsAloneAndUsersTextIsNoMarkup()
    {
        const QByteArray markup = "<script src=//x></script><img src=x onerror=y>%1";
        const QString source = m_user->write(
            "bugs.csv", contentOf(sourcePath("tests/fixtures/exports/readiness-export.csv")).replace("Minor", markup));
        const QString logo = m_user->write(
            "logo.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><script>z</script></svg>");
        const QString path = m_user->scratch("r.html");
        QCOMPARE(answerOfCommand({"report", source, "--models", "goel-okumoto", "--title", "</title>\"" + markup,
                                  "--author", markup, "--notes", markup + "\x1b", "--logo", logo, "-o", path})
                     .status,
                 0);
        const QString page = contentOf(path);
        QVERIFY(page.count("&lt;script src=//x&gt;") >= 5 && !page.contains('\x1b'));
        const QStringList tags =
            QStringLiteral("html head meta title style body section header nav a div figure img h1 h2 "
                           "h3 p table thead tbody tr th td svg path ellipse text")
                .split(' ');
        QCOMPARE(capturesIn(page, R"(<(\w+))"), QSet(tags.begin(), tags.end()));
        QCOMPARE(capturesIn(page, "(?:href|src)=\"(#|data:image/png|.)"), (QSet<QString>{"#", "data:image/png"}));
        QCOMPARE(page.count("<img"), 1);
        QVERIFY(!page.contains("url(") && !page.contains("http:") && !page.contains("https:"));
        QCOMPARE(page.count("<svg"), page.count("</svg>"));
    }

    void whatIsClippedStaysClippedInAWebPage()
    {
        const QString svg = report::svgOf({100, 50}, "a \"b\"", [](QPainter& painter) {
            painter.translate(10, 0);
            painter.setClipRect(QRectF(0, 5, 30, 20));
            painter.drawLine(QPointF(0, 0), QPointF(5, 90));
            painter.drawLine(QPointF(5, 90), QPointF(8, 0));
        });
        VERIFY_HOLDS(svg,
                     R"(<svg x="10" y="5" width="30" height="20" viewBox="10 5 30 20"><path d="M10 0L15 90L18 0")");
        VERIFY_HOLDS(svg, R"(aria-label="a &quot;b&quot;")");
    }

    void anyOtherEndingGivesAPdf()
    {
        const QStringList report{"report", m_tandem, "--models", "weibull", "--sections", "none", "-o"};
        QCOMPARE(answerOfCommand(report + QStringList{m_user->scratch("r.html.out")}).status, 0);
        QVERIFY(contentOf(m_user->scratch("r.html.out")).startsWith("%PDF"));
    }

    void theDialogExportsBothFormatsWithItsChoices()
    {
        m_user->openTandem();
        const auto exportAs = [this](const QString& button, const QString& name, const QString& typed) {
            m_user->trigger("previewReport");
            QTest::keyClicks(m_user->find<QLineEdit>("reportTitle"), typed);
            waitUntil([&] { return m_user->find<QPushButton>(button)->isEnabled(); });
            m_user->click(button);
            m_user->chooseFile(m_user->scratch(name));
        };
        exportAs("exportHtml", "page", "=Go");
        const QString page = contentOf(m_user->scratch("page.html"));
        for (const char* part : {"<h1>=Go</h1>", "Failures are slowing", "Models compared", "<svg"})
            VERIFY_HOLDS(page, part);
        exportAs("exportWorkbook", "book", "?");
        QCOMPARE(rowsOfWorkbook(m_user->scratch("book.xlsx")).at("Summary").first(), (QStringList{"Title", "=Go?"}));
    }

private:
    QString m_tandem = sourcePath("datasets/tandem-release-1.csv");
    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(OutputsTest)
#include "outputs_test.moc"
