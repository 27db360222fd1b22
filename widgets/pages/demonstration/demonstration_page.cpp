#include "widgets/pages/demonstration/demonstration_page.h"

#include "core/data/base/number.h"
#include "core/io/layouts/tagging.h"
#include "core/io/translation.h"
#include "core/presentation/charts/data_charts.h"
#include "core/presentation/charts/demonstration_chart.h"
#include "core/presentation/wording/demonstration_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/data_notice.h"
#include "widgets/controls/notice.h"
#include "widgets/controls/page_parts.h"
#include "widgets/controls/tile_view.h"
#include "widgets/pages/demonstration/demonstration_form.h"

#include <QVBoxLayout>

namespace plateau {
namespace {

/// A table in which the failures can be typed, if any come.
Imported emptyTestLog(const QString& name)
{
    constexpr int blankRows = 20;
    Dataset dataset;
    dataset.name = name.toStdString();
    dataset.layout.columns = {{{}, ColumnRole::Time}};
    for (int row = 0; row < blankRows; ++row)
        dataset.table.append({});
    return {dataset, readDataset(dataset)};
}

bool hasOnlyCounts(const Document& document)
{
    return document.dataset.layout.kind() == TableKind::Periods;
}

/// A round time; or the end of a period, where its failures cannot be split.
double startNear(double time, const Document& document)
{
    const Series& series = *document.anySeries();
    if (hasOnlyCounts(document)) {
        const double end = std::ranges::min(series.times, {}, [time](double each) { return std::abs(each - time); });
        return time < std::abs(end - time) ? 0 : end;
    }
    const double step = timeStep(series, series.end);
    return std::min(std::round(time / step) * step, series.end);
}

} // namespace

DemonstrationPage::DemonstrationPage(const PageContext& context)
    : m_project(context.workspace.project),
      m_notice(new Notice),
      m_form(new DemonstrationForm([this](const DemonstrationSettings& edited,
                                          const QString& label) { commit(edited, label, Project::Undo::EachTime); },
                                   [this] { return series(); }, [this] { return exampleObjective(); })),
      m_verdict(makeVerdictLabel("demonstrationVerdict", 1.2)),
      m_tileRow(new QWidget),
      m_chart(new ChartView(context.queue)),
      m_history(new ChartView(context.queue)),
      m_assumptions((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    m_notice->setObjectName("demonstrationNotice");
    QHBoxLayout* tools = makeToolRow();
    tools->addWidget(new PlainLabel(tr("Does a frozen build meet its objective?")));
    addButtons(tools, context.reportActions);
    auto* body = new QHBoxLayout;
    body->addWidget(m_form);
    body->addWidget(makeSheet(), 1);
    QVBoxLayout* layout = makeTightColumn(this);
    layout->addLayout(tools);
    layout->addWidget(m_notice);
    layout->addLayout(body, 1);

    connect(m_history, &ChartView::markerDragged, this, &DemonstrationPage::dragStartTo);
    for (const auto signal : {&Project::edited, &Project::readingChanged, &Project::listChanged})
        connect(&m_project, signal, this, &DemonstrationPage::refresh);
}

void DemonstrationPage::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

QWidget* DemonstrationPage::makeSheet()
{
    auto* tiles = new QHBoxLayout(m_tileRow);
    tiles->setContentsMargins({});
    for (TileView*& tile : m_tiles) {
        tile = new TileView;
        tiles->addWidget(tile, 1);
    }
    m_chart->setObjectName("demonstrationChart");
    m_chart->setMeaning(tr("The first line that the failures cross decides."));
    m_history->setObjectName("demonstrationHistory");
    m_history->setMeaning(tr("Drag the vertical line to move the start."));
    m_history->setMarkerMovable(true);
    auto* charts = new QHBoxLayout;
    charts->addWidget(m_chart, 3);
    charts->addWidget(m_history, 2);

    auto* sheet = new QWidget;
    paintAsSheet(sheet);
    auto* column = new QVBoxLayout(sheet);
    column->setContentsMargins(2 * gridStep, gridStep + 4, 2 * gridStep, gridStep);
    column->setSpacing(gridStep);
    column->addWidget(m_verdict);
    column->addWidget(m_tileRow);
    column->addLayout(charts, 1);
    column->addWidget(m_assumptions);
    return sheet;
}

const Series* DemonstrationPage::series() const
{
    return m_project.current() ? m_project.current()->anySeries() : nullptr;
}

DemonstrationSettings DemonstrationPage::settings() const
{
    return m_project.current() ? demonstrationSettingsIn(*m_project.current()) : DemonstrationSettings();
}

double DemonstrationPage::exampleObjective() const
{
    const Document* document = m_project.current();
    const double example = document && document->reading.series ? document->intensityTarget() : 0.1;
    return std::clamp(example, smallestTime, largestTime);
}

void DemonstrationPage::commit(const DemonstrationSettings& edited, const QString& label, Project::Undo undo)
{
    if (const std::optional<SettingOutOfRange> objection = objectionTo(edited)) {
        refresh();
        m_notice->display(Notice::Level::Error, translated(objection->reason));
        return;
    }
    if (edited == settings())
        return;
    const auto change = [this, edited](Choices& choices) {
        choices = onAxisOfAnySeries(std::move(choices), *m_project.current());
        choices.demonstration = edited;
    };
    if (m_project.current()) {
        m_project.choose(label, change, undo);
        return;
    }
    // Choices belong to a data set.
    m_project.undoStack()->beginMacro(label);
    m_project.add(emptyTestLog(title()));
    m_project.choose(label, change);
    m_project.undoStack()->endMacro();
}

void DemonstrationPage::dragStartTo(double time)
{
    if (!series())
        return;
    const double start = startNear(time, *m_project.current());
    DemonstrationSettings edited = settings();
    edited.start = start > 0 ? std::optional(start) : std::nullopt;
    commit(edited, tr("Move the Start"), Project::Undo::AsOneRun);
}

void DemonstrationPage::refresh()
{
    if (!isVisible())
        return;
    const DemonstrationSettings own = settings();
    DemonstrationSettings shown = own;
    shown.objective = own.objective.value_or(exampleObjective());
    DemonstrationFindings findings = DemonstrationFindings::of(m_project.current(), shown);
    // An example gives no decision.
    if (!own.objective)
        findings.test.reset();
    const DemonstrationWording wording(findings);

    m_form->present(own, findings.unit);
    if (!own.objective)
        m_verdict->setText(
            tr("Tick the objective, and type in your own, to get a decision. The chart shows an example."));
    else if (findings.test || series())
        m_verdict->setText(wording.sentences());
    else
        m_verdict->setText(ReadinessWording::joined(
            {wording.sentences(), tr("Enter the time tested without a failure, or the failures on the Data page.")}));
    m_tileRow->setVisible(own.objective.has_value());
    const std::vector<Tile> tiles = wording.tiles();
    for (std::size_t i = 0; i < tiles.size(); ++i)
        m_tiles.at(i)->present(tiles[i]);
    m_chart->setSpec(DemonstrationChart::of(findings));
    m_assumptions->setText(wording.assumptions());
    refreshHistory(own);
    refreshNotice(wording.warnings());
}

void DemonstrationPage::refreshHistory(const DemonstrationSettings& shown)
{
    const std::shared_ptr<const Series> all = m_project.current() ? m_project.current()->reading.series : nullptr;
    m_history->setVisible(all && !shown.timeWithoutFailure);
    if (!all)
        return;
    if (all != m_seriesInHistory.lock())
        m_history->setSpec(DataCharts::of(all.get(), DataChart::Failures));
    m_seriesInHistory = all;
    m_history->setLeastStep(hasOnlyCounts(*m_project.current()) ? usualPeriod(*all) : timeStep(*all, all->end));
    m_history->setMarker(ChartMarker{std::min(shown.start.value_or(0), all->end), {}});
}

void DemonstrationPage::refreshNotice(QStringList warnings)
{
    const Document* document = m_project.current();
    if (document && !document->reading.problems.empty()) {
        DataNotice::display(*m_notice, m_project, [this] { emit dataRequested(); });
        return;
    }
    for (const Text& warning : document ? warningsOnBacklog(*document) : std::vector<Text>())
        warnings += translated(warning);
    m_notice->display(Notice::Level::Warning, ReadinessWording::joined(warnings));
}

} // namespace plateau
