#include "core/presentation/charts/release_charts.h"

#include "core/io/translation.h"
#include "core/planning/bug_outlook.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/wording/option_wording.h"

namespace plateau {
namespace {

template <typename Figure>
QList<QPointF> sampled(const Range& range, const Figure& figure)
{
    constexpr int steps = 120;
    QList<QPointF> points;
    for (int i = 0; i <= steps; ++i) {
        const double x = std::lerp(range.low, range.high, 1.0 * i / steps);
        if (const std::optional<double> y = figure(x))
            points.append({x, *y});
    }
    return points;
}

template <typename Part>
auto costOf(const ReleaseProblem& problem, Part part)
{
    return [&problem, part](double t) {
        const std::optional<CostParts> parts = problem.costAt(t);
        return parts ? std::optional<double>(std::invoke(part, *parts)) : std::nullopt;
    };
}

/// The first is at the top.
Range rowOf(std::size_t index, std::size_t count)
{
    const auto middle = static_cast<double>(count - 1 - index);
    return {middle - 0.3, middle + 0.3};
}

} // namespace

ReleaseCharts::ReleaseCharts(const ScenarioFindings& findings, double alsoTime) : m_findings(findings)
{
    const ReleasePlan& plan = findings.plan;
    const double now = problem().now();
    double reach = 0.5 * std::max(now, problem().series()->end);
    // The open bugs are forecast only so far.
    if (const BugOutlook* bugs = problem().bugs().get(); bugs && bugs->forecastsOpen() && bugs->days().back() > now)
        reach = std::min(reach, bugs->days().back() - now);
    const std::optional<double> targetTime = findings.scenario.hasOwnTarget() ? plan.targetTime : std::nullopt;
    for (const std::optional<double> time : {plan.cheapest, targetTime, plan.release})
        reach = std::max(reach, 1.8 * (time.value_or(now) - now));
    // A product of years is planned for the next months.
    if (problem().assumedLifetime())
        reach = std::min(reach, (*problem().assumedLifetime() - now) / 2);
    if (problem().times().back() > now)
        reach = std::min(reach, problem().times().back() - now);
    m_time = {now, now + (now + reach < alsoTime ? 1.25 * (alsoTime - now) : reach)};
}

ChartSpec ReleaseCharts::cost() const
{
    const QString title = withCurrency(tr("Cost of releasing"));
    if (!problem().costAt(m_time.low))
        return ChartSpec::empty(title, tr("Needs a total or a lifetime"));
    ChartSpec spec = ChartSpec::empty(title, {});
    spec.x = timeAxis(*problem().series(), m_time);
    spec.traces = {
        {Ink::numbered(0), Stroke::Solid, sampled(m_time, costOf(problem(), &CostParts::total)), tr("total")}};
    const std::array parts{std::pair(&CostParts::fixesInField, tr("field")),
                           std::pair(&CostParts::testing, tr("testing")),
                           std::pair(&CostParts::fixesInTest, tr("fixes")), std::pair(&CostParts::tool, tr("tool"))};
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (parts.at(i).first != &CostParts::tool || problem().toolStart())
            spec.traces.push_back({Ink::numbered(static_cast<int>(i) + 1), Stroke::Thin,
                                   sampled(m_time, costOf(problem(), parts.at(i).first)), parts.at(i).second});
    }
    spec.y.range = spanOf(spec, Baseline::Zero);
    // An early release may cost so much that it would flatten the part that matters.
    if (const double last = spec.traces.front().points.back().y(); last > 0)
        spec.y.range.high = std::min(spec.y.range.high, 4 * last);
    spec.y.range.high += 0.08 * spec.y.range.span();

    spec.landmarks = landmarks();
    return spec;
}

