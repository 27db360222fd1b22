#include "core/presentation/charts/backlog_charts.h"

#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/wording/criteria_wording.h"

#include <numeric>

namespace plateau {
namespace {

constexpr int longestPastShown = 730;
constexpr std::size_t mostStackedGroups = 6;

/// The axis starts at 0, unless that would flatten the lines. A wide range must not flatten them either.
Range backlogHeightOf(const ChartSpec& spec)
{
    double low = std::numeric_limits<double>::infinity();
    double high = 4;
    for (const Trace& trace : spec.traces) {
        for (const QPointF& point : trace.points) {
            low = std::min(low, point.y());
            high = std::max(high, point.y());
        }
    }
    low = low > 0.45 * high ? std::max(low - 0.25 * (high - low) - 1, 0.0) : 0;
    low = std::min(low, high - 4);
    double top = high;
    for (const Band& band : spec.bands) {
        for (const QPointF& point : band.high)
            top = std::max(top, std::min(point.y(), high + 0.6 * (high - low)));
    }
    return {low, top + 0.08 * (top - low)};
}

int daysAheadToShow(int past, int daysAhead)
{
    const int usual = std::clamp(past / 2, 119, daysToCover(1));
    return daysAhead <= usual ? usual : daysToCover(daysAhead);
}

} // namespace

BacklogCharts::BacklogCharts(const Readiness& readiness)
    : m_readiness(readiness),
      m_history(*readiness.today->history),
      m_paths(readiness.whatIfPaths ? readiness.whatIfPaths.get() : readiness.paths.get()),
      m_origin(std::clamp(m_history.firstInEarnest(), m_history.last() - longestPastShown, m_history.last() - 6)),
      m_daysShown(daysAheadToShow(m_history.last() - m_origin, readiness.daysAhead))
{}

ChartSpec BacklogCharts::foundAndClosed() const
{
    const bool knowsClosed = m_readiness.today->knowsWhenClosed();
    ChartSpec spec = frame(
        knowsClosed ? tr("Bugs found and closed") : tr("Bugs found, and the forecast with its 90% range"), m_daysShown);
    spec.traces.push_back(past(foundInk(), tr("found"), &BacklogHistory::foundBy));
    addFuture(spec, foundInk(), m_history.foundBy(m_history.last()), &BacklogPaths::foundBy);
    if (knowsClosed) {
        spec.traces.push_back(past(closedInk(), tr("closed"), &BacklogHistory::closedBy));
        addFuture(spec, closedInk(), m_history.closedBy(m_history.last()), &BacklogPaths::closedBy);
        // Two ranges that overlap would hide each other.
        spec.bands.resize(std::min<std::size_t>(spec.bands.size(), 1));
    }
    spec.y.range = backlogHeightOf(spec);
    if (const Series* series = m_readiness.today->reading.series.get(); series && series->calendar)
        addPrecedents(spec, *series);
    return spec;
}

void BacklogCharts::addPrecedents(ChartSpec& spec, const Series& series) const
{
    const Calendar& calendar = *series.calendar;
    const Range times{0, calendar.timeOf(endOfDay(m_history.last() + m_daysShown))};
    std::vector<Trace> behind = ForecastCharts::precedents(series, times, *closedInk().number + 1);
    for (Trace& trace : behind) {
        for (QPointF& point : trace.points)
            point.setX(static_cast<double>(calendar.timestampAt(point.x()) - startOfDay(m_origin)) / secondsPerDay);
    }
    spec.traces.insert(spec.traces.end(), behind.begin(), behind.end());
}

ChartSpec BacklogCharts::open() const
{
    ChartSpec spec = frame(tr("Open bugs, and the forecast with its 90% range"), m_daysShown);
    spec.traces.push_back(past(openInk(), tr("open bugs"), &BacklogHistory::openOn));
    addFuture(spec, openInk(), 0, &BacklogPaths::openOn);
    if (m_readiness.whatIfPaths) {
        Trace usual{{}, Stroke::Dashed, {}, tr("without the what-if")};
        for (const QPointF& point : spec.traces.back().points)
            usual.points.append({point.x(), m_readiness.paths->openOn(daysAheadAt(point.x())).expected});
        spec.traces.push_back(std::move(usual));
    }
    if (const std::optional<Day> day = m_history.crossover())
        spec.landmarks.push_back({xOf(*day), tr("closing overtook finding")});
    spec.y.range = backlogHeightOf(spec);
    // Room for the landmark's label above the peak.
    spec.y.range.high += spec.landmarks.empty() ? 0 : 0.06 * spec.y.range.span();
    return spec;
}

std::optional<ChartMarker> BacklogCharts::markerOnFound() const
{
    return m_paths ? std::optional(ChartMarker{xOf(m_readiness.releaseDay()), {}}) : std::nullopt;
}

std::optional<ChartMarker> BacklogCharts::markerOnOpen() const
{
    if (!m_paths)
        return std::nullopt;
    const double open = m_paths->openOn(m_readiness.daysAhead).expected;
    return ChartMarker{xOf(m_readiness.releaseDay()),
                       {{openInk(), open, CriteriaWording::count(open), open > m_paths->openOn(0).expected}}};
}

ChartSpec BacklogCharts::ages() const
{
    const QStringList names{tr("under 1 week"),   tr("1 to 4 weeks"), tr("1 to 3 months"),
                            tr("3 to 12 months"), tr("1 to 3 years"), tr("over 3 years")};
    const auto bands = openByAge(m_readiness.today->bugs, m_history.last());
    ChartSpec spec;
    spec.title = tr("Open bugs by age");
    QStringList upwards = names;
    std::ranges::reverse(upwards);
    spec.y = Axis::ofCategories(upwards);
    double most = 4;
    for (std::size_t band = 0; band < bands.size(); ++band) {
        const auto count = static_cast<double>(bands.at(band).size());
        const auto place = static_cast<double>(bands.size() - 1 - band);
        const QString label = CriteriaWording::count(count);
        spec.patches.push_back({openInk(),
                                {0, count},
                                {place - 0.33, place + 0.33},
                                0.8,
                                label,
                                tr("%1: %2").arg(names.at(static_cast<int>(band)), label)});
        most = std::max(most, count);
    }
    spec.x = {{0, 1.08 * most}, tr("bugs")};
    return spec;
}

ChartSpec BacklogCharts::stacked(const Split& split) const
{
    const bool isOfOpen = m_readiness.today->knowsWhenClosed();
    ChartSpec spec = frame(
        (isOfOpen ? tr("Open bugs by %1") : tr("Bugs found by %1")).arg(CriteriaWording::fieldValue(split.field)), 0);
    const std::vector<Day> days = pastDays(120);
    std::vector<std::vector<double>> counts;
    counts.reserve(split.groups.size());
    for (const BugGroup& group : split.groups)
        counts.push_back(countsOf(group.bugs, days));
    // The largest, in the order of the table.
    std::vector<std::size_t> order(counts.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(),
                             [&](std::size_t i) { return std::reduce(counts[i].begin(), counts[i].end()); });
    const std::size_t named = order.size() <= mostStackedGroups ? order.size() : mostStackedGroups - 1;
    std::sort(order.begin(), order.begin() + static_cast<std::ptrdiff_t>(named));

    QList<QPointF> top;
    for (const Day day : days)
        top.append({xOf(day), 0});
    QList<QPointF> bottom = top;
    for (std::size_t place = 0; place < order.size(); ++place) {
        for (std::size_t i = 0; i < days.size(); ++i)
            top[static_cast<int>(i)].ry() += counts[order[place]][i];
        if (place >= named && place + 1 < order.size())
            continue;
        const Ink ink = place < named ? Ink::numbered(static_cast<int>(place)) : Ink();
        spec.bands.push_back({ink, std::exchange(bottom, top), top});
        spec.traces.push_back(
            {ink, Stroke::Thin, top,
             place < named ? CriteriaWording::fieldValue(split.groups[order[place]].value).left(24) : tr("others")});
    }
    spec.y.range = {0, backlogHeightOf(spec).high};
    return spec;
}

std::vector<double> BacklogCharts::sparkline(const BugGroup& group) const
{
    return countsOf(group.bugs, pastDays(40));
}

ChartSpec BacklogCharts::backtest() const
{
    const BacklogBacktest& result = *m_readiness.backtest;
    ChartSpec spec = frame(tr("Open bugs, and what was forecast %1 weeks before").arg(result.daysAhead / 7), 0);
    spec.traces.push_back(past(openInk(), tr("open bugs"), &BacklogHistory::openOn));
    Trace forecast{foundInk(), Stroke::Dots, {}, tr("forecast, with its 90% range")};
    Trace noChange{{}, Stroke::Dots, {}, tr("no change")};
    Band range{foundInk(), {}, {}};
    for (const BacklogBacktest::Replay& replay : result.replays) {
        const double x = xOf(replay.cutOff + result.daysAhead);
        forecast.points.append({x, replay.forecast.expected});
        noChange.points.append({x, static_cast<double>(replay.openThen)});
        range.low.append({x, replay.forecast.range.low});
        range.high.append({x, replay.forecast.range.high});
    }
    spec.traces.insert(spec.traces.end(), {noChange, forecast});
    spec.bands.push_back(std::move(range));
    spec.x.range.high *= 1.01;
    spec.y.range = backlogHeightOf(spec);
    return spec;
}

int BacklogCharts::daysAheadAt(double x) const
{
    return static_cast<int>(std::clamp<double>(std::round(x - xOf(m_history.last())), 0, m_daysShown));
}

ChartSpec BacklogCharts::frame(const QString& title, int daysAhead) const
{
    ChartSpec spec;
    spec.title = title;
    spec.x = {
        {0, xOf(m_history.last() + daysAhead)}, {}, Scale::Number, Calendar(startOfDay(m_origin), TimeUnit::Day, {})};
    if (daysAhead > 0)
        spec.forecastFrom = xOf(m_history.last());
    return spec;
}

std::vector<Day> BacklogCharts::pastDays(int most) const
{
    const int step = (m_history.last() - m_origin) / most + 1;
    std::vector<Day> days{m_origin - 1};
    for (Day day = m_origin + (m_history.last() - m_origin) % step; day <= m_history.last(); day += step)
        days.push_back(day);
    return days;
}

Trace BacklogCharts::past(Ink ink, const QString& label, int (BacklogHistory::*count)(Day) const) const
{
    Trace trace{ink, Stroke::Solid, {}, label};
    for (const Day day : pastDays(400))
        trace.points.append({xOf(day), static_cast<double>((m_history.*count)(day))});
    return trace;
}

void BacklogCharts::addFuture(ChartSpec& spec, Ink ink, double start,
                              CountForecast (BacklogPaths::*count)(int) const) const
{
    if (!m_paths)
        return;
    Trace median{ink, Stroke::Dashed, {}};
    Band range{ink, {}, {}};
    constexpr int steps = 26;
    for (int step = 0; step <= steps; ++step) {
        const int day = step * m_daysShown / steps;
        const CountForecast forecast = (m_paths->*count)(day);
        const double x = xOf(m_history.last() + day);
        median.points.append({x, start + forecast.expected});
        range.low.append({x, start + forecast.range.low});
        range.high.append({x, start + forecast.range.high});
    }
    spec.traces.push_back(std::move(median));
    spec.bands.push_back(std::move(range));
}

std::vector<double> BacklogCharts::countsOf(std::span<const Bug> bugs, const std::vector<Day>& days) const
{
    std::vector<double> counts(days.size() + 1);
    const auto placeOf = [&days](Day day) { return std::ranges::lower_bound(days, day) - days.begin(); };
    const bool takesClosed = m_readiness.today->knowsWhenClosed();
    for (const Bug& bug : bugs) {
        ++counts[placeOf(bug.created)];
        counts[placeOf(bug.resolved)] -= takesClosed ? 1 : 0;
    }
    counts.pop_back();
    std::partial_sum(counts.begin(), counts.end(), counts.begin());
    return counts;
}

} // namespace plateau
