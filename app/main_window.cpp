#include "app/main_window.h"

#include "core/io/translation.h"
#include "widgets/activity_bar.h"
#include "widgets/editor/dataset_editor.h"
#include "widgets/file_drop.h"
#include "widgets/labels.h"
#include "widgets/notice.h"
#include "widgets/pages/data_page.h"
#include "widgets/pages/models_page.h"
#include "widgets/pages/start_page.h"
#include "widgets/report/report.h"
#include "widgets/save_dialog.h"
#include "widgets/sidebar/dataset_list.h"
#include "widgets/sidebar/model_picker.h"
#include "widgets/theme.h"
#include "widgets/wording.h"

#include <QApplication>
#include <QClipboard>
#include <QDesktopServices>
#include <QFileDialog>
#include <QScreen>
#include <QSplitter>
#include <QStackedWidget>
#include <QStatusBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace plateau {

MainWindow::MainWindow()
    : m_exportAction(new QAction(themedIcon("report"), tr("&Export PDF…"), this)),
      m_notice(new Notice),
      m_status(new PlainLabel),
      m_stack(new QStackedWidget),
      m_pages(new QTabWidget),
      m_datasetList(new DatasetList(m_project)),
      m_dataPage(new DataPage(m_project, m_chartQueue)),
      m_modelsPage(new ModelsPage(m_project, m_analysis, m_chartQueue, m_exportAction))
{
    auto* start = new StartPage;
    connect(start, &StartPage::openRequested, this, &MainWindow::chooseFiles);
    connect(start, &StartPage::sampleChosen, this, [this](const Sample* sample) { m_opener.openSample(*sample); });
    m_stack->addWidget(start);
    m_stack->addWidget(makeWorkbench());
    m_notice->setObjectName("windowNotice");
    m_notice->setClosable(true);

    setCentralWidget(new QWidget);
    auto* layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_notice);
    layout->addWidget(m_stack, 1);

    m_status->setObjectName("status");
    m_status->setIndent(gridStep);
    statusBar()->addWidget(m_status, 1);
    statusBar()->addPermanentWidget(new ActivityBar({&m_opener, &m_export, &m_analysis}));
    connect(new FileDrop(this), &FileDrop::dropped, this, &MainWindow::openFiles);

    addFileMenu();
    addEditMenu();
    addDataMenu();
    addViewMenu();
    addHelpMenu();
    connectWorkspace();
    refresh();
    setWindowIcon(QIcon(":/icons/plateau.svg"));
    resize(QSize(1440, 900).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow()
{
    // The pages refer to the workspace, which as a member would otherwise go first.
    m_project.blockSignals(true);
    m_analysis.blockSignals(true);
    delete statusBar();
    delete centralWidget();
}

void MainWindow::openFiles(const QStringList& paths)
{
    m_notice->clear();
    for (const QString& path : paths)
        m_opener.openFile(path);
}

QWidget* MainWindow::makeWorkbench()
{
    auto* picker = new ModelPicker(m_analysis);
    connect(picker, &ModelPicker::modelChosen, m_modelsPage, &ModelsPage::choose);
    auto* sidebar = new QWidget;
    auto* layout = new QVBoxLayout(sidebar);
    layout->setContentsMargins(gridStep, gridStep, gridStep / 2, gridStep);
    layout->setSpacing(gridStep);
    layout->addWidget((new PlainLabel(tr("DATA SETS"), PlainLabel::Tone::Muted))->emphasised(0.9));
    layout->addWidget(m_datasetList);
    layout->addSpacing(gridStep);
    layout->addWidget(picker, 1);

    m_pages->setObjectName("pages");
    m_pages->setDocumentMode(true);
    m_pages->addTab(m_dataPage, tr("Data"));
    m_pages->addTab(m_modelsPage, tr("Models"));

    auto* splitter = new QSplitter;
    splitter->addWidget(sidebar);
    splitter->addWidget(m_pages);
    splitter->setChildrenCollapsible(false);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({1, 1});
    return splitter;
}

void MainWindow::connectWorkspace()
{
    connect(&m_project, &Project::listChanged, this, &MainWindow::refresh);
    connect(&m_analysis, &Analysis::fitsChanged, this, &MainWindow::refresh);
    connect(&m_opener, &Opener::opened, this, [this] { m_pages->setCurrentWidget(m_modelsPage); });
    connect(&m_opener, &Opener::refused, this, &MainWindow::showError);
    connect(&m_export, &ReportExport::failed, this, &MainWindow::showError);
    connect(m_dataPage, &DataPage::failed, this, &MainWindow::showError);
    connect(m_modelsPage, &ModelsPage::failed, this, &MainWindow::showError);
    connect(m_dataPage->editor(), &DatasetEditor::tablePasted, &m_opener, &Opener::openText);
    connect(m_modelsPage, &ModelsPage::dataRequested, this, [this] {
        m_pages->setCurrentWidget(m_dataPage);
        m_dataPage->showFirstProblem();
    });
    connect(&m_export, &ReportExport::exported, this, [this](const QString& path) {
        m_exportedPath = path;
        m_notice->display(Notice::Level::Information,
                          tr("The report is saved as %1.").arg(QDir::toNativeSeparators(path)), tr("Open It"));
    });
    connect(m_notice, &Notice::actionChosen, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(m_exportedPath)); });
}