ChartSpec ReleaseCharts::escaping() const
{
    const ReleaseProblem& own = problem();
    const QString title = countsBugs(own.series()) ? tr("Bugs that escape") : tr("Faults that escape");
    const bool knowsHidden = own.hidden(m_time.low).has_value();
    const bool knowsOpen = own.stillOpen(m_time.low).has_value();
    if (!knowsHidden && !knowsOpen)
        return ChartSpec::empty(title, tr("Needs a total or a lifetime"));
    ChartSpec spec = ChartSpec::empty(title, {});
    spec.x = timeAxis(*own.series(), m_time);
    const auto add = [&](int ink, Stroke stroke, auto figure, const QString& label) {
        spec.traces.push_back({Ink::numbered(ink), stroke, sampled(m_time, std::bind_front(figure, &own)), label});
    };
    if (knowsHidden)
        add(0, Stroke::Solid, &ReleaseProblem::escaped, knowsOpen ? tr("in all") : tr("not yet found"));
    if (knowsHidden && knowsOpen)
        add(2, Stroke::Thin, &ReleaseProblem::hidden, tr("not yet found"));
    if (knowsOpen)
        add(1, Stroke::Thin, &ReleaseProblem::stillOpen, tr("still open"));
    spec.y.range = spanOf(spec, Baseline::Zero);
    spec.y.range.high += 0.08 * spec.y.range.span();
    spec.landmarks = landmarks();
    return spec;
}

ChartSpec ReleaseCharts::risk() const
{
    ChartSpec spec = ChartSpec::empty(tr("What waiting buys"), {});
    spec.x = timeAxis(*problem().series(), m_time);
    spec.y = {{0, 1.15}, {}, Scale::Percent};
    int number = 0;
    for (const auto& risk : risks(problem())) {
        const Ink ink = Ink::numbered(number++);
        if (QList<QPointF> points = sampled(m_time, risk.second); !points.isEmpty())
            spec.traces.push_back({ink, Stroke::Solid, std::move(points), risk.first});
    }
    spec.landmarks = landmarks();
    return spec;
}

ChartMarker ReleaseCharts::escapingMarker(double time) const
{
    const ReleaseProblem own = problem().asSeenAt(time);
    ChartMarker marker{time, {}};
    if (const std::optional<double> escaped = own.escaped(time))
        marker.crossings.push_back({Ink::numbered(0), *escaped, ReleaseWording::escaping(own, time)});
    if (const std::optional<double> open = own.stillOpen(time))
        marker.crossings.push_back({Ink::numbered(1), *open, {}});
    return marker;
}

ChartMarker ReleaseCharts::costMarker(double time) const
{
    ChartMarker marker{time, {}};
    if (const std::optional<CostParts> parts = problem().asSeenAt(time).costAt(time))
        marker.crossings.push_back({Ink::numbered(0), parts->total(), ReleaseWording(m_findings).money(parts->total()),
                                    time > m_findings.plan.cheapest});
    return marker;
}

ChartMarker ReleaseCharts::riskMarker(double time) const
{
    const ReleaseProblem own = problem().asSeenAt(time);
    ChartMarker marker{time, {}};
    int number = 0;
    for (const auto& risk : risks(own)) {
        const Ink ink = Ink::numbered(number++);
        if (const std::optional<double> value = risk.second(time))
            marker.crossings.push_back({ink, *value, Wording::chance(value), true});
    }
    return marker;
}

std::array<ChartSpec, 3> ReleaseCharts::byGain(const ToolStudy& study) const
{
    using Read = std::optional<double> (*)(const GainOutcome&);
    const auto chart = [&](const QString& title, Read read) {
        ChartSpec spec = ChartSpec::empty(title, study.byGain.empty() ? tr("Nothing to compare") : QString());
        if (study.byGain.empty())
            return spec;
        spec.x = {{0, study.byGain.back().gain}, tr("gain"), Scale::Percent};
        if (const std::optional<double> level = read(*study.without))
            spec.traces.push_back(
                {Ink::numbered(1), Stroke::Thin, {{0, *level}, {spec.x.range.high, *level}}, tr("without")});
        spec.traces.push_back({Ink::numbered(0), Stroke::Solid, {}, tr("with the tool")});
        for (const GainOutcome& outcome : study.byGain) {
            if (const std::optional<double> value = read(outcome))
                spec.traces.back().points.append({outcome.gain, *value});
        }
        spec.y.range = spanOf(spec, Baseline::Free);
        return spec;
    };
    const Series& series = *problem().series();
    std::array charts{
        chart(series.calendar ? tr("Cheapest release") : tr("Cheapest release, %1").arg(Wording::units(series.unit)),
              [](const GainOutcome& each) { return std::optional(each.time); }),
        chart(withCurrency(tr("Its cost")), [](const GainOutcome& each) { return std::optional(each.cost); }),
        chart(tr("Share found"), [](const GainOutcome& each) { return each.foundFraction; })};
    charts[0].y.calendar = series.calendar;
    if (study.breakEven)
        charts[1].landmarks = {{*study.breakEven, tr("break-even")}};
    charts[2].y.scale = Scale::Percent;
    return charts;
}

