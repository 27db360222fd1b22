#include "app/main_window.h"

#include "core/io/layouts/tagging.h"
#include "core/io/translation.h"
#include "core/presentation/wording/data_wording.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/example_note.h"
#include "widgets/controls/file_drop.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/layout_memory.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/reading_line.h"
#include "widgets/controls/task_progress_bar.h"
#include "widgets/controls/unfinished_input.h"
#include "widgets/dialogs/products_dialog.h"
#include "widgets/pages/data/data_page.h"
#include "widgets/pages/demonstration/demonstration_page.h"
#include "widgets/pages/models/models_page.h"
#include "widgets/pages/start/start_page.h"
#include "widgets/pages/team/team_page.h"
#include "widgets/sidebar/dataset_list.h"
#include "widgets/sidebar/model_picker.h"
#include "widgets/sidebar/release_list.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QDialog>
#include <QFileInfo>
#include <QProcess>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

MainWindow::MainWindow()
    : m_notice(new Notice),
      m_files(m_workspace, *m_notice),
      m_trackers(m_workspace, *m_notice),
      m_reports(m_workspace, *m_notice),
      m_reportActions{makeAction("previewReport", tr("&Full Report…"), QKeySequence::Print,
                                 [this] { m_reports.preview(pageOnShow()->example()); }),
                      makeAction("exportPdf", tr("&Export PDF…"), Qt::CTRL | Qt::Key_E,
                                 [this] { m_reports.exportPdf(pageOnShow()->example()); })},
      m_exportSeries(makeAction("exportSeries", tr("Export Series as &CSV…"), {}, [this] { m_files.exportSeries(); })),
      m_importOptions(
          makeAction("importOptions", tr("Import O&ptions…"), {}, [this] { m_files.changeImportOptions(); })),
      m_status(new PlainLabel),
      m_stack(new QStackedWidget),
      m_tabs(new QTabBar),
      m_pages(new QStackedWidget),
      m_start(new StartPage),
      m_datasetList(new DatasetList(project()))
{
    for (Page* page : makePages({m_workspace, m_chartQueue, m_reportActions, {m_importOptions, m_exportSeries}}))
        m_pages->addWidget(page);
    m_dataPage = m_pages->findChild<DataPage*>();
    m_stack->addWidget(m_start);
    m_stack->addWidget(makeWorkbench());
    m_notice->setObjectName(Notice::ofTheWindow);
    m_notice->setClosable(true);

    setCentralWidget(new QWidget);
    QVBoxLayout* layout = makeTightColumn(centralWidget());
    layout->addWidget(m_notice);
    m_exampleNote = new ExampleNote(this);
    layout->addWidget(m_exampleNote);
    layout->addWidget(m_stack, 1);

    m_status->setObjectName("status");
    m_status->setIndent(gridStep);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(new TaskProgressBar(
        {&m_workspace.store, &m_workspace.downloader, &m_workspace.opener, &m_reports.task(), &m_workspace.finder,
         &analysis(), &forecaster(), &m_workspace.planner, &m_workspace.assessor, &m_workspace.teamPlanner}));
    connect(new FileDrop(this), &FileDrop::dropped, this, &MainWindow::takeDrop);

    addFileMenu();
    addEditMenu();
    addDataMenu();
    addViewMenu();
    addHelpMenu();
    connectWorkspace();
    connectExamples();
    m_start->setRecentProjects(ProjectStore::recentFiles());
    refresh();
    setWindowIcon(QIcon(":/icons/plateau.svg"));
    constexpr QSize usual(1440, 900);
    resize(usual.boundedTo(screen()->availableSize() * 0.92));
    if (size() != usual)
        setWindowState(Qt::WindowMaximized);
    restoreLayout(*this);
}

MainWindow::~MainWindow()
{
    dropUnfinishedInput(*this);
    // The pages refer to the workspace, which as a member would otherwise go first.
    for (QObject* part : std::initializer_list<QObject*>{&project(), &analysis(), &forecaster(), &m_workspace.planner,
                                                         &m_workspace.assessor, &m_workspace.teamPlanner})
        part->blockSignals(true);
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete statusBar();
    delete centralWidget();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (m_mayClose || !m_workspace.store.isModified()) {
        m_workspace.recovery.discard();
        rememberLayout(*this);
        return;
    }
    event->ignore();
    m_files.leaveWork([this] {
        m_mayClose = true;
        close();
    });
}

QAction* MainWindow::makeAction(const char* name, const QString& text, const QKeySequence& shortcut,
                                const std::function<void()>& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setIconText(QString(text).remove('&'));
    action->setShortcut(shortcut);
    connect(action, &QAction::triggered, this, act);
    return action;
}

