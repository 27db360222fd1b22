#include "core/io/output/output_file.h"
#include "core/io/project/scenario_json.h"
#include "core/presentation/report/report.h"
#include "tests/support/window/window_driver.h"
#include "widgets/controls/theme.h"
#include "widgets/report/page_preview.h"

#include <QCryptographicHash>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPrinter>
#include <QPushButton>
#include <QTest>

using namespace plateau;
using namespace plateau::test;

namespace {

Findings richFindings()
{
    Imported imported = accepted(importFile(sourcePath("datasets/synthetic-effort.csv")));
    ProjectContent content{{{std::move(imported.dataset), std::move(imported.reading)}}};
    content.ticked = {findModel("weibull"), findModel("logistic-effort"), findModel("geometric")};
    Choices choices;
    for (const char* name : {"release-ohba", "release-tandem"})
        choices.scenarios.push_back(releaseScenarioOf(readScenarioFile(scenarioPath(name))));
    content.document().setChoices(choices);
    content.document().team = exampleTeam();
    content.document().team->runs = 50;
    return *gatherFindings({content}, runToTheEnd);
}

} // namespace

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void theFirstPageStandsAloneAndCanBeReproduced()
    {
        m_user->openTandem();
        m_user->trigger("dark");
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("report.pdf"));
        m_user->trigger("system");
        const QStringList pages = textOfPdf(m_user->scratch("report.pdf")).split('\f', Qt::SkipEmptyParts);
        const QByteArray checksum = QCryptographicHash::hash(contentOf(sourcePath("datasets/tandem-release-1.csv")),
                                                             QCryptographicHash::Sha256);
        for (const QString& part :
             QStringList{"Failures are slowing", "Faults left now", "90% range", "What to keep in mind", "seed 1",
                         checksum.toHex(), QCoreApplication::applicationVersion()})
            VERIFY_HOLDS(pages.front(), part);
        QVERIFY(pages.at(1).trimmed().startsWith("The data"));
        for (qsizetype page = 0; page < pages.size(); ++page)
            VERIFY_HOLDS(pages[page], QStringLiteral("Page %1 of %2").arg(page + 1).arg(pages.size()));
        const QRegularExpression order(
            "The data.*Models compared.*Each model.*How each model would have done.*Methods.*References",
            QRegularExpression::DotMatchesEverythingOption);
        QVERIFY(pages.join(' ').contains(order));
    }

    void noChoiceOfSectionsLeavesAPageNearlyBlank()
    {
        const Findings findings = richFindings();
        for (unsigned mask = 0; mask < 256; mask += 5) {
            ReportOptions options;
            std::erase_if(options.parts,
                          [mask](ReportPart part) { return (mask >> static_cast<unsigned>(part) & 1U) == 0; });
            options.paper = mask < 128 ? report::Paper::A4 : report::Paper::Letter;
            const report::Pages pages(std::make_shared<const report::Artwork>(Report(findings, options).compose()));
            for (std::size_t page = 0; page < pages.count(); ++page)
                QVERIFY2(pages.fillOf(page) > 0.2 && pages.fillOf(page) <= 1, qPrintable(QString::number(mask)));
        }
    }

    void aLongTableRepeatsItsHeaderAndAWideOneFits()
    {
        report::Table table = report::Table::ofFigures(QStringList(12, "Heading"));
        table.rows.assign(150, {QStringList(11, "1,234,567.8") << "LAST"});
        const auto document =
            std::make_shared<const report::Artwork>(report::Contents{"t", report::Paper::Letter, {{table}}});
        QVERIFY(!writeFile(m_user->scratch("table.pdf"), *report::Pages(document).toPdf()));
        const QString text = textOfPdf(m_user->scratch("table.pdf"));
        QCOMPARE(text.count("LAST"), 150);
        QVERIFY(text.count('\f') > 1);
        QCOMPARE(text.count("Heading"), 12 * text.count('\f'));
    }

    void theChoicesAreMadeBesideAPreviewAndKept()
    {
        m_user->openTandem();
        QImage logo(90, 30, QImage::Format_RGB32);
        logo.fill(Qt::red);
        logo.save(m_user->scratch("logo.png"));
        m_user->trigger("previewReport");
        waitForPreview();
        const std::size_t all = m_user->find<PagePreview>()->pages()->count();
        QTest::keyClicks(m_user->find<QLineEdit>("reportTitle"), "Go <i>or</i> no go");
        QTest::keyClicks(m_user->find<QLineEdit>("reportAuthor"), "The test team");
        QTest::keyClicks(m_user->find<QPlainTextEdit>("reportNotes"), "Two builds were skipped.");
        m_user->find<QLineEdit>("reportLogo")->setText("nowhere.png");
        waitForPreview();
        VERIFY_HOLDS(m_user->notice("reportNotice"), "cannot be read as a picture");
        m_user->find<QLineEdit>("reportLogo")->setText(m_user->scratch("logo.png"));
        m_user->choose("reportPaper", "Letter");
        m_user->click("part-models");
        waitForPreview();
        QVERIFY(m_user->find<PagePreview>()->pages()->count() < all);
        m_user->click("exportReport");
        m_user->chooseFile(m_user->scratch("chosen.pdf"));
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("again.pdf"));

        const QString text = textOfPdf(m_user->scratch("chosen.pdf"));
        QCOMPARE(textOfPdf(m_user->scratch("again.pdf")), text);
        for (const char* part : {"Go <i>or</i> no go", "The test team", "Two builds were skipped."})
            VERIFY_HOLDS(text.section('\f', 0, 0), part);
        QVERIFY(!text.contains("Every fault is equally easy"));
        const QByteArray pdf = contentOf(m_user->scratch("chosen.pdf"));
        QVERIFY(pdf.contains("/MediaBox [0 0 612") && pdf.count("/Subtype /Image") == 1);
        QCOMPARE(m_user->find<QPlainTextEdit>("notes")->toPlainText(), "Two builds were skipped.");
    }

    void aPrinterGetsTheChosenPages()
    {
        const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
        printer->setOutputFileName(m_user->scratch("printed.pdf"));
        printer->setFromTo(2, 3);
        ReportExport maker;
        maker.layOut(std::make_shared<const Findings>(richFindings()), {},
                     [&](std::shared_ptr<const report::Pages> pages) { maker.print(std::move(pages), printer); });
        waitUntil([&maker] { return !maker.state(); });
        const QString text = textOfPdf(m_user->scratch("printed.pdf"));
        QCOMPARE(text.count('\f'), 2);
        VERIFY_HOLDS(text, "Page 3 of");
    }

private:
    void waitForPreview()
    {
        waitUntil([this] { return m_user->find<QPushButton>("exportReport")->isEnabled(); });
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(ReportTest)
#include "report_test.moc"