ChartSpec ReleaseCharts::escapingByModel(const std::vector<ScenarioFindings>& others, double time)
{
    ChartSpec spec = ChartSpec::empty(tr("Faults that escape, by model"), {});
    QStringList names;
    std::vector<double> counts;
    for (const ScenarioFindings& each : others) {
        const std::optional<double> escaped = each.problem->escaped(time);
        const QString label = escaped ? ReleaseWording::escaping(*each.problem, time) : tr("no total");
        names.prepend(translated(each.entry.model->info.name));
        spec.patches.push_back({each.entry.model,
                                {0, std::max(escaped.value_or(0), 0.0)},
                                rowOf(spec.patches.size(), others.size()),
                                1,
                                label,
                                tr("%1: %2").arg(names.first(), label)});
        if (escaped)
            counts.push_back(*escaped);
    }
    // One huge count must not squash the rest; its bar runs to the edge, and its label tells.
    std::ranges::sort(counts);
    const double most = counts.empty() ? 1 : std::min(counts.back(), 5 * counts[counts.size() / 2]);
    spec.x.range = {0, 1.3 * std::max(most, 1.0)};
    spec.y = Axis::ofCategories(names);
    return spec;
}

ChartSpec ReleaseCharts::byModel(const std::vector<ScenarioFindings>& others, double releaseTime) const
{
    if (!m_findings.scenario.hasTerms())
        return escapingByModel(others, std::max(releaseTime, problem().now()));
    ChartSpec spec = ChartSpec::empty(tr("Recommended release, by model"), {});
    QStringList names;
    for (const ScenarioFindings& each : others) {
        const ReleaseWording wording(each);
        const ReleasePlan& plan = each.plan;
        QString label = plan.obstacle == Obstacle::NeedsLifetime ? tr("no total") : tr("no date");
        if (each.recommendedRelease() || !plan.shortfalls.empty())
            label = wording.when(plan.release);
        names.prepend(translated(each.entry.model->info.name));
        spec.patches.push_back({each.entry.model,
                                {m_time.low, plan.release.value_or(m_time.low)},
                                rowOf(spec.patches.size(), others.size()),
                                1,
                                label,
                                tr("%1: %2").arg(names.first(), wording.sentences())});
    }
    spec.x = axisFor(spec.patches);
    spec.y = Axis::ofCategories(names);
    return spec;
}

ChartSpec ReleaseCharts::sensitivity(const std::vector<Sensitivity>& costs) const
{
    const std::optional<double> cheapest = m_findings.plan.cheapest;
    ChartSpec spec = ChartSpec::empty(tr("Cheapest release, if one cost is halved or doubled"), {});
    if (!cheapest || costs.empty())
        return ChartSpec::empty(spec.title, tr("Nothing to compare"));
    const ReleaseWording wording(m_findings);
    QStringList names;
    for (const Sensitivity& each : costs) {
        const Range row = rowOf(names.size(), costs.size());
        names.prepend(Wording::withUnits(ReleaseWording::labelOf(each.cost), problem().series()->unit));
        const auto add = [&](std::optional<double> time, int ink, const Range& half, const QString& label) {
            const QString text = label.arg(time ? wording.when(time) : tr("no date"));
            spec.patches.push_back(
                {Ink::numbered(ink),
                 {std::min(time.value_or(*cheapest), *cheapest), std::max(time.value_or(*cheapest), *cheapest)},
                 half,
                 1,
                 text,
                 names.first() + ' ' + text});
        };
        add(each.halved, 5, {row.low + 0.3, row.high + 0.08}, tr("halved: %1"));
        add(each.doubled, 0, {row.low - 0.08, row.low + 0.3}, tr("doubled: %1"));
    }
    spec.x = axisFor(spec.patches);
    spec.y = Axis::ofCategories(names);
    spec.landmarks = {{*cheapest, {}}};
    return spec;
}

