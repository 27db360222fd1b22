
#include "core/presentation/wording/option_wording.h"
#include "tests/support/window/window_driver.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/table_view.h"
#include "widgets/pages/page.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDialog>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPointer>
#include <QProcess>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>

using namespace plateau;
using namespace plateau::test;

namespace {

QString nameOf(const QWidget* widget)
{
    return QStringList{widget->metaObject()->className(), widget->objectName(), widget->property("text").toString(),
                       widget->parent()->metaObject()->className()}
        .join(' ');
}

/// The window must fit a 1366 by 768 screen beside a title bar, with nothing cut short.
QStringList faultsOfLayout(const QWidget& window)
{
    QStringList faults;
    if (const QSize least = window.minimumSizeHint(); least.width() > 1366 || least.height() > 720)
        faults += QStringLiteral("needs %1 by %2").arg(least.width()).arg(least.height());
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(widget);
        const auto* bar = qobject_cast<const QScrollBar*>(widget);
        const auto* area = qobject_cast<const QScrollArea*>(widget);
        const bool hasText =
            (label || qobject_cast<const QAbstractButton*>(widget)) && !widget->property("text").toString().isEmpty();
        const bool isCut = hasText
                           && (label && label->wordWrap() ? label->heightForWidth(label->width()) > label->height()
                                                          : widget->minimumSizeHint().width() > widget->width());
        const bool scrollsSideways = (bar && bar->orientation() == Qt::Horizontal
                                      && !bar->parent()->parent()->inherits("plateau::DatasetEditor"))
                                     || (area && area->widget()->width() > area->viewport()->width());
        if (widget->isVisible() && (isCut || scrollsSideways))
            faults += "cut short: " + nameOf(bar ? bar->parentWidget()->parentWidget() : widget);
    }
    return faults;
}

/// Whatever can be worked has a name and a place in the order of the Tab key, and no two share a letter for Alt.
QStringList faultsOfAccess(const QMainWindow& window)
{
    QStringList faults;
    QStringList texts;
    QSet<const QWidget*> labelled;
    for (const QAction* menu : window.menuBar()->actions())
        texts += menu->text();
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        labelled += label->buddy();
        texts += label->isVisible() && label->buddy() ? label->text() : QString();
    }
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        const bool isButton = qobject_cast<const QAbstractButton*>(widget);
        const bool isControl =
            isButton || qobject_cast<const QComboBox*>(widget) || qobject_cast<const QAbstractSpinBox*>(widget)
            || widget->inherits("plateau::DateField") || qobject_cast<const ChartView*>(widget)
            || (qobject_cast<const QAbstractItemView*>(widget) && !qobject_cast<const QHeaderView*>(widget));
        if (!isControl || !widget->isVisible() || widget->inherits("QTableCornerButton")
            || widget->inherits("QLineEditIconButton"))
            continue;
        const QString text = isButton ? widget->property("text").toString() : QString();
        texts += text;
        if (text.isEmpty() && widget->accessibleName().isEmpty() && !labelled.contains(widget)
            && !labelled.contains(widget->parentWidget()))
            faults += "no name: " + nameOf(widget);
        if ((widget->focusPolicy() & Qt::TabFocus) == 0 && QKeySequence::mnemonic(text).isEmpty())
            faults += "out of reach: " + nameOf(widget);
    }
    QMap<QKeySequence, QString> owners;
    for (const QString& text : texts) {
        if (const QKeySequence key = QKeySequence::mnemonic(text);
            !key.isEmpty() && !std::exchange(owners[key], text).isEmpty())
            faults += "shares its letter: " + text;
    }
    return faults;
}

/// Whatever takes typed text. Some come and go with the data.
QList<QPointer<QWidget>> fieldsOf(const QWidget& window)
{
    QList<QPointer<QWidget>> fields;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        auto* table = qobject_cast<TableView*>(widget);
        if (table && table->objectName() == "allotments")
            table->setCurrentCell(0, OptionWording::UnitCost);
        if (table || widget->inherits("QAbstractSpinBox")
            || (widget->inherits("QLineEdit") && !widget->parent()->inherits("QAbstractSpinBox")
                && !widget->parent()->inherits("plateau::ModelPicker")))
            fields += widget;
    }
    return fields;
}

} // namespace

class UsabilityTest : public QObject {
    Q_OBJECT

private slots:
    void init() { m_user.emplace(); }
    void cleanup() { m_user.reset(); }

    void everyPageFitsAndIsReachable_data()
    {
        QTest::addColumn<QString>("language");
        for (const QString& code : languages())
            QTest::newRow(qPrintable(code)) << code;
    }

