#include "widgets/pages/data_page.h"

#include "core/io/translation.h"
#include "widgets/charts/chart_view.h"
#include "widgets/charts/fit_charts.h"
#include "widgets/editor/dataset_editor.h"
#include "widgets/editor/layout_form.h"
#include "widgets/labels.h"
#include "widgets/notice.h"
#include "widgets/wording.h"

#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

DataPage::DataPage(Project& project, TaskQueue& queue, QWidget* parent)
    : QWidget(parent),
      m_project(project),
      m_editor(new DatasetEditor(project)),
      m_notice(new Notice),
      m_summary((new PlainLabel)->emphasised(1.2)),
      m_provenance((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_charts{new ChartView(queue), new ChartView(queue)}
{
    m_notice->setObjectName("dataNotice");
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeEditorPane());
    splitter->addWidget(makePlotPane());
    splitter->setSizes({4000, 5000});

    // The notice is at the foot, so that rows do not jump under the hand when a cell turns invalid.
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(splitter, 1);
    layout->addWidget(m_notice);

    connect(&project, &Project::readingChanged, this, &DataPage::refresh);
    connect(m_notice, &Notice::actionChosen, this, &DataPage::showFirstProblem);
    connect(m_editor, &DatasetEditor::refused, this, &DataPage::failed);
}

void DataPage::showFirstProblem()
{
    if (const std::vector<CellProblem>& problems = m_project.current()->reading.problems; !problems.empty())
        m_editor->goTo(problems.front().row, problems.front().column);
}

QWidget* DataPage::makeEditorPane()
{
    auto* tools = new QHBoxLayout;
    for (QAction* action : m_editor->rowActions()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(true);
        tools->addWidget(button);
    }
    tools->addStretch();

    auto* pane = new QWidget;
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(gridStep, gridStep, gridStep / 2, gridStep);
    layout->setSpacing(gridStep);
    layout->addLayout(tools);
    layout->addWidget(m_editor, 1);
    layout->addWidget(new LayoutForm(m_project));
    return pane;
}

QWidget* DataPage::makePlotPane()
{
    auto* pane = new QWidget;
    pane->setBackgroundRole(QPalette::Base);
    pane->setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(pane);
    layout->setContentsMargins(2 * gridStep, 2 * gridStep, 2 * gridStep, gridStep);
    layout->setSpacing(gridStep);
    layout->addWidget(m_summary);
    layout->addWidget(m_provenance);
    for (ChartView* chart : m_charts) {
        layout->addWidget(chart, 1);
        connect(chart, &ChartView::saveFailed, this, &DataPage::failed);
    }
    return pane;
}

void DataPage::refresh()
{
    const OpenDataset* open = m_project.current();
    if (!open)
        return;
    refreshNotice(*open);
    const QString provenance =
        (translated(open->dataset.credit) + ' ' + Wording::leftOut(open->dataset.leftOut)).trimmed();
    m_provenance->setText(provenance);
    m_provenance->setVisible(!provenance.isEmpty());

    const Series* series = open->reading.series.get();
    m_summary->setText(series ? Wording::summary(*series) : tr("The table cannot be read yet"));
    const std::array kinds{ChartKind::Failures, ChartKind::Intensity};
    const std::array titles{tr("Failures so far"), tr("Failures %1").arg(Wording::perUnit(open->dataset.layout.unit))};
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        ChartSpec spec;
        if (series)
            spec = FitCharts(*series, {}, {}, {0, series->end}).overlay(kinds.at(i));
        else
            spec.placeholder = tr("Drawn as soon as the table is valid");
        if (series && spec.traces.front().stroke == Stroke::Dots)
            spec.traces.insert(spec.traces.begin(), {nullptr, Stroke::Thin, spec.traces.front().points});
        spec.title = titles.at(i);
        m_charts.at(i)->setSpec(std::move(spec));
    }
}

void DataPage::refreshNotice(const OpenDataset& open)
{
    const SeriesReading& reading = open.reading;
    if (!reading.problems.empty()) {
        const CellProblem& first = reading.problems.front();
        QString text =
            tr("Row %1, “%2”: %3")
                .arg(QString::number(first.row + 1), m_editor->columnName(first.column), translated(first.reason));
        if (reading.problems.size() > 1)
            text += ' ' + tr("%n more cell(s) are marked.", nullptr, static_cast<int>(reading.problems.size() - 1));
        m_notice->display(Notice::Level::Error, text, tr("Go to the Cell"));
    } else if (reading.shortage) {
        m_notice->display(Notice::Level::Information, translated(*reading.shortage));
    } else {
        m_notice->display(Notice::Level::Warning, Wording::sentences(allWarnings(open.dataset, reading)));
    }
}

} // namespace plateau
