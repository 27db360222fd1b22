#include "core/presentation/charts/date_trail_chart.h"

#include "core/presentation/wording/wording.h"

namespace plateau {

ChartSpec DateTrailChart::of(const SinceLastTime& since)
{
    const QString title = tr("The likely date, as forecast at each refresh");
    if (since.now.goal.empty())
        return ChartSpec::empty(title, tr("Set criteria or a target to follow their likely date from week to week."));
    std::vector<Snapshot> all = since.earlier;
    if (!since.lacksForecast)
        all.push_back(since.now);
    std::erase_if(all, [&since](const Snapshot& each) { return !since.sharesGoal(each) || !each.readyAt; });
    if (all.size() < 2 || all.front().moment == all.back().moment)
        return ChartSpec::empty(title,
                                tr("After two refreshes that each give a likely date, this chart shows how it moves."));

    const double first = all.front().moment;
    const double margin = 0.08 * (all.back().moment - first);
    // A calendar names a day by its middle.
    const double origin = since.isDated ? first - std::ceil(margin) - 0.5 : 0;
    QList<QPointF> points;
    double latest = all.back().moment;
    for (const Snapshot& each : all) {
        points.append({each.moment - origin, *each.readyAt - origin});
        latest = std::max(latest, *each.readyAt);
    }
    ChartSpec spec = ChartSpec::empty(title, {});
    spec.x = {{std::max(points.first().x() - margin, 0.0), points.last().x() + margin},
              since.isDated ? QString() : Wording::units(since.unit)};
    if (since.isDated)
        spec.x.calendar.emplace(startOfDay(static_cast<Day>(std::ceil(origin))), TimeUnit::Day, WorkingDays());
    spec.y = {{spec.x.range.low, latest - origin + std::max(0.08 * (latest - first), margin)},
              {},
              Scale::Number,
              spec.x.calendar};
    const Range& x = spec.x.range;
    spec.traces = {{Ink::numbered(1), Stroke::Dashed, {{x.low, x.low}, {x.high, x.high}}, tr("The day of the refresh")},
                   {Ink::numbered(0), Stroke::Solid, points, tr("Likely date")},
                   {Ink::numbered(0), Stroke::Dots, points}};
    return spec;
}

} // namespace plateau