    void everyPageFitsAndIsReachable()
    {
        QFETCH(QString, language);
        startIn(language);
        QStringList faults;
        for (const char* file : {"tests/fixtures/exports/jira-april.csv", "datasets/synthetic-effort.csv"}) {
            m_user->drop({sourcePath(file)});
            m_user->settle();
            onEveryPage([&] { faults += faultsOfLayout(m_user->window()) + faultsOfAccess(m_user->window()); });
        }
        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    /// As when a file finishes loading behind the menu.
    void anOpenMenuGoesWithItsDataSet()
    {
        int tried = 0;
        m_user->restart();
        m_user->openTandem();
        for (const char* page : {"Models", "Release"}) {
            m_user->showPage(page);
            QList<QToolButton*> buttons = m_user->window().findChildren<QToolButton*>();
            buttons.removeIf([](const QToolButton* button) { return !button->menu() || !button->isVisible(); });
            for (const QToolButton* button : buttons) {
                m_user->showPage(page);
                button->menu()->popup({});
                QVERIFY(button->menu()->isVisible());
                if (auto* field = button->menu()->findChild<QDoubleSpinBox*>()) {
                    field->selectAll();
                    QTest::keyClick(field, Qt::Key_7);
                }
                m_user->trigger("closeDataset");
                QVERIFY2(!button->menu()->isVisible(), qPrintable(button->text()));
                m_user->trigger("undo");
                m_user->settle();
                QVERIFY(m_user->window().project().current()->choices().window == FitWindow());
                ++tried;
            }
        }
        QVERIFY(tried >= 3);
    }

    void whatIsHalfTypedGoesWithItsDataSet()
    {
        int tried = 0;
        const auto typeAndClose = [&](QWidget* field) {
            const QUndoStack* edits = m_user->window().project().undoStack();
            const int before = edits->index();
            field->setFocus();
            QTest::keyClick(field, Qt::Key_7);
            m_user->trigger("closeDataset");
            QCOMPARE(edits->index(), before + 1);
            m_user->trigger("undo");
            m_user->settle();
            QVERIFY(m_user->window().analysis().series()
                    && !m_user->window().project().current()->choices().releaseTime);
            ++tried;
        };
        for (const char* file : {"tests/fixtures/exports/jira-april.csv", "datasets/synthetic-effort.csv"}) {
            m_user->restart();
            m_user->drop({sourcePath(file)});
            m_user->settle();
            // Each undo fits every ticked model again, and one is enough to fill the pages.
            m_user->window().analysis().setTicked({startingModels().front()});
            m_user->settle();
            onEveryPage([&] {
                for (const QPointer<QWidget>& field : fieldsOf(m_user->window())) {
                    if (field && field->isVisible() && field->isEnabled())
                        typeAndClose(field);
                }
            });
        }
        QVERIFY(tried > 50);
    }

    void noEnglishIsLeftInJapanese()
    {
        startIn("ja");
        m_user->drop({m_user->write(
            "1.csv", "週,故障数,工数,修正\n1,20,5,9\n2,14,8,13\n3,9,9,12\n4,6,6,7\n5,3,5,5\n6,2,2,4\n7,1,2,2\n")});
        m_user->window().analysis().setTicked(allModels());
        m_user->settle();
        m_user->trigger("exportPdf");
        m_user->chooseFile(m_user->scratch("report.pdf"));
        // The references keep their own titles.
        QString text =
            textOfPdf(m_user->scratch("report.pdf"))
                .remove(QRegularExpression("参考文献.*用語", QRegularExpression::DotMatchesEverythingOption));
        VERIFY_HOLDS(text, "故障は減速中");
        m_user->window().analysis().setTicked(startingModels());
        onEveryPage([&] {
            for (const QWidget* widget : m_user->window().findChildren<QWidget*>())
                text += '\n' + widget->property("text").toString() + '\n' + widget->toolTip() + '\n'
                        + widget->accessibleName();
        });
        const QRegularExpressionMatch english = QRegularExpression(R"([^\n]*\b(the|of|to|is|in|per|weeks?)\b[^\n]*)")
                                                    .match(text.remove(QRegularExpression("<[^>]*>")));
        QVERIFY2(!english.hasMatch(), qPrintable(english.captured()));
    }

    void figuresFollowTheLocaleOnScreenButNotInFiles()
    {
        startIn("de");
        m_user->drop({m_user->write("hours.csv", "hours,failures\n1.5,1200\n2.5,300\n3.5,40\n")});
        m_user->settle();
        QCOMPARE(m_user->status(), "1.540 Ausfälle über 3,5 Stunden");
        m_user->enter("releaseTime", "4,25");
        QCOMPARE(m_user->window().analysis().whatIf().releaseTime, 4.25);

        const auto outputIn = [](const QString& locale, const QStringList& more) {
            QProcess program;
            program.setEnvironment({"LC_ALL=" + locale});
            program.start(programPath(), QStringList{"fit", sourcePath("tests/fixtures/awkward/decimal-comma.csv"),
                                                     "--models", "goel-okumoto,geometric"}
                                             + more);
            program.waitForFinished();
            return QString::fromUtf8(program.readAllStandardOutput());
        };
        VERIFY_HOLDS(outputIn("de_DE.UTF-8", {}), "nicht anwendbar");
        VERIFY_HOLDS(outputIn("C.UTF-8", {"--language", "ja"}), "適用不可");
        VERIFY_HOLDS(outputIn("C.UTF-8", {"--json"}), "These data are counts");
        QCOMPARE(outputIn("de_DE.UTF-8", {"--json", "--language", "ja"}), outputIn("C.UTF-8", {"--json"}));
    }

    void theLanguageAndTheLayoutAreRemembered()
    {
        m_user->openTandem();
        m_user->trigger("language-de");
        QCOMPARE(QSettings().value("language"), "de");
        auto* handle = m_user->find<QSplitter>("sidebarSplit")->handle(1);
        QTest::mousePress(handle, Qt::LeftButton, {}, {1, 50});
        QTest::mouseMove(handle, {41, 50});
        QTest::mouseRelease(handle, Qt::LeftButton, {}, {41, 50});
        const int width = m_user->find<QSplitter>("sidebarSplit")->sizes().first();
        m_user->find<QMenu>("chartKinds")->actions().at(static_cast<int>(ChartKind::Backlog))->trigger();
        m_user->restart();
        m_user->openTandem();
        QCOMPARE(m_user->find<QSplitter>("sidebarSplit")->sizes().first(), width);
        QVERIFY(m_user->chart("weibull", ChartKind::Backlog));
    }

    void theManualOpensAtThePageOnShowAndItsLinksLeadOn()
    {
        m_user->drop({sourcePath("datasets/synthetic-export.csv")});
        m_user->settle();
        m_user->trigger("showManual");
        auto* text = m_user->find<QTextBrowser>("manualText");
        QVERIFY(text->toPlainText().startsWith("Is my release ready?"));
        emit text->anchorClicked(QUrl("../verdict.md#criteria"));
        QVERIFY(text->toPlainText().startsWith("The verdict"));
        QVERIFY(text->verticalScrollBar()->value() > 0);
        for (const Page* page : m_user->window().findChildren<Page*>())
            QVERIFY2(QFile::exists(":/docs/" + page->manualPage()), qPrintable(page->manualPage()));
    }

    void theGlossaryIsBehindF1AndTheLicencesUnderAbout()
    {
        QTest::keyClick(m_user->window().windowHandle(), Qt::Key_F1);
        auto* glossary = m_user->find<QDialog>("glossary");
        QTest::keyClicks(glossary->findChild<QLineEdit*>(), "laplace");
        VERIFY_HOLDS(glossary->findChild<QTextBrowser*>()->toPlainText(), "A test of the trend");
        QVERIFY(!glossary->findChild<QTextBrowser*>()->toPlainText().contains("Mission"));
        m_user->trigger("about");
        QCOMPARE(m_user->find<TableView>("licences")->item(1, 1)->text(), "GPL 3");
    }

private:
    void startIn(const QString& language)
    {
        m_user->destroyWindow();
        useLanguage(language);
        m_user->restart();
    }

    /// By the keyboard.
    void onEveryPage(const std::function<void()>& look)
    {
        for (int page = 0; page < m_user->find<QTabBar>("pages")->count(); ++page) {
            m_user->window().activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&m_user->window()));
            QTest::keyClick(m_user->window().windowHandle(), static_cast<Qt::Key>(Qt::Key_1 + page),
                            Qt::ControlModifier);
            m_user->settle();
            QCOMPARE(m_user->find<QTabBar>("pages")->currentIndex(), page);
            look();
            for (QTabWidget* tabs : m_user->window().findChildren<QTabWidget*>()) {
                for (int tab = tabs->count() - 1; tabs->isVisible() && tab >= 0; --tab) {
                    tabs->setCurrentIndex(tab);
                    m_user->settle();
                    look();
                }
            }
        }
    }

    std::optional<WindowDriver> m_user;
};

PLATEAU_TEST(UsabilityTest)
#include "usability_test.moc"
