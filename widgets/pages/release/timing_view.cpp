#include "widgets/pages/release/timing_view.h"

#include "core/presentation/charts/release_charts.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/labels.h"
#include "widgets/controls/tile_view.h"
#include "widgets/pages/release/release_forms.h"

#include <QVBoxLayout>

namespace plateau {

TimingView::TimingView(Workspace& workspace, TaskQueue& queue)
    : ReleaseView(workspace, queue, "releaseVerdict"),
      m_cost(makeChart("costChart")),
      m_escaping(makeChart("escapingChart")),
      m_risk(makeChart("riskChart")),
      m_gains(new QBoxLayout(QBoxLayout::LeftToRight)),
      m_notes((new PlainLabel({}, PlainLabel::Tone::Muted))->wrapped())
{
    addForm<TermsForm>();
    m_notes->setObjectName("releaseNotes");
    auto* tiles = new QHBoxLayout;
    for (TileView*& tile : m_tiles) {
        tile = new TileView;
        tiles->addWidget(tile, &tile == m_tiles.data() ? 6 : 5);
    }
    auto* charts = new QHBoxLayout;
    for (ChartView* chart : {m_cost, m_escaping, m_risk}) {
        chart->setMarkerMovable(true);
        chart->setMeaning(tr("Drag the vertical line to move the release."));
        connect(chart, &ChartView::markerDragged, this, &TimingView::dragTo);
    }
    m_gains->addWidget(m_escaping, 1);
    m_gains->addWidget(m_risk, 1);
    charts->addWidget(m_cost, 1);
    charts->addLayout(m_gains, 1);
    sheet()->addLayout(tiles);
    sheet()->addLayout(charts, 1);
    sheet()->addWidget(m_notes);
    connect(&workspace.analysis, &Analysis::whatIfChanged, this, [this] {
        if (!isVisible() || !hasPlan())
            return;
        if (releaseTime() > m_risk->spec().x.range.high * (1 + 1e-9))
            refresh();
        else
            followRelease();
    });
}

QString TimingView::refresh()
{
    const ReleaseWording wording(findings());
    const ReleaseCharts charts(findings(), releaseTime());
    const bool hasCosts = findings().scenario.hasCosts();
    m_cost->setVisible(hasCosts);
    m_gains->setDirection(hasCosts ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    m_cost->setSpec(charts.cost());
    m_escaping->setSpec(charts.escaping());
    m_risk->setSpec(charts.risk());
    for (ChartView* chart : {m_cost, m_escaping, m_risk})
        chart->setLeastStep(timeStep(series(), charts.time().span()));
    m_notes->setText(wording.notes());
    m_notes->setVisible(!m_notes->text().isEmpty());
    followRelease();
    return wording.sentences();
}

double TimingView::releaseTime() const
{
    return std::max(workspace().analysis.whatIf().releaseTime, findings().problem->now());
}

void TimingView::followRelease()
{
    const std::vector<Tile> tiles = ReleaseWording(findings()).tiles(releaseTime());
    for (std::size_t i = 0; i < tiles.size(); ++i)
        m_tiles.at(i)->present(tiles[i]);
    const ReleaseCharts charts(findings());
    m_cost->setMarker(charts.costMarker(releaseTime()));
    m_escaping->setMarker(charts.escapingMarker(releaseTime()));
    m_risk->setMarker(charts.riskMarker(releaseTime()));
}

void TimingView::dragTo(double time)
{
    const Range& shown = m_risk->spec().x.range;
    const double step = timeStep(series(), shown.span());
    workspace().analysis.setReleaseTime(std::clamp(std::round(time / step) * step, shown.low, shown.high));
}

} // namespace plateau