QWidget* MainWindow::makeWorkbench()
{
    auto* picker = new ModelPicker(analysis(), m_workspace.finder);
    connect(picker, &ModelPicker::modelChosen, this,
            [this](const Model* model) { m_pages->findChild<ModelsPage*>()->choose(model); });
    m_modelPicker = picker;
    m_sidebar = new QWidget;
    // As wide with the models as without, so that the pages stay where they are.
    m_sidebar->setMinimumWidth(picker->minimumSizeHint().width() + 3 * gridStep / 2);
    auto* layout = new QVBoxLayout(m_sidebar);
    layout->setContentsMargins(gridStep, gridStep, gridStep / 2, gridStep);
    layout->setSpacing(gridStep);
    layout->addWidget((new PlainLabel(tr("DATA SETS"), PlainLabel::Tone::Muted))->emphasised(0.9));
    layout->addWidget(m_datasetList);
    auto* products = new QToolButton;
    products->setObjectName("allProducts");
    products->setText(tr("All Products…"));
    products->setAutoRaise(true);
    products->hide();
    connect(&project(), &Project::listChanged, products,
            [this, products] { products->setVisible(project().datasets().size() > 1); });
    connect(products, &QToolButton::clicked, this,
            [this] { (new ProductsDialog(project(), analysis().options(), this))->open(); });
    layout->addWidget(products);
    layout->addSpacing(gridStep);
    layout->addWidget(new ReleaseList(project(), m_chartQueue), 1);
    layout->addWidget(picker, 3);
    layout->addStretch();

    auto* splitter = new QSplitter;
    splitter->setObjectName("sidebarSplit");
    splitter->addWidget(m_sidebar);
    splitter->addWidget(makePageStack());
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({1, 1});
    return splitter;
}

QWidget* MainWindow::makePageStack()
{
    m_tabs->setObjectName("pages");
    m_tabs->setAccessibleName(tr("Pages"));
    m_tabs->setDrawBase(false);
    m_tabs->setUsesScrollButtons(false);
    for (int page = 0; page < m_pages->count(); ++page)
        m_tabs->addTab(pageAt(page)->title());
    connect(m_tabs, &QTabBar::currentChanged, m_pages, &QStackedWidget::setCurrentIndex);
    auto* line = new ReadingLine(project());
    connect(line, &ReadingLine::refreshRequested, &m_trackers, &TrackerFlows::refreshCurrent);
    connect(line, &ReadingLine::changeRequested, this, [this] {
        if (m_dataPage->isVisible())
            m_files.changeImportOptions();
        showPage(m_dataPage);
    });
    auto* rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Sunken);
    rule->setFixedHeight(1);

    auto* pane = new QWidget;
    auto* layout = new QGridLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_tabs, 0, 0);
    layout->addWidget(line, 0, 1);
    layout->addWidget(rule, 1, 0, 1, 2);
    layout->addWidget(m_pages, 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    return pane;
}

void MainWindow::connectWorkspace()
{
    const auto showResults = [this] {
        m_worksWithoutDataset = false;
        refresh();
        // A demonstration may have too few failures for anything else.
        const Document* document = project().current();
        if (document && (analysis().series() || !isDemonstrating()))
            showPage(analysis().series() || (isAboutBacklog(*document) && document->reading.problems.empty())
                         ? pageAt(0)
                         : m_dataPage);
    };
    for (const auto signal : {&Project::readingAboutToChange, &Project::wasReset})
        connect(&project(), signal, this, [this] { dropUnfinishedInput(*this); });
    connect(&project(), &Project::listChanged, this, &MainWindow::refresh);

    connect(&project(), &Project::teamChanged, this, &MainWindow::refresh);
    connect(&project(), &Project::wasReset, this, [this] { m_worksWithoutDataset = false; });
    connect(&analysis(), &Analysis::seriesChanged, this, &MainWindow::refresh);
    connect(m_tabs, &QTabBar::currentChanged, this, &MainWindow::refresh);

    connect(&m_workspace.store, &ProjectStore::modifiedChanged, this, &MainWindow::refresh);
    connect(&m_workspace.store, &ProjectStore::saved, m_start,
            [this] { m_start->setRecentProjects(ProjectStore::recentFiles()); });
    connect(&m_workspace.store, &ProjectStore::loaded, this, showResults);
    connect(&m_workspace.opener, &Opener::opened, this, showResults);
    connect(m_start, &StartPage::openRequested, &m_files, &FileFlows::chooseFiles);
    connect(m_start, &StartPage::connectRequested, this, [this] { m_trackers.askForConnection(); });
    connect(m_start, &StartPage::teamRequested, this, [this] { showWithoutDataset(m_pages->findChild<TeamPage*>()); });
    connect(m_start, &StartPage::demonstrationRequested, this,
            [this] { showWithoutDataset(m_pages->findChild<DemonstrationPage*>()); });
    connect(m_start, &StartPage::projectChosen, this, [this](const QString& path) { m_files.open({path}); });
    connect(m_start, &StartPage::sampleChosen, this,
            [this](const Sample* sample) { m_workspace.opener.openSample(*sample); });
    connect(m_dataPage, &DataPage::failed, &m_files, &FileFlows::showError);
    connect(m_dataPage->editor(), &DatasetEditor::tablePasted, &m_workspace.opener, &Opener::openText);
    const auto showData = [this] {
        showPage(m_dataPage);
        m_dataPage->showFirstProblem();
    };
    for (int page = 0; page < m_pages->count(); ++page)
        connect(pageAt(page), &Page::dataRequested, this, showData);
}

