#include "core/presentation/charts/team_charts.h"

#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/team_wording.h"
#include "core/presentation/wording/wording.h"

#include <cmath>
#include <limits>

namespace plateau {
namespace {

QList<QPointF> pointsOf(const TimeGrid& grid, const std::vector<double>& values)
{
    QList<QPointF> points;
    for (std::size_t i = 0; i < values.size(); ++i)
        points.append({grid.at(i), values[i]});
    return points;
}

Axis axisOf(const TimeGrid& grid, TimeUnit unit)
{
    return {{0, std::max(grid.last(), grid.step)}, Wording::units(unit)};
}

QStringList textsOf(const std::vector<double>& values)
{
    QStringList texts;
    std::ranges::transform(values, std::back_inserter(texts), Wording::number);
    return texts;
}

} // namespace

ChartSpec TeamCharts::curves(const TeamScenario& scenario, const TeamPlan& plan,
                             const std::optional<TeamCurves>& curves)
{
    ChartSpec spec = ChartSpec::empty(tr("Faults with %1, and their 90% bands").arg(TeamWording::brief(plan.counts)),
                                      curves ? QString() : tr("No results yet"));
    if (!curves)
        return spec;
    const auto add = [&](int number, const Course& course, const QString& label) {
        const Ink ink = Ink::numbered(number);
        spec.traces.push_back({ink, Stroke::Solid, pointsOf(curves->grid, course.mean), label});
        spec.bands.push_back({ink, pointsOf(curves->grid, course.low), pointsOf(curves->grid, course.high)});
    };
    add(0, curves->found, tr("found"));
    add(2, curves->fixed, tr("fixed"));
    add(1, curves->queue, tr("queue"));
    add(3, curves->introduced, tr("introduced"));
    spec.x = axisOf(curves->grid, scenario.unit);
    spec.y.range = spanOf(spec, Baseline::Zero);
    spec.landmarks = {{plan.release, tr("release")}};
    return spec;
}

ChartSpec TeamCharts::costs(const TeamScenario& scenario, const std::optional<TeamStudy>& study)
{
    ChartSpec spec = ChartSpec::empty(tr("Cost by release time"), study ? QString() : tr("No results yet"));
    if (!study)
        return spec;
    for (const auto& team : study->costs)
        spec.traces.push_back({Ink::numbered(static_cast<int>(spec.traces.size())),
                               spec.traces.empty() ? Stroke::Solid : Stroke::Thin,
                               pointsOf(study->grid, team.second.cost), TeamWording::brief(team.first)});
    spec.x = axisOf(study->grid, scenario.unit);
    // An early release costs so much that it would flatten the part that matters.
    spec.y.range = spanOf(spec, Baseline::Free);
    const double least = std::ranges::min(study->costs.front().second.cost);
    if (const double top = std::max(1.6 * least, 1.1 * study->chosen.cost); least > 0 && top < spec.y.range.high)
        spec.y.range = {0.85 * least, top};
    spec.landmarks = {{study->chosen.plan.release, tr("release")}};
    return spec;
}

ChartSpec TeamCharts::heatMap(const TeamScenario& scenario, const std::optional<TeamStudy>& study, MapFigures figures)
{
    if (!study)
        return ChartSpec::empty(tr("Cost by plan"), tr("No results yet"));
    const TeamWording wording(scenario);
    const CostMap& map = study->map;
    const double least = std::ranges::min(map.cells, {}, &Candidate::badness).cost;
    // A cell has room for about four digits.
    const double unit = least < 5000 ? 1 : std::pow(10, std::floor(std::log10(least)) - 2);
    const QString inMoney = unit == 1 && scenario.currency.empty()
                                ? tr("Cost; rows: %1")
                                : tr("Cost, in units of %1; rows: %2").arg(Wording::money(unit, scenario.currency));
    const bool isMoney = figures == MapFigures::Money;
    const QString title = isMoney ? inMoney : tr("Cost above the least, in %; rows: %1");
    ChartSpec spec = ChartSpec::empty(title.arg(wording.nameOfAxis(map.axes.up)), {});
    spec.x = Axis::ofCategories(textsOf(map.columns), wording.nameOfAxis(map.axes.across));
    spec.y = Axis::ofCategories(textsOf(map.rows));
    const TeamPlan& chosen = study->chosen.plan;
    for (const Candidate& cell : map.cells) {
        const std::size_t row = spec.patches.size() / map.columns.size();
        const std::size_t column = spec.patches.size() % map.columns.size();
        const double above = least > 0 ? std::max(cell.cost / least - 1, 0.0) : 0;
        if (cell.plan.counts == chosen.counts
            && (map.axes.up < chosen.counts.size() || std::abs(cell.plan.release - chosen.release) < 1e-9))
            spec.chosenPatch = spec.patches.size();
        Patch patch{Ink::numbered(0),
                    {column - 0.5, column + 0.5},
                    {row - 0.5, row + 0.5},
                    1 / (1 + 12 * above),
                    isMoney ? QString::number(cell.cost / unit, 'f', 0) : Wording::number(std::round(100 * above)),
                    tr("%1: %2").arg(wording.describe(cell.plan), wording.money(cell.cost))};
        if (cell.excess > 0)
            patch = {{}, patch.x, patch.y, 0.1, Wording::none(), tr("%1. Beyond a limit.").arg(patch.description)};
        spec.patches.push_back(std::move(patch));
    }
    return spec;
}

} // namespace plateau
