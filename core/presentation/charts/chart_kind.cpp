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
                               ChartKind::EffortRate, ChartKind::Fixed, ChartKind::Backlog, ChartKind::Duane});
    return kinds;
}

QString ChartKinds::name(ChartKind kind)
{
    switch (kind) {
    case ChartKind::Failures:
        return tr("Failures m(t)");
    case ChartKind::Intensity:
        return tr("Intensity λ(t)");
    case ChartKind::Mtbf:
        return tr("MTBF");
    case ChartKind::Reliability:
        return tr("Reliability R(x|t)");
    case ChartKind::Residuals:
        return tr("Residuals");
    case ChartKind::RemainingFaults:
        return tr("Remaining faults");
    case ChartKind::DetectionRate:
        return tr("Detection rate");
    case ChartKind::CumulativeMtbf:
        return tr("Cumulative MTBF");
    case ChartKind::MissionReliability:
        return tr("Reliability by mission");
    case ChartKind::PeriodResiduals:
        return tr("Residuals per period");
    case ChartKind::Effort:
        return tr("Effort W(t)");
    case ChartKind::EffortRate:
        return tr("Effort spent");
    case ChartKind::Fixed:
        return tr("Faults fixed");
    case ChartKind::Backlog:
        return tr("Open backlog");
    case ChartKind::Duane:
        return tr("Duane plot");
    }
    return {};
}

QString ChartKinds::meaning(ChartKind kind)
{
    switch (kind) {
    case ChartKind::Failures:
        return tr(
            "The running total of failures that the model expects. The shade is its interval, if the model is true.");
    case ChartKind::Intensity:
        return tr("How fast failures come. The dots are observed rates, grouped where the data are dense. The shade "
                  "lies between the confidence bounds.");
    case ChartKind::Mtbf:
        return tr("Mean time between failures at each moment: one over the intensity. The shade lies between the "
                  "confidence bounds.");
    case ChartKind::Reliability:
        return tr("The chance that a mission starting at this time passes without a failure. The shade lies between "
                  "the confidence bounds.");
    case ChartKind::Residuals:
        return tr("Observed minus fitted running total. If the model is true, most lie within the shade.");
    case ChartKind::RemainingFaults:
        return tr("The faults still hidden at each time.");
    case ChartKind::DetectionRate:
        return tr("How fast each hidden fault is being found.");
    case ChartKind::CumulativeMtbf:
        return tr("The time so far, divided by the failures so far.");
    case ChartKind::MissionReliability:
        return tr("The chance of no failure after release, for missions of any length.");
    case ChartKind::PeriodResiduals:
        return tr("Each period's surprise, in standard deviations. Most should lie between −2 and 2.");
    case ChartKind::Effort:
        return tr("The running total of testing effort, observed and fitted.");
    case ChartKind::EffortRate:
        return tr("How fast effort is spent, and when that peaks.");
    case ChartKind::Fixed:
        return tr("The running total of fixes, observed and fitted.");
    case ChartKind::Backlog:
        return tr("The faults that are found and not yet fixed.");
    case ChartKind::Duane:
        return tr("The cumulative MTBF against time, on logarithmic axes. Under the power law it is a straight line, "
                  "whose slope is the growth rate.");
    }
    return {};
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
    case ChartKind::Duane:
        return tr("Duane plot: cumulative MTBF, %1").arg(Wording::units(unit));
    case ChartKind::Residuals:
        return tr("Residuals, failures");
    default:
        return name(kind);
    }
}

bool ChartKinds::suits(ChartKind kind, const Curve& curve)
{
    return !isOfProcess(kind) || (kind < ChartKind::Fixed ? curve.effortBy(0) : curve.fixedBy(0));
}

std::vector<ChartKind> ChartKinds::specialTo(const Curve& curve)
{
    std::vector<ChartKind> kinds = all();
    std::erase_if(kinds, [&curve](ChartKind kind) { return !isOfProcess(kind) || !suits(kind, curve); });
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
    case ChartKind::Duane:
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
