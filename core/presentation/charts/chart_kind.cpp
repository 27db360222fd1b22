#include "core/presentation/charts/chart_kind.h"

#include "core/presentation/wording/wording.h"

namespace plateau {

std::vector<ChartKind> ChartKinds::standard()
{
    return {ChartKind::Failures, ChartKind::Intensity, ChartKind::Mtbf, ChartKind::Reliability, ChartKind::Residuals};
}

std::vector<ChartKind> ChartKinds::all()
{
    std::vector<ChartKind> kinds = standard();
    kinds.insert(kinds.end(), {ChartKind::RemainingFaults, ChartKind::DetectionRate, ChartKind::CumulativeMtbf,
                               ChartKind::MissionReliability, ChartKind::PeriodResiduals, ChartKind::Effort,
                               ChartKind::EffortRate, ChartKind::Fixed, ChartKind::Backlog});
    return kinds;
}

QString ChartKinds::name(ChartKind kind)
{
    const std::array names{
        tr("Failures m(t)"),        tr("Intensity λ(t)"),  tr("MTBF"),
        tr("Reliability R(x|t)"),   tr("Residuals"),       tr("Remaining faults"),
        tr("Detection rate"),       tr("Cumulative MTBF"), tr("Reliability by mission"),
        tr("Residuals per period"), tr("Effort W(t)"),     tr("Effort spent"),
        tr("Faults fixed"),         tr("Open backlog"),
    };
    return names.at(static_cast<std::size_t>(kind));
}

QString ChartKinds::meaning(ChartKind kind)
{
    const std::array meanings{
        tr("The running total of failures that the model expects. The shade is its interval, if the model is true."),
        tr("How fast failures come. The dots are observed rates, grouped where the data are dense."),
        tr("Mean time between failures at each moment: one over the intensity."),
        tr("The chance that a mission starting at this time passes without a failure."),
        tr("Observed minus fitted running total. If the model is true, most lie within the shade."),
        tr("The faults still hidden at each time."),
        tr("How fast each hidden fault is being found."),
        tr("The time so far, divided by the failures so far."),
        tr("The chance of no failure after release, for missions of any length."),
        tr("Each period's surprise, in standard deviations. Most should lie between −2 and 2."),
        tr("The running total of testing effort, observed and fitted."),
        tr("How fast effort is spent, and when that peaks."),
        tr("The running total of fixes, observed and fitted."),
        tr("The faults that are found and not yet fixed."),
    };
    return meanings.at(static_cast<std::size_t>(kind));
}

QString ChartKinds::title(ChartKind kind, TimeUnit unit, double mission)
{
    switch (kind) {
    case ChartKind::Intensity:
    case ChartKind::DetectionRate:
    case ChartKind::EffortRate:
        return tr("%1, %2", "a chart and its unit").arg(name(kind), Wording::perUnit(unit));
    case ChartKind::Mtbf:
    case ChartKind::CumulativeMtbf:
        return tr("%1, %2", "a chart and its unit").arg(name(kind), Wording::units(unit));
    case ChartKind::Reliability:
        return tr("Reliability over %1").arg(Wording::roughDuration(mission, unit));
    case ChartKind::Residuals:
        return tr("Residuals, failures");
    default:
        return name(kind);
    }
}

bool ChartKinds::suits(ChartKind kind, const Curve& curve)
{
    return kind < ChartKind::Effort || (kind < ChartKind::Fixed ? curve.effortBy(0) : curve.fixedBy(0));
}

std::vector<ChartKind> ChartKinds::specialTo(const Curve& curve)
{
    std::vector<ChartKind> kinds = all();
    std::erase_if(kinds, [&curve](ChartKind kind) { return kind < ChartKind::Effort || !suits(kind, curve); });
    return kinds;
}

std::optional<Quantity> ChartKinds::quantity(ChartKind kind)
{
    switch (kind) {
    case ChartKind::Failures:
        return Quantity::MeanValue;
    case ChartKind::Intensity:
        return Quantity::Intensity;
    case ChartKind::Mtbf:
        return Quantity::Mtbf;
    case ChartKind::Reliability:
    case ChartKind::MissionReliability:
        return Quantity::Reliability;
    case ChartKind::RemainingFaults:
        return Quantity::RemainingFaults;
    case ChartKind::DetectionRate:
        return Quantity::DetectionRate;
    case ChartKind::CumulativeMtbf:
        return Quantity::CumulativeMtbf;
    case ChartKind::Effort:
        return Quantity::Effort;
    case ChartKind::EffortRate:
        return Quantity::EffortRate;
    case ChartKind::Fixed:
        return Quantity::Fixed;
    case ChartKind::Backlog:
        return Quantity::Backlog;
    case ChartKind::Residuals:
    case ChartKind::PeriodResiduals:
        break;
    }
    return std::nullopt;
}

} // namespace plateau
