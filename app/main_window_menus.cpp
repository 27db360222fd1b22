#include "app/main_window.h"
#include "core/io/paper_examples.h"
#include "core/io/translation.h"
#include "widgets/charts/phase_editor.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/theme.h"
#include "widgets/dialogs/about_box.h"
#include "widgets/dialogs/glossary_dialog.h"
#include "widgets/dialogs/manual_dialog.h"
#include "widgets/pages/data/data_page.h"
#include "widgets/pages/start/start_page.h"
#include "widgets/sidebar/dataset_list.h"

#include <QActionGroup>
#include <QApplication>
#include <QDir>
#include <QMenuBar>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>

namespace plateau {

void MainWindow::addFileMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    menu->addAction(makeAction("newProject", tr("&New Project"), QKeySequence::New, [this] { m_files.newProject(); }));
    menu->addAction(themedIcon("open"), tr("&Open…"), QKeySequence::Open, &m_files, &FileFlows::chooseFiles);
    menu->addAction(makeAction("connect", tr("Connect to a &Tracker…"), Qt::CTRL | Qt::Key_K,
                               [this] { m_trackers.askForConnection(); }));
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : ProjectStore::recentFiles())
            recent->addAction(QDir::toNativeSeparators(path).replace('&', "&&"), this,
                              [this, path] { m_files.open({path}); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* sampleMenu = menu->addMenu(tr("Open Sa&mple"));
    for (const Sample& sample : samples())
        sampleMenu->addAction(translated(sample.name), this,
                              [this, &sample] { m_workspace.opener.openSample(sample); });
    QMenu* exampleMenu = menu->addMenu(tr("Open a Paper's E&xample"));
    for (const PaperExample& example : paperExamples()) {
        const QString text = tr("%1: %2").arg(translated(example.name), translated(example.summary));
        exampleMenu->addAction(text, this, [this, &example] { openExample(&example, 0); })
            ->setObjectName("example-" + toQString(example.id));
    }
    menu->addSeparator();
    m_saveActions = {
        makeAction("save", tr("&Save Project"), QKeySequence::Save, [this] { m_files.save(); }),
        makeAction("saveAs", tr("Save Project &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { m_files.saveAs(); })};
    menu->addActions(m_saveActions);
    menu->addSeparator();
    m_reportActions.first()->setToolTip(
        tr("Choose the sections, see the pages, and print them or export a PDF, a web page or a workbook."));
    m_reportActions.last()->setIcon(themedIcon("report"));
    menu->addActions(m_reportActions);
    menu->addAction(m_exportSeries);
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addEditMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = project().undoStack()->createUndoAction(this, tr("&Undo"));
    undo->setObjectName("undo");
    undo->setShortcut(QKeySequence::Undo);
    QAction* redo = project().undoStack()->createRedoAction(this, tr("&Redo"));
    redo->setObjectName("redo");
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addAction(tr("&Paste"), QKeySequence::Paste, this, &MainWindow::paste)->setObjectName("paste");
}

void MainWindow::addDataMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Data"));
    const QList<QAction*> rowActions =
        m_dataPage->editor()->rowActions() + QList{m_dataPage->editor()->columnMenu()->menuAction()};
    menu->addActions(rowActions);
    // Rows must not change while the table is out of sight.
    const auto enableRowActions = [this, rowActions] {
        for (QAction* action : rowActions)
            action->setEnabled(project().current() && m_pages->currentWidget() == m_dataPage);
    };
    connect(m_pages, &QStackedWidget::currentChanged, m_dataPage, enableRowActions);
    connect(&project(), &Project::listChanged, m_dataPage, enableRowActions);
    enableRowActions();
    menu->addSeparator();
    QMenu* tables = menu->addMenu(tr("&New Table"));
    const auto addTable = [&](const char* name, const QString& text, const std::vector<ColumnRole>& roles) {
        tables->addAction(makeAction(name, text, {}, [this, roles] { newTable(roles); }));
    };
    addTable("newCounts", tr("Failures per &Period"), {ColumnRole::Time, ColumnRole::Count});
    addTable("newDatedCounts", tr("Failures by &Date"), {ColumnRole::Date, ColumnRole::Count});
    addTable("newTimes", tr("Failure &Times"), {ColumnRole::Time});
    m_start->setTableActions(tables->actions());
    m_refresh = makeAction("refresh", {}, {}, [this] {
        if (project().current()->dataset.origin.link)
            m_trackers.refreshCurrent();
        else
            m_files.chooseNewerExport();
    });
    // The standard key is only the second of these on GNOME.
    m_refresh->setShortcuts({Qt::Key_F5, Qt::CTRL | Qt::Key_R});
    m_refreshFromFile =
        makeAction("refreshFromFile", tr("Refresh from a Newer &Export…"), {}, [this] { m_files.chooseNewerExport(); });
    m_codeDrops = makeAction("showCodeDrops", tr("Code Drop&s…"), {}, [this] { PhaseEditor::of(*this)->openDialog(); });
    menu->addActions({m_refresh, m_refreshFromFile, m_importOptions, m_codeDrops});
    QAction* rename = menu->addAction(tr("&Rename Data Set"), m_datasetList, &DatasetList::renameCurrent);
    QAction* close = menu->addAction(tr("&Close Data Set"), Qt::CTRL | Qt::Key_W, &project(), &Project::close);
    close->setObjectName("closeDataset");
    m_datasetList->addActions({m_refresh, rename, close});
    m_datasetActions << m_refresh << m_importOptions << rename << close;
}

void MainWindow::addViewMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    for (int page = 0; page < m_pages->count(); ++page) {
        QAction* action = menu->addAction(m_tabs->tabText(page));
        action->setShortcut(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + page));
        if (!pageAt(page)->needsDataset()) {
            connect(action, &QAction::triggered, this, [this, page] { showWithoutDataset(pageAt(page)); });
        } else {
            connect(action, &QAction::triggered, this, [this, page] { m_tabs->setCurrentIndex(page); });
            m_datasetActions += action;
        }
    }
    menu->addSeparator();

    QMenu* appearances = menu->addMenu(tr("&Appearance"));
    auto* group = new QActionGroup(this);
    const QString stored = QSettings().value("appearance", "system").toString();
    const auto add = [&](Appearance appearance, const QString& key, const QString& text) {
        QAction* action = appearances->addAction(text, this, [appearance, key] {
            QSettings().setValue("appearance", key);
            applyAppearance(appearance);
        });
        action->setObjectName(key);
        action->setCheckable(true);
        action->setChecked(key == stored);
        group->addAction(action);
        if (key == stored)
            applyAppearance(appearance);
    };
    add(Appearance::System, "system", tr("As the &System"));
    add(Appearance::Light, "light", tr("&Light"));
    add(Appearance::Dark, "dark", tr("&Dark"));
    addLanguageMenu(menu->addMenu(tr("&Language")));
}

void MainWindow::addLanguageMenu(QMenu* menu)
{
    auto* group = new QActionGroup(this);
    // Each in its own words, for someone who cannot read the present one.
    const QStringList names{tr("As the &System"), "English", "Deutsch", "日本語"};
    const QStringList codes = QStringList{QString()} + languages();
    for (qsizetype i = 0; i < codes.size(); ++i) {
        QAction* action = menu->addAction(names[i], this, [this, code = codes[i]] {
            QSettings().setValue("language", code);
            m_notice->display(Notice::Level::Information, tr("The language changes when Plateau next starts."),
                              {tr("Restart Now"), [this] { restart(); }});
        });
        action->setObjectName("language-" + codes[i]);
        action->setCheckable(true);
        action->setChecked(codes[i] == QSettings().value("language").toString());
        group->addAction(action);
    }
}

void MainWindow::addHelpMenu()
{
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(makeAction("showManual", tr("&Manual"), Qt::SHIFT | Qt::Key_F1, [this] {
        ManualDialog::display(this, m_stack->currentWidget() == m_start ? QStringLiteral("README.md")
                                                                        : pageOnShow()->manualPage());
    }));
    menu->addAction(makeAction("showGlossary", tr("&Glossary"), Qt::Key_F1, [this] { GlossaryDialog::show(this); }));
    menu->addAction(makeAction("about", tr("&About Plateau"), {}, [this] { (new AboutBox(this))->open(); }));
    menu->addAction(tr("About &Qt"), this, &QApplication::aboutQt);
}

} // namespace plateau
