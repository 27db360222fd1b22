#include "core/planning/readiness/backlog_backtest.h"

#include "core/planning/readiness/backlog_history.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int mostBacklogReplays = 12;
constexpr int fewestBacklogReplays = 3;

double backlogError(double forecast, double actual)
{
    return std::abs(std::log1p(forecast) - std::log1p(actual));
}

} // namespace

std::optional<BacklogBacktest> backtestBacklog(const Dataset& dataset, const SeriesReading& reading,
                                               const Arrivals::CurveOf& curveOf, std::uint64_t seed,
                                               const Progress& progress)
{
    if (!reading.bugs || reading.bugs->closing != Closing::Dated)
        return std::nullopt;
    const BugList& list = *reading.bugs;
    const BacklogHistory history(list.own(), list.asOf());
    const Day last = list.cutAt.value_or(list.asOf());
    const int span = last - history.firstInEarnest();
    BacklogBacktest backtest{span > 730 ? usualDaysAhead : 28};
    const int step = span > 730 ? usualDaysAhead / 2 : std::max(span / 100, 1) * 7;
    Dataset past = dataset;
    for (int i = mostBacklogReplays; i-- > 0;) {
        const Day cutOff = last - backtest.daysAhead - i * step;
        if (history.foundBy(cutOff) < fewestFailuresToJudge)
            continue;
        past.selection.end = endOfDay(cutOff);
        const std::shared_ptr<const BacklogForecast> forecast = BacklogForecast::of(
            past, readSeries(past, list.fields->lexicon(), reading.today), {}, {}, curveOf, backtest.daysAhead, seed);
        if (!forecast)
            continue;
        const std::optional<BacklogPaths> paths =
            BacklogPaths::draw(forecast->model(), {}, backtest.daysAhead, progress);
        if (!paths)
            return std::nullopt;
        backtest.replays.push_back({cutOff, history.openOn(cutOff), paths->openOn(backtest.daysAhead),
                                    history.openOn(cutOff + backtest.daysAhead)});
    }
    if (std::ssize(backtest.replays) < fewestBacklogReplays)
        return std::nullopt;
    for (const BacklogBacktest::Replay& replay : backtest.replays) {
        backtest.error += backlogError(replay.forecast.expected, replay.actual) / backtest.replays.size();
        backtest.errorOfNoChange += backlogError(replay.openThen, replay.actual) / backtest.replays.size();
        backtest.held +=
            replay.actual >= replay.forecast.range.low && replay.actual <= replay.forecast.range.high ? 1 : 0;
    }
    return backtest;
}

} // namespace plateau
