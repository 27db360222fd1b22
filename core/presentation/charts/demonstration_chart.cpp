#include "core/presentation/charts/demonstration_chart.h"

#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/demonstration_wording.h"
#include "core/presentation/wording/wording.h"

#include <algorithm>

namespace plateau {
namespace {

/// Green, amber and vermilion.
Ink inkOfDecision(TestDecision decision)
{
    switch (decision) {
    case TestDecision::Accept:
        return Ink::numbered(2);
    case TestDecision::Continue:
        return Ink::numbered(4);
    case TestDecision::Reject:
        return Ink::numbered(1);
    }
    return {};
}

/// A patch without a size shows only its label, which begins at this point.
Patch regionLabel(TestDecision decision, double x, double y)
{
    const QString name = DemonstrationWording::name(decision);
    return {inkOfDecision(decision), {x, x}, {y, y}, 0, name, name};
}

} // namespace

ChartSpec DemonstrationChart::of(const DemonstrationFindings& findings)
{
    const DecisionLines lines = findings.lines();
    const SequentialTest test = findings.test.value_or(SequentialTest());
    const double width = std::max(2.5 * lines.acceptFrom(0), 1.3 * test.acceptAt.value_or(test.time()));
    const double height =
        std::max({4.0, 1.2 * static_cast<double>(test.failures()) + 1, 1.1 * lines.fewestToReject(width / 2)});
    ChartSpec spec;
    spec.title = tr("Failures since the start");
    spec.x = {{0, width}, tr("%1 tested").arg(Wording::units(findings.unit))};
    spec.y.range = {0, height};
    addRegions(spec, lines);
    if (findings.test)
        addPath(spec, test);
    return spec;
}

void DemonstrationChart::addRegions(ChartSpec& spec, const DecisionLines& lines)
{
    const double width = spec.x.range.high;
    const double height = spec.y.range.high;
    const auto onAcceptLine = [&](double x) { return QPointF(x, std::clamp(lines.mostToAccept(x), 0.0, height)); };
    const auto onRejectLine = [&](double x) { return QPointF(x, std::min(lines.fewestToReject(x), height)); };
    const QList<QPointF> accept{onAcceptLine(lines.acceptFrom(0)),
                                onAcceptLine(std::min(lines.acceptFrom(height), width))};
    const QList<QPointF> reject{onRejectLine(0), onRejectLine(std::min(lines.rejectUntil(height), width))};
    const QList<QPointF> lower = QList{onAcceptLine(0)} + accept + QList{onAcceptLine(width)};
    const QList<QPointF> upper = reject + QList{onRejectLine(width)};
    spec.bands = {{inkOfDecision(TestDecision::Accept), {{0, 0}, {width, 0}}, lower},
                  {inkOfDecision(TestDecision::Continue), lower, upper},
                  {inkOfDecision(TestDecision::Reject), upper, {{0, height}, {width, height}}}};
    spec.traces = {{inkOfDecision(TestDecision::Reject), Stroke::Solid, reject, tr("Reject line")},
                   {inkOfDecision(TestDecision::Accept), Stroke::Solid, accept, tr("Accept line")}};

    // Each label stands where the path is least likely to run: past the end of the test, or high above its start.
    const double late = 0.8 * width;
    const double roomToContinue = (onAcceptLine(late + 0.08 * width).y() + onRejectLine(late).y()) / 2;
    spec.patches = {regionLabel(TestDecision::Reject, 0.04 * width, 0.93 * height),
                    regionLabel(TestDecision::Accept, late, onAcceptLine(late).y() / 3)};
    if (roomToContinue < 0.95 * height)
        spec.patches.push_back(regionLabel(TestDecision::Continue, late, roomToContinue));
}

void DemonstrationChart::addPath(ChartSpec& spec, const SequentialTest& test)
{
    const Ink ink = Ink::numbered(0);
    const QPointF last(test.time(), static_cast<double>(test.failures()));
    spec.traces.push_back({ink, Stroke::Solid, thinned(test.path, spec.x.range), tr("The test")});
    if (test.decision == TestDecision::Continue)
        spec.traces.push_back({ink, Stroke::Dashed, {last, {*test.acceptAt, last.y()}}});
    spec.traces.push_back({ink, Stroke::Dots, {last}});
}

} // namespace plateau
