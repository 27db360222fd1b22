#include "widgets/pages/models/chart_grid.h"

#include "core/presentation/charts/fit_charts.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/labels.h"
#include "widgets/pages/models/model_caption.h"

#include <QGridLayout>

#include <cmath>

namespace plateau {
namespace {

/// Deletes the widgets whose key fails the test.
template <typename Map, typename Test>
void keepOnly(Map& widgets, Test isWanted)
{
    for (auto entry = widgets.begin(); entry != widgets.end();) {
        if (isWanted(entry->first)) {
            ++entry;
        } else {
            delete entry->second;
            entry = widgets.erase(entry);
        }
    }
}

} // namespace

ChartGrid::ChartGrid(const Project& project, Analysis& analysis, TaskQueue& queue, QWidget* parent)
    : QScrollArea(parent),
      m_project(project),
      m_analysis(analysis),
      m_queue(queue)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    setWidget(new QWidget);
    connect(&analysis, &Analysis::whatIfChanged, this, &ChartGrid::followWhatIf);
    connect(&analysis, &Analysis::seriesChanged, this, [this] { m_zoom.reset(); });
}

void ChartGrid::setArrangement(Arrangement arrangement)
{
    m_arrangement = arrangement;
    m_arrangedFor.reset();
    refresh();
}

void ChartGrid::setKinds(std::vector<ChartKind> kinds)
{
    m_kinds = std::move(kinds);
    m_arrangedFor.reset();
    refresh();
}

void ChartGrid::refresh()
{
    if (!m_analysis.series())
        return;
    if (m_arrangedFor != m_analysis.ticked())
        arrange();
    for (const auto& entry : m_captions)
        entry.second->present(m_analysis.fit(entry.first).get(), m_analysis.isFitting());
    const FitCharts charts = describe();
    for (const ChartKind kind : m_kinds)
        updateSpecs(kind, charts);
    updateMarkers(charts);
    m_mission = m_analysis.whatIf().mission;
    m_horizon = m_analysis.horizon();
}

void ChartGrid::reveal(const Model* model)
{
    if (m_captions.contains(model))
        ensureWidgetVisible(m_captions.at(model), 0, gridStep);
}

ChartView* ChartGrid::chart(const Model* model, ChartKind kind) const
{
    const auto found = m_charts.find({model, kind});
    return found == m_charts.end() ? nullptr : found->second;
}

FitCharts ChartGrid::describe() const
{
    return {*m_analysis.series(), m_analysis.fits(), m_analysis.whatIf(),
            m_zoom.value_or(Range{0, m_analysis.horizon()}), m_project.current()->choices().window};
}

void ChartGrid::arrange()
{
    const bool isOverlay = m_arrangement == Arrangement::Overlay;
    const auto hasRow = [&](const Model* model) {
        return model ? !isOverlay && m_analysis.isTicked(model) : isOverlay;
    };
    keepOnly(m_captions, hasRow);
    keepOnly(m_charts,
             [&](const Place& place) { return hasRow(place.first) && std::ranges::count(m_kinds, place.second) > 0; });
    delete std::exchange(m_legend, nullptr);
    delete widget()->layout();

    auto* grid = new QGridLayout(widget());
    grid->setContentsMargins(gridStep, gridStep, gridStep, gridStep);
    grid->setSpacing(gridStep);
    QWidget* previous = this;
    const auto place = [&](const Model* model, int kind, int row, int column) {
        ChartView* view = ensureChart(model, m_kinds[kind]);
        grid->addWidget(view, row, column);
        grid->setColumnStretch(column, 1);
        grid->setRowStretch(row, 1);
        setTabOrder(std::exchange(previous, view), view);
    };
    const auto kinds = static_cast<int>(m_kinds.size());
    if (isOverlay) {
        const int overlayColumns = kinds > 5 ? 4 : 3;
        for (int i = 0; i < kinds; ++i)
            place(nullptr, i, i / overlayColumns, i % overlayColumns);
        m_legend = makeLegend();
        grid->addWidget(m_legend, kinds / overlayColumns, kinds % overlayColumns);
    } else {
        int row = 0;
        for (const Model* model : m_analysis.ticked()) {
            if (!m_captions.contains(model))
                m_captions[model] = new ModelCaption(model);
            grid->addWidget(m_captions[model], row, 0);
            for (int i = 0; i < kinds; ++i)
                place(model, i, row, i + 1);
            ++row;
        }
    }
    m_arrangedFor = m_analysis.ticked();
}

