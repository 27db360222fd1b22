#include "widgets/pages/data/data_page.h"

#include "core/io/translation.h"
#include "core/presentation/charts/data_charts.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/dataset_editor.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/pages/data/error_list.h"
#include "widgets/pages/data/filter_form.h"
#include "widgets/pages/data/meanings_form.h"
#include "widgets/pages/data/time_form.h"

#include <QPlainTextEdit>
#include <QSplitter>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

DataPage::DataPage(const PageContext& context)
    : m_project(context.workspace.project),
      m_editor(new DatasetEditor(context.workspace.project)),
      m_notice(new Notice),
      m_summary((new PlainLabel)->emphasised(1.1)->wrapped()),
      m_provenance((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_notes(new QPlainTextEdit),
      m_charts{new ChartView(context.queue), new ChartView(context.queue), new ChartView(context.queue),
               new ChartView(context.queue)}
{
    m_notice->setObjectName("dataNotice");
    auto* side = new QWidget;
    auto* sideLayout = new QVBoxLayout(side);
    sideLayout->setContentsMargins({});
    sideLayout->setSpacing(gridStep);
    sideLayout->addWidget(makePlots(), 1);
    sideLayout->addWidget(makeChoices());
    auto* splitter = new QSplitter;
    splitter->setObjectName("dataSplit");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_editor);
    splitter->addWidget(side);
    splitter->setSizes({5200, 4800});

    // The notice is at the foot, so that rows do not jump under the hand when a cell turns invalid.
    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(context.fileActions));
    layout->addWidget(splitter, 1);
    layout->addWidget(m_notice);

    connect(&context.workspace.project, &Project::readingChanged, this, &DataPage::refresh);
    connect(m_editor, &DatasetEditor::refused, this, &DataPage::failed);
}

void DataPage::showFirstProblem()
{
    if (const std::vector<CellProblem>& problems = m_project.current()->reading.problems; !problems.empty())
        m_editor->goTo(problems.front().row, problems.front().column);
}

QLayout* DataPage::makeToolBar(const QList<QAction*>& fileActions)
{
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    bar->setSpacing(gridStep / 2);
    const auto addButtons = [bar](const QList<QAction*>& actions) {
        for (QAction* action : actions) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
            connect(action, &QAction::visibleChanged, button,
                    [action, button] { button->setVisible(action->isVisible()); });
            bar->addWidget(button);
        }
    };
    addButtons(m_editor->rowActions());
    bar->addWidget(m_editor->makeTools(), 1);
    addButtons(fileActions);
    return bar;
}

QWidget* DataPage::makePlots()
{
    auto* pane = new QWidget;
    paintAsSheet(pane);
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(gridStep, gridStep, gridStep, gridStep / 2);
    layout->setSpacing(gridStep / 2);
    for (PlainLabel* label : {m_summary, m_provenance}) {
        label->setIndent(gridStep / 2);
        layout->addWidget(label);
    }
    auto* grid = new QGridLayout;
    layout->addLayout(grid, 1);
    for (int i = 0; i < std::ssize(m_charts); ++i) {
        ChartView* chart = m_charts.at(i);
        chart->setMinimumHeight(12 * gridStep);
        chart->setMeaning(DataCharts::meaning(allDataCharts.at(i)));
        grid->addWidget(chart, i / 2, i % 2);
    }
    return pane;
}

QWidget* DataPage::makeChoices()
{
    auto* time = new TimeForm(m_project);
    connect(time, &TimeForm::refused, this, &DataPage::failed);
    m_notes->setObjectName("notes");
    m_notes->setPlaceholderText(tr("Saved with the project, and printed in the report."));
    m_notes->setTabChangesFocus(true);
    m_notes->setFrameShape(QFrame::NoFrame);
    m_notes->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    connect(m_notes, &QPlainTextEdit::textChanged, this, [this] { m_project.setNotes(m_notes->toPlainText()); });
    const auto showNotes = [this] {
        const QSignalBlocker blocker(m_notes);
        const QString notes = m_project.current() ? toQString(m_project.current()->choices().notes) : QString();
        if (notes != m_notes->toPlainText())
            m_notes->setPlainText(notes);
    };
    connect(&m_project, &Project::tableReset, m_notes, showNotes);
    connect(&m_project, &Project::edited, m_notes, showNotes);

    auto* tabs = new QTabWidget;
    tabs->setObjectName("dataChoices");
    tabs->setDocumentMode(true);
    tabs->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    tabs->addTab(time, tr("Time"));
    tabs->addTab(new FilterForm(m_project), tr("Filters"));
    tabs->addTab(m_notes, tr("Notes"));
    const int meanings = tabs->addTab(new MeaningsForm(m_project), tr("Meanings"));
    connect(&m_project, &Project::readingChanged, tabs, [this, tabs, meanings] {
        const Document* document = m_project.current();
        if (document && !document->reading.isPending
            && tabs->isTabVisible(meanings) != (document->reading.bugs != nullptr))
            tabs->setTabVisible(meanings, document->reading.bugs != nullptr);
    });
    const int errors = tabs->addTab(new ErrorList(m_project), tr("Errors"));
    connect(&m_project, &Project::tableReset, tabs, [this, tabs, errors] {
        const bool isLog = m_project.current() && hasLogMessages(m_project.current()->dataset.layout);
        if (tabs->isTabVisible(errors) != isLog)
            tabs->setTabVisible(errors, isLog);
    });
    return tabs;
}

void DataPage::refresh()
{
    const Document* document = m_project.current();
    if (!document)
        return;
    refreshNotice(*document);
    const Series* series = document->reading.series.get();
    const QStringList provenance{series ? DataWording::asSentence(DataWording::trend(*series)) : QString(),
                                 DataWording::leftOut(allLeftOut(document->dataset, document->reading)),
                                 translated(document->dataset.origin.credit)};
    m_provenance->setText(provenance.join(' ').simplified());
    m_summary->setText(series ? DataWording::summary(*series) : tr("The table cannot be analysed yet"));
    for (std::size_t i = 0; i < m_charts.size(); ++i)
        m_charts.at(i)->setSpec(DataCharts::of(series, allDataCharts.at(i)));
}

void DataPage::refreshNotice(const Document& document)
{
    const SeriesReading& reading = document.reading;
    if (!reading.problems.empty()) {
        const CellProblem& first = reading.problems.front();
        QString text =
            tr("Row %1, “%2”: %3")
                .arg(QString::number(first.row + 1), m_editor->columnName(first.column), translated(first.reason));
        if (reading.problems.size() > 1)
            text += ' ' + tr("%n more cell(s) are marked.", nullptr, static_cast<int>(reading.problems.size() - 1));
        m_notice->display(Notice::Level::Error, text, {tr("Go to the Cell"), [this] { showFirstProblem(); }});
    } else if (reading.insufficientData) {
        m_notice->display(Notice::Level::Information, translated(*reading.insufficientData));
    } else {
        m_notice->display(Notice::Level::Warning, Wording::sentences(allWarnings(document.dataset, reading)),
                          DataNotice::remedy(m_project));
    }
}

} // namespace plateau
