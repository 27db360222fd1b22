#include "widgets/pages/models/chart_grid.h"

#include "core/presentation/charts/fit_charts.h"
#include "widgets/charts/chart_legend.h"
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
      m_queue(queue),
      m_legend(new ChartLegend)
{
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    setWidget(new QWidget);
    m_legend->setObjectName("overlayLegend");
    m_legend->setParent(widget());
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

void ChartGrid::setLogAxes(LogAxes axes)
{
    m_logAxes = axes;
    for (const auto& entry : m_charts)
        entry.second->setLogAxes(axes);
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
    m_legend->setVisible(isOverlay);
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
            place(nullptr, i, 1 + i / overlayColumns, i % overlayColumns);
        std::vector<const Model*> named = m_analysis.ticked();
        named.insert(named.begin(), nullptr);
        m_legend->setModels(std::move(named));
        grid->addWidget(m_legend, 0, 0, 1, std::clamp(kinds, 1, overlayColumns));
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

ChartView* ChartGrid::ensureChart(const Model* model, ChartKind kind)
{
    ChartView*& view = m_charts[{model, kind}];
    if (view)
        return view;
    view = new ChartView(m_queue);
    view->setAccessibleName(ChartKinds::name(kind));
    view->setLogAxes(m_logAxes);
    view->setMeaning(ChartKinds::meaning(kind));
    if (model)
        view->setMaximumHeight(32 * gridStep);
    else
        view->setMinimumSize(32 * gridStep, 19 * gridStep);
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
    // The rows are described only when they come into view, since their bands take far longer than their curves.
    struct Source {
        std::shared_ptr<const Series> series;
        FitCharts charts;
        ChartSpec overlay;
    };
    const auto source = std::make_shared<const Source>(Source{m_analysis.series(), charts, charts.overlay(kind)});
    const auto present = [&](const Model* row, const std::optional<ModelFit>& entry) {
        ChartView* view = chart(row, kind);
        if (!view)
            return;
        view->setSpecLater([source, kind, entry] {
            ChartSpec spec = entry ? source->charts.part(source->overlay, kind, *entry) : source->overlay;
            if (entry && entry->fit && !entry->curve())
                spec.placeholder = tr("No curve");
            return spec;
        });
        view->setZoomLimits(ChartKinds::isOverTime(kind) ? std::optional(Range{0, m_analysis.horizon()})
                                                         : std::nullopt);
    };
    const std::vector<ModelFit> fits = m_analysis.fits();
    // The bands of several models would hide one another.
    present(nullptr, fits.size() == 1 ? std::optional(fits.front()) : std::nullopt);
    for (const ModelFit& entry : fits)
        present(entry.model, entry);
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
