#pragma once

#include "widgets/pages/release/release_view.h"

#include <array>

namespace plateau {

class Notice;
class TableView;

/// "Is the new tool worth it?"
class ToolView : public ReleaseView {
    Q_OBJECT

public:
    ToolView(Workspace& workspace, TaskQueue& queue);

private:
    /// Returns the scenario, with an example tool if it has none.
    ReleaseScenario editable() const override;
    QString refresh() override;
    void refreshEffort();
    void offerTheGainOfAChange();

    Notice* m_offer;
    std::array<ChartView*, 3> m_charts{};
    ChartView* m_effort = nullptr;
    TableView* m_table;
};

} // namespace plateau
