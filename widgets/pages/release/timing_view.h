#pragma once

#include "core/presentation/charts/chart_spec.h"
#include "widgets/pages/release/release_view.h"

#include <array>

class QBoxLayout;

namespace plateau {

class TileView;

/// When to release: the line to drag, and all that follows it.
class TimingView : public ReleaseView {
    Q_OBJECT

public:
    TimingView(Workspace& workspace, TaskQueue& queue);

private:
    QString refresh() override;
    /// No earlier than the plan's now.
    double releaseTime() const;
    void followRelease();
    void dragTo(double time);

    std::array<TileView*, 4> m_tiles{};
    ChartView* m_cost;
    ChartView* m_escaping;
    ChartView* m_risk;
    QBoxLayout* m_gains;
    PlainLabel* m_notes;
};

} // namespace plateau
