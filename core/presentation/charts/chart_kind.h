#pragma once

#include "core/data/base/time_unit.h"
#include "core/models/quantity.h"

#include <QCoreApplication>

namespace plateau {

enum class ChartKind {
    Failures,
    Intensity,
    Mtbf,
    Reliability,
    Residuals,
    RemainingFaults,
    DetectionRate,
    CumulativeMtbf,
    MissionReliability,
    PeriodResiduals,
    Effort,
    EffortRate,
    Fixed,
    Backlog,
    Duane,
};

class ChartKinds {
    Q_DECLARE_TR_FUNCTIONS(ChartKinds)

public:
    /// The five that every model gets.
    static std::vector<ChartKind> standard();
    static std::vector<ChartKind> all();

    static QString name(ChartKind kind);
    static QString meaning(ChartKind kind);
    /// The title includes the unit of the vertical axis.
    static QString title(ChartKind kind, TimeUnit unit, double mission);
    /// Whether it shows the effort or the fixes, which only some curves have.
    static bool isOfProcess(ChartKind kind) { return kind >= ChartKind::Effort && kind <= ChartKind::Backlog; }
    /// Whether the curve has what the chart shows.
    static bool suits(ChartKind kind, const Curve& curve);
    /// The charts that only a curve like this one has.
    static std::vector<ChartKind> specialTo(const Curve& curve);
    /// Absent for residuals.
    static std::optional<Quantity> quantity(ChartKind kind);
    /// Whether the horizontal axis is the time of testing, and not the length of a mission.
    static bool isOverTime(ChartKind kind) { return kind != ChartKind::MissionReliability; }
};

} // namespace plateau