ChartSpec ReleaseCharts::compared(const std::vector<ScenarioFindings>& scenarios)
{
    ChartSpec spec = ChartSpec::empty(tr("Total cost, and each recommended release"), {});
    const auto hasCosts = [](const ScenarioFindings& each) {
        return each.problem && !each.plan.obstacle && each.scenario.hasCosts();
    };
    std::optional<Range> time;
    for (const ScenarioFindings& each : scenarios) {
        if (!hasCosts(each))
            continue;
        const Range own = ReleaseCharts(each).time();
        time = time ? Range{std::min(time->low, own.low), std::max(time->high, own.high)} : own;
        spec.x = timeAxis(*each.problem->series(), *time);
    }
    if (!time)
        return ChartSpec::empty(spec.title, tr("Nothing to compare"));
    for (std::size_t i = 0; i < scenarios.size(); ++i) {
        const ScenarioFindings& each = scenarios[i];
        if (!hasCosts(each))
            continue;
        const Ink ink = Ink::numbered(static_cast<int>(i));
        const auto total = costOf(*each.problem, &CostParts::total);
        spec.traces.push_back({ink, Stroke::Solid, sampled({each.problem->now(), time->high}, total),
                               ReleaseWording::nameOf(each.scenario)});
        if (const std::optional<double> release = each.recommendedRelease())
            spec.landmarks.push_back({*release, spec.traces.back().label});
    }
    spec.y.range = spanOf(spec, Baseline::Free);
    return spec;
}

ChartSpec ReleaseCharts::plannedEffort(const Series& series, const ModelFit& entry, const Allocation& allocation)
{
    ChartSpec spec = ChartSpec::empty(tr("Failures found, and the forecast under each plan"), {});
    const Range future{series.end, series.end + 3 * OptionWording::stretchOf(series)};
    const auto line = [](const Curve& curve, const Range& range) {
        return sampled(range, [&curve](double t) { return evaluate(curve, Quantity::MeanValue, t); });
    };
    const CovariateCurve& usual = *entry.fit->activities;
    spec.x = timeAxis(series, {0, future.high});
    spec.forecastFrom = series.end;
    spec.traces = {
        traceOf(nullptr, cumulativeFailures(series), spec.x.range),
        {Ink::numbered(0), Stroke::Solid, line(usual, {0, series.end})},
        {Ink::numbered(0), Stroke::Dashed, line(usual, future), tr("usual effort")},
        {Ink::numbered(1), Stroke::Dashed, line(usual.planned(allocation.amounts()), future), tr("this split")}};
    spec.y.range = spanOf(spec, Baseline::Zero);
    return spec;
}

std::vector<std::pair<QString, ReleaseCharts::Figure>> ReleaseCharts::risks(const ReleaseProblem& own)
{
    return {
        {tr("target met"), [&own](double t) { return own.scenario().hasOwnTarget() ? own.chanceAt(t) : std::nullopt; }},
        {tr("reliability"), [&own](double t) { return own.valueOf(Goal::Reliability, t); }},
        {tr("share found"), [&own](double t) { return own.valueOf(Goal::FoundFraction, t); }}};
}

std::vector<Landmark> ReleaseCharts::landmarks() const
{
    const ReleasePlan& plan = m_findings.plan;
    std::vector<Landmark> marks;
    const auto add = [&marks](std::optional<double> time, const QString& label) {
        const auto same = std::ranges::find_if(marks, [time](const Landmark& mark) { return mark.x == time; });
        if (same != marks.end())
            same->label = tr("%1: %2").arg(same->label, label);
        else if (time)
            marks.push_back({*time, label});
    };
    add(m_findings.recommendedRelease(), tr("recommended"));
    add(plan.cheapest, tr("cheapest"));
    add(m_findings.scenario.hasOwnTarget() ? plan.confidentTime : std::nullopt, tr("target"));
    return marks;
}

QString ReleaseCharts::withCurrency(const QString& title) const
{
    const std::string& currency = m_findings.scenario.currency;
    return currency.empty() ? title : tr("%1, %2", "a chart and its unit").arg(title, toQString(excerpt(currency)));
}

Axis ReleaseCharts::axisFor(const std::vector<Patch>& bars) const
{
    // One far date must not squash the rest; its bar runs to the edge, and its label tells.
    double latest = m_time.low + m_time.span() / 4;
    for (const Patch& bar : bars)
        latest = std::max(latest, std::min(bar.x.high, m_time.low + 3 * m_time.span()));
    return timeAxis(*problem().series(), {m_time.low, m_time.low + 1.3 * (latest - m_time.low)});
}

} // namespace plateau