QWidget* ChartGrid::makeLegend() const
{
    auto* legend = new QWidget;
    auto* layout = new QGridLayout(legend);
    layout->setContentsMargins(2 * gridStep, 0, 0, 0);
    layout->setSpacing(gridStep / 4);
    std::vector<const Model*> models = m_analysis.ticked();
    models.insert(models.begin(), nullptr);
    const int rows =
        std::ssize(models) > 10 ? static_cast<int>(models.size() + 1) / 2 : static_cast<int>(models.size());
    for (int i = 0; i < std::ssize(models); ++i)
        layout->addWidget(new ModelName(models[i]), 1 + i % rows, i / rows);
    layout->setRowStretch(0, 1);
    layout->setRowStretch(rows + 1, 1);
    return legend;
}

ChartView* ChartGrid::ensureChart(const Model* model, ChartKind kind)
{
    ChartView*& view = m_charts[{model, kind}];
    if (view)
        return view;
    view = new ChartView(m_queue);
    view->setMeaning(ChartKinds::meaning(kind));
    if (model)
        view->setMaximumHeight(32 * gridStep);
    else
        view->setMinimumSize(32 * gridStep, 22 * gridStep);
    // The chart by mission marks the mission; its axis follows that mark, so there is nothing firm to drag on.
    view->setMarkerMovable(ChartKinds::isOverTime(kind));
    connect(view, &ChartView::markerDragged, this,
            [this, view](double time) { m_analysis.dragReleaseTo(time, view->spec().x.range.span()); });
    connect(view, &ChartView::zoomed, this, [this](const Range& range) {
        m_zoom = range.span() < m_analysis.horizon() ? std::optional(range) : std::nullopt;
        refresh();
    });
    return view;
}

void ChartGrid::updateSpecs(ChartKind kind, const FitCharts& charts)
{
    const ChartSpec overlay = charts.overlay(kind);
    const auto present = [&](const Model* model, ChartSpec spec) {
        if (ChartView* view = chart(model, kind)) {
            view->setSpec(std::move(spec));
            view->setZoomLimits(ChartKinds::isOverTime(kind) ? std::optional(Range{0, m_analysis.horizon()})
                                                             : std::nullopt);
        }
    };
    present(nullptr, overlay);
    for (const ModelFit& entry : m_analysis.fits()) {
        ChartSpec spec = charts.part(overlay, kind, entry);
        if (entry.fit && !entry.curve())
            spec.placeholder = tr("No curve");
        present(entry.model, std::move(spec));
    }
}

void ChartGrid::updateMarkers(const FitCharts& charts)
{
    for (const auto& [place, view] : m_charts)
        view->setMarker(charts.marker(place.second, place.first));
}

void ChartGrid::followWhatIf()
{
    if (m_horizon != m_analysis.horizon() || m_arrangedFor != m_analysis.ticked()) {
        refresh();
        return;
    }
    const FitCharts charts = describe();
    const bool missionChanged = std::exchange(m_mission, m_analysis.whatIf().mission) != m_analysis.whatIf().mission;
    for (const ChartKind kind : m_kinds) {
        if (kind == ChartKind::MissionReliability || (missionChanged && kind == ChartKind::Reliability))
            updateSpecs(kind, charts);
    }
    updateMarkers(charts);
}

} // namespace plateau
