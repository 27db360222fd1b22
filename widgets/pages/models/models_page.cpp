#include "widgets/pages/models/models_page.h"

#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"
#include "widgets/charts/phase_editor.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/what_if_bar.h"
#include "widgets/pages/models/chart_grid.h"
#include "widgets/pages/models/model_sheet.h"
#include "widgets/pages/models/results_pane.h"
#include "widgets/pages/models/window_button.h"

#include <QButtonGroup>
#include <QComboBox>
#include <QMenu>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace plateau {

namespace {

QString settingOf(ChartKind kind)
{
    return "layout/chart" + QString::number(static_cast<int>(kind));
}

std::vector<ChartKind> storedKinds()
{
    std::vector<ChartKind> kinds = ChartKinds::all();
    std::erase_if(kinds, [](ChartKind kind) {
        return !QSettings().value(settingOf(kind), std::ranges::count(ChartKinds::standard(), kind) > 0).toBool();
    });
    return kinds;
}

} // namespace

ModelsPage::ModelsPage(const PageContext& context)
    : m_project(context.workspace.project),
      m_analysis(context.workspace.analysis),
      m_forecaster(context.workspace.forecaster),
      m_finder(context.workspace.finder),
      m_notice(new Notice),
      m_rejectionNotice(new Notice),
      m_grid(new ChartGrid(context.workspace.project, context.workspace.analysis, context.queue)),
      m_sheet(new ModelSheet(context.workspace.project, context.workspace.analysis, context.queue)),
      m_results(new ResultsPane(context.workspace.analysis)),
      m_method(new QComboBox),
      m_faultsLeft((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped()),
      m_views(new QStackedWidget),
      m_body(new QStackedWidget),
      m_emptyText(new PlainLabel({}, PlainLabel::Tone::Muted))
{
    m_notice->setObjectName("modelsNotice");
    m_rejectionNotice->setObjectName("rejectionNotice");
    m_views->addWidget(m_grid);
    m_views->addWidget(m_sheet);
    m_emptyText->setAlignment(Qt::AlignCenter);

    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(makeToolBar(context.reportActions));
    layout->addWidget(m_notice);
    layout->addWidget(m_rejectionNotice);
    m_faultsLeft->setObjectName("faultsLeft");
    m_faultsLeft->setContentsMargins(gridStep, gridStep / 4, gridStep, gridStep / 2);
    layout->addWidget(m_faultsLeft);
    layout->addWidget(m_body, 1);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setObjectName("modelsSplit");
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(m_views);
    splitter->addWidget(makeResultsPane());
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1, m_results->heightFor(5) + 5 * gridStep});
    m_body->addWidget(splitter);
    m_body->addWidget(m_emptyText);

    m_refreshTimer.setSingleShot(true);
    m_refreshTimer.setInterval(60);
    connect(&m_refreshTimer, &QTimer::timeout, this, &ModelsPage::refresh);
    connect(&context.workspace.analysis, &Analysis::fitsChanged, this, &ModelsPage::followFits);
    connect(&m_forecaster, &Forecaster::forecastChanged, this, &ModelsPage::refreshFaultsLeft);
    connect(&m_finder, &ModelFinder::stateChanged, this, &ModelsPage::refreshRejectionNotice);
    connect(m_results, &ResultsPane::modelChosen, this, &ModelsPage::choose);
    connect(m_results, &ResultsPane::modelActivated, m_oneModel, &QToolButton::click);
}

void ModelsPage::choose(const Model* model)
{
    m_sheet->choose(model);
    m_grid->reveal(model);
}

void ModelsPage::showOverlay(const std::vector<ChartKind>& kinds, const QStringList& columns)
{
    showKinds(kinds);
    m_overlay->click();
    m_results->showColumns(columns);
    const auto rows = static_cast<int>(m_analysis.ticked().size());
    findChild<QSplitter*>("modelsSplit")->setSizes({1, m_results->heightFor(rows) + 6 * gridStep});
}

void ModelsPage::restoreChoiceOfCharts()
{
    showKinds(storedKinds());
    m_results->showColumns({});
}

void ModelsPage::showKinds(const std::vector<ChartKind>& kinds)
{
    for (const ChartKind kind : ChartKinds::all())
        m_chartsMenu->findChild<QAction*>(settingOf(kind))->setChecked(std::ranges::count(kinds, kind) > 0);
    m_grid->setKinds(kinds);
}

QLayout* ModelsPage::makeToolBar(const QList<QAction*>& reportActions)
{
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    bar->setSpacing(0);

    auto* arrangements = new QButtonGroup(this);
    const auto addView = [&](const char* name, const QString& text, std::optional<Arrangement> arrangement) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setCheckable(true);
        arrangements->addButton(button);
        bar->addWidget(button);
        connect(button, &QToolButton::clicked, this, [this, arrangement] {
            m_views->setCurrentWidget(arrangement ? static_cast<QWidget*>(m_grid) : m_sheet);
            if (arrangement)
                m_grid->setArrangement(*arrangement);
        });
        return button;
    };
    addView("sideBySide", tr("&Side by side"), Arrangement::SideBySide)->setChecked(true);
    m_overlay = addView("overlay", tr("&Overlay"), Arrangement::Overlay);
    m_oneModel = addView("oneModel", tr("O&ne model"), std::nullopt);

    m_method->setObjectName("method");
    m_method->addItems({Wording::name(FitMethod::MaximumLikelihood), Wording::name(FitMethod::LeastSquares)});
    m_method->setToolTip(
        Wording::toolTip(tr("Maximum likelihood weighs each failure once, and is the usual choice. Least squares "
                            "follows the running total, as many papers do.")));
    connect(m_method, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_analysis.setMethod(static_cast<FitMethod>(index)); });
    auto* methodLabel = new PlainLabel(tr("F&it by"));
    methodLabel->setBuddy(m_method);

    bar->addSpacing(2 * gridStep);
    bar->addWidget(methodLabel);
    bar->addSpacing(gridStep);
    bar->addWidget(m_method);
    bar->addSpacing(gridStep);
    bar->addWidget(new WindowButton(m_project));
    bar->addSpacing(gridStep);
    bar->addWidget(makePhasesButton());
    bar->addSpacing(gridStep);
    bar->addWidget(makeChartsButton());
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(gridStep);
    addButtons(buttons, reportActions);
    bar->addLayout(buttons, 1);
    return bar;
}