void MainWindow::refresh()
{
    const Document* document = project().current();
    const QString& path = m_workspace.store.path();
    QString name = path.isEmpty() && document ? toQString(document->dataset.name) : QFileInfo(path).completeBaseName();
    setWindowTitle(name.isEmpty() ? tr("Plateau") + "[*]"
                                  : tr("%1 – Plateau").arg(name.replace("[*]", "[*][*]") + "[*]"));
    setWindowModified(m_workspace.store.isModified());
    const bool isAtWork = !project().isEmpty() || m_worksWithoutDataset;
    m_stack->setCurrentIndex(isAtWork ? 1 : 0);
    m_sidebar->setVisible(document != nullptr);
    if (isAtWork && !document && pageOnShow()->needsDataset())
        showPage(m_pages->findChild<TeamPage*>());
    for (int page = 0; page < m_tabs->count(); ++page) {
        // A call that changes nothing makes the tab bar forget that it must be laid out again.
        if (const bool isShown = document || !isAtWork || !pageAt(page)->needsDataset();
            isShown != m_tabs->isTabVisible(page))
            m_tabs->setTabVisible(page, isShown);
    }
    m_workspace.opener.setKeepsFewFailures(isAtWork && isDemonstrating());
    m_modelPicker->setVisible(pageOnShow()->comparesModels());
    m_status->setText(analysis().series() ? DataWording::summary(*analysis().series()) : QString());
    for (QAction* action : m_datasetActions)
        action->setEnabled(document != nullptr);
    for (QAction* action : m_reportActions)
        action->setEnabled(analysis().series() || (document && isAboutBacklog(*document))
                           || (isAtWork && !pageOnShow()->needsDataset()));
    QString pdfText = m_reports.isForMeeting(pageOnShow()->example()) ? tr("M&eeting PDF…") : tr("&Export PDF…");
    m_reportActions.last()->setText(pdfText);
    m_reportActions.last()->setIconText(pdfText.remove('&'));
    for (QAction* action : m_saveActions)
        action->setEnabled(!project().isEmpty());
    const bool hasTracker = document && document->dataset.origin.link;
    m_refresh->setText(hasTracker ? tr("Re&fresh from the Tracker") : tr("Re&fresh from a Newer Export…"));
    m_refreshFromFile->setVisible(hasTracker);
    for (QAction* action : {m_exportSeries, m_codeDrops})
        action->setEnabled(analysis().series() != nullptr);
}

void MainWindow::showPage(QWidget* page)
{
    m_tabs->setCurrentIndex(m_pages->indexOf(page));
}

Page* MainWindow::pageAt(int index) const
{
    return static_cast<Page*>(m_pages->widget(index));
}

Page* MainWindow::pageOnShow() const
{
    return pageAt(m_pages->currentIndex());
}

bool MainWindow::isDemonstrating() const
{
    return pageOnShow() == m_pages->findChild<DemonstrationPage*>();
}

void MainWindow::showWithoutDataset(Page* page)
{
    m_worksWithoutDataset = !project().current();
    showPage(page);
    refresh();
}

void MainWindow::restart()
{
    m_files.leaveWork([this] {
        m_mayClose = true;
        const QString& path = m_workspace.store.path();
        if (QProcess::startDetached(QApplication::applicationFilePath(),
                                    path.isEmpty() ? QStringList() : QStringList{path}))
            close();
        m_mayClose = false;
    });
}

void MainWindow::takeDrop(const QStringList& paths, const QPoint& globalPosition)
{
    const std::optional<int> target = m_datasetList->datasetAt(globalPosition);
    if (!target) {
        m_files.open(paths);
        return;
    }
    project().setCurrent(*target);
    m_files.refreshCurrent(paths);
}

void MainWindow::newTable(const std::vector<ColumnRole>& roles)
{
    Dataset dataset;
    dataset.name = tr("New table").toStdString();
    for (const ColumnRole role : roles)
        dataset.layout.columns.push_back({{}, role});
    m_workspace.opener.add({dataset, readDataset(dataset)});
    showPage(m_dataPage);
    m_dataPage->editor()->goTo(0, 0);
}

void MainWindow::paste()
{
    m_notice->clear();
    if (m_dataPage->isVisible())
        m_dataPage->editor()->paste();
    else
        m_workspace.opener.openText(QApplication::clipboard()->text());
}

} // namespace plateau