void MainWindow::refresh()
{
    const OpenDataset* open = m_project.current();
    m_stack->setCurrentIndex(open ? 1 : 0);
    setWindowTitle(open ? tr("%1 – Plateau").arg(toQString(open->dataset.name).replace("[*]", "[*][*]"))
                        : tr("Plateau"));
    m_status->setText(m_analysis.series() ? Wording::summary(*m_analysis.series()) : QString());
    for (QAction* action : m_datasetActions)
        action->setEnabled(open != nullptr);
    m_exportAction->setEnabled(m_analysis.isComplete());
}

void MainWindow::chooseFiles()
{
    auto* dialog =
        new QFileDialog(this, tr("Open Failure Data"), {}, tr("Tables (*.csv *.tsv *.txt *.dat);;All files (*)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFiles);
    connect(dialog, &QFileDialog::filesSelected, this, &MainWindow::openFiles);
    dialog->open();
}

void MainWindow::newTable(SeriesKind kind)
{
    Dataset dataset;
    dataset.name = tr("New table").toStdString();
    dataset.layout.columns = {{{}, ColumnRole::Time}};
    if (kind == SeriesKind::Counts)
        dataset.layout.columns.push_back({{}, ColumnRole::Count});
    for (int row = 0; row < 20; ++row)
        dataset.table.append({});
    SeriesReading reading = readSeries(dataset);
    m_project.add(std::move(dataset), std::move(reading));
    m_pages->setCurrentWidget(m_dataPage);
    m_dataPage->editor()->goTo(0, 0);
}

void MainWindow::paste()
{
    m_notice->clear();
    if (m_dataPage->isVisible())
        m_dataPage->editor()->paste();
    else
        m_opener.openText(QApplication::clipboard()->text());
}

void MainWindow::exportReport()
{
    const OpenDataset& open = *m_project.current();
    const report::Document document =
        Report(open.dataset, open.reading, m_analysis.fits(), m_analysis.whatIf()).compose();
    askWhereToSave(this, tr("Export PDF"), toQString(open.dataset.name), {{tr("PDF document"), "pdf"}},
                   [this, document](const QString& path) {
                       m_notice->clear();
                       m_export.start(document, path);
                   });
}

void MainWindow::showError(const QString& message)
{
    // Several files in one drop may each be refused.
    QStringList lines = m_notice->level() == Notice::Level::Error ? m_notice->text().split('\n') : QStringList();
    lines.removeAll(message);
    lines += message;
    m_notice->display(Notice::Level::Error, lines.last(std::min<qsizetype>(lines.size(), 5)).join('\n'));
}

} // namespace plateau