QWidget* ModelsPage::makePhasesButton()
{
    // The charts of every page find it in the window.
    auto* editor = new PhaseEditor(m_project, this);
    auto* button = new QToolButton;
    button->setObjectName("codeDrops");
    button->setText(tr("Code drops…"));
    button->setToolTip(Wording::toolTip(tr("Mark where new code came in, or have that found.")));
    button->setEnabled(false);
    connect(button, &QToolButton::clicked, editor, &PhaseEditor::openDialog);
    connect(&m_analysis, &Analysis::seriesChanged, button,
            [this, button] { button->setEnabled(m_analysis.series() != nullptr); });
    return button;
}

QWidget* ModelsPage::makeChartsButton()
{
    QMenu* menu = m_chartsMenu = new QMenu(this);
    menu->setObjectName("chartKinds");
    menu->setToolTipsVisible(true);
    for (const ChartKind kind : ChartKinds::all()) {
        QAction* action = menu->addAction(ChartKinds::name(kind));
        action->setObjectName(settingOf(kind));
        action->setToolTip(Wording::toolTip(ChartKinds::meaning(kind)));
        action->setCheckable(true);
        action->setChecked(std::ranges::count(storedKinds(), kind) > 0);
        connect(action, &QAction::triggered, this,
                [kind](bool isShown) { QSettings().setValue(settingOf(kind), isShown); });
    }
    connect(menu, &QMenu::triggered, this, &ModelsPage::followChartsMenu);
    followChartsMenu();

    menu->addSeparator();
    QAction* logTime = menu->addAction(tr("Logarithmic Time Axes"));
    QAction* logValues = menu->addAction(tr("Logarithmic Vertical Axes"));
    logTime->setObjectName("logTimeAxes");
    logValues->setObjectName("logVerticalAxes");
    for (QAction* action : {logTime, logValues}) {
        action->setCheckable(true);
        connect(action, &QAction::toggled, this, [this, logTime, logValues] {
            m_grid->setLogAxes({logTime->isChecked(), logValues->isChecked()});
        });
    }
    return makeMenuButton(tr("&Charts"), menu);
}

void ModelsPage::followChartsMenu()
{
    std::vector<ChartKind> kinds = ChartKinds::all();
    std::erase_if(kinds,
                  [this](ChartKind kind) { return !m_chartsMenu->findChild<QAction*>(settingOf(kind))->isChecked(); });
    m_grid->setKinds(std::move(kinds));
}

QWidget* ModelsPage::makeResultsPane()
{
    auto* pane = new QWidget;
    QVBoxLayout* layout = makeTightColumn(pane);
    layout->addWidget(new WhatIfBar(m_analysis));
    layout->addWidget(m_results, 1);
    return pane;
}

void ModelsPage::followFits()
{
    if (!m_analysis.isFitting())
        refresh();
    else if (!m_refreshTimer.isActive())
        m_refreshTimer.start();
}

void ModelsPage::refresh()
{
    m_refreshTimer.stop();
    m_method->setCurrentIndex(static_cast<int>(m_analysis.options().method));
    const bool hasCharts = m_analysis.series() && !m_analysis.ticked().empty();
    m_emptyText->setText(m_analysis.series() ? tr("Tick a model on the left to see its charts.")
                                             : tr("The models are fitted as soon as the table is valid."));
    m_body->setCurrentIndex(hasCharts ? 0 : 1);
    refreshNotice();
    refreshRejectionNotice();
    refreshFaultsLeft();
    m_grid->refresh();
    m_sheet->refresh();
    m_results->refresh();
}

void ModelsPage::refreshNotice()
{
    if (m_analysis.isCancelled())
        m_notice->display(Notice::Level::Information, tr("Fitting was cancelled, so some results are missing."),
                          {tr("Fit the Rest"), [this] { m_analysis.resume(); }});
    else
        DataNotice::display(*m_notice, m_project, [this] { emit dataRequested(); });
}

void ModelsPage::refreshRejectionNotice()
{
    const std::vector<ModelFit> fits = m_analysis.fits();
    const QString outcome = m_finder.result() ? FitWording::searchOutcome(*m_finder.result()) : QString();
    if (!outcome.isEmpty())
        m_rejectionNotice->display(Notice::Level::Warning, outcome);
    else if (m_analysis.isComplete() && FitWording::areAllRejected(fits))
        m_rejectionNotice->display(Notice::Level::Warning, FitWording::rejections(fits),
                                   {tr("Find Models That Fit"), [this] { m_finder.start(); }});
    else
        m_rejectionNotice->clear();
}

void ModelsPage::refreshFaultsLeft()
{
    // The line keeps its room while the tests run, so that the charts below it do not jump.
    const bool isReady = m_analysis.series() && m_analysis.isComplete();
    m_faultsLeft->setText(
        isReady ? FitWording::besideOverview(m_analysis.fits(), m_forecaster.forecast(), *m_analysis.series())
                : QString());
}

} // namespace plateau
