#pragma once

#include "core/presentation/charts/chart_kind.h"
#include "core/presentation/charts/log_axes.h"
#include "core/workspace/analysis.h"

#include <QScrollArea>

namespace plateau {

class ChartLegend;
class ChartView;
class FitCharts;
class ModelCaption;
class TaskQueue;

enum class Arrangement { SideBySide, Overlay };

/// The charts of the ticked models: a row for each model, or a panel for each kind of chart.
class ChartGrid : public QScrollArea {
    Q_OBJECT

public:
    ChartGrid(const Project& project, Analysis& analysis, TaskQueue& queue, QWidget* parent = nullptr);

    void setArrangement(Arrangement arrangement);
    void setKinds(std::vector<ChartKind> kinds);
    void setLogAxes(LogAxes axes);
    void refresh();
    void reveal(const Model* model);
    /// Null if it is not in the grid. In the overlay, `model` is null.
    ChartView* chart(const Model* model, ChartKind kind) const;

private:
    using Place = std::pair<const Model*, ChartKind>;

    FitCharts describe() const;
    void arrange();
    ChartView* ensureChart(const Model* model, ChartKind kind);
    void updateSpecs(ChartKind kind, const FitCharts& charts);
    void updateMarkers(const FitCharts& charts);
    void followWhatIf();

    const Project& m_project;
    Analysis& m_analysis;
    TaskQueue& m_queue;
    Arrangement m_arrangement = Arrangement::SideBySide;
    std::vector<ChartKind> m_kinds = ChartKinds::standard();
    std::optional<Range> m_zoom;
    /// What the charts were last arranged and described for.
    std::optional<std::vector<const Model*>> m_arrangedFor;
    double m_mission = 0;
    double m_horizon = 0;
    std::map<Place, ChartView*> m_charts;
    std::map<const Model*, ModelCaption*> m_captions;
    LogAxes m_logAxes;
    ChartLegend* m_legend;
};

} // namespace plateau
