#include "core/presentation/report/backlog_sheets.h"

#include "core/data/series/test_progress.h"
#include "core/io/translation.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

SheetRow cellsOfCountForecast(const std::optional<CountForecast>& count)
{
    return count ? SheetRow{count->expected, count->range.low, count->range.high} : SheetRow(3);
}

SheetRow cellsOfCriterionOutlook(const Readiness& readiness, std::optional<std::size_t> criterion)
{
    const std::optional<CriterionOutlook> outlook = readiness.outlook(criterion);
    if (!outlook)
        return SheetRow(8);
    const auto dayIn = [&readiness](std::optional<int> days) {
        return days ? SheetParts::day(*readiness.today->asOf + *days) : SheetCell();
    };
    return {SheetParts::day(readiness.releaseDay()),
            Share{outlook->chance},
            dayIn(outlook->likelyIn),
            dayIn(outlook->confidentIn),
            dayIn(outlook->knownClearIn),
            Share{outlook->knownChance},
            dayIn(outlook->firstMetIn),
            Share{outlook->chanceBy}};
}

} // namespace

std::vector<OutputSheet> BacklogSheets::opening(const Readiness& readiness)
{
    std::vector sheets{criteria(readiness)};
    if (readiness.today->history)
        sheets.push_back(history(*readiness.today));
    if (readiness.paths)
        sheets.push_back(forecast(readiness));
    return sheets;
}

std::vector<OutputSheet> BacklogSheets::of(const Findings& findings)
{
    const ReleaseToday& today = *findings.readiness->today;
    std::vector sheets{groups(*findings.readiness)};
    if (today.open > 0)
        sheets.push_back(ages(today));
    if (today.reading.tests)
        sheets.push_back(tests(*today.reading.tests));
    return sheets;
}

OutputSheet BacklogSheets::criteria(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    std::vector<SheetRow> rows;
    for (std::size_t i = 0; i < today.criteria.size(); ++i) {
        const Criterion& criterion = today.criteria[i];
        const CriterionToday& state = today.states[i];
        const auto cellOf = [&criterion](std::optional<double> value) {
            return !criterion.countsTests() ? SheetCell(value) : SheetParts::share(value);
        };
        rows.push_back({CriteriaWording::name(criterion), cellOf(criterion.limit), cellOf(state.value),
                        state.value ? SheetCell(state.isMet) : SheetCell()});
        SheetParts::add(rows.back(), cellsOfCriterionOutlook(readiness, i));
        rows.back().emplace_back(translated(state.remark));
    }
    if (today.criteria.size() > 1) {
        const bool isKnown =
            std::ranges::all_of(today.states, [](const CriterionToday& state) { return state.value.has_value(); });
        rows.push_back({tr("All together"), SheetCell(), SheetCell(),
                        isKnown ? SheetCell(std::ranges::all_of(today.states, &CriterionToday::isMet)) : SheetCell()});
        SheetParts::add(rows.back(), cellsOfCriterionOutlook(readiness, std::nullopt));
    }
    return OutputSheet::of(
        tr("Criteria"),
        {today.areExamples ? tr("Example criterion") : tr("Criterion"), tr("Limit"), tr("Today"), tr("Holds"),
         tr("Release date"), tr("Chance then"), tr("%1 likely by").arg(Wording::chance(0.5)),
         tr("%1 likely by").arg(Wording::chance(readiness.confidence)), tr("Known bugs closed by"),
         tr("Chance of that by the release date"), tr("Likely met by"), tr("Chance by the release date"), tr("Notes")},
        std::move(rows));
}

OutputSheet BacklogSheets::history(const ReleaseToday& today)
{
    const BacklogHistory& days = *today.history;
    QStringList header{tr("Date"), tr("Found so far")};
    if (today.knowsWhenClosed())
        header << tr("Closed so far") << tr("Open bugs");
    std::vector<SheetRow> rows;
    for (Day day = days.first(); day <= days.last(); ++day) {
        rows.push_back({SheetParts::day(day), days.foundBy(day)});
        if (today.knowsWhenClosed())
            SheetParts::add(rows.back(), {days.closedBy(day), days.openOn(day)});
    }
    return OutputSheet::of(tr("Backlog history"), header, std::move(rows));
}

OutputSheet BacklogSheets::forecast(const Readiness& readiness)
{
    constexpr int week = 7;
    const bool hasOpen = readiness.forecast->forecastsOpen();
    QStringList header = QStringList{tr("Date")} << SheetParts::rangeHeader(tr("To be found"));
    if (hasOpen)
        header << SheetParts::rangeHeader(tr("Open then"));
    std::vector<SheetRow> rows;
    for (int whole = week; whole < readiness.daysAhead + week; whole += week) {
        const int days = std::min(whole, readiness.daysAhead);
        const Forecast found = readiness.forecast->arrivals().within(days);
        rows.push_back(
            {SheetParts::day(*readiness.today->asOf + days), found.expected, found.range.low, found.range.high});
        if (hasOpen)
            SheetParts::add(rows.back(), cellsOfCountForecast(readiness.paths->openOn(days)));
    }
    return OutputSheet::of(tr("Backlog forecast"), header, std::move(rows));
}

OutputSheet BacklogSheets::groups(const Readiness& readiness)
{
    std::vector<SheetRow> rows;
    for (const std::shared_ptr<const Split>& split : readiness.splits) {
        for (const BugGroup& group : split->groups) {
            rows.push_back({toQString(split->field), toQString(group.value), group.bugs.size(),
                            readiness.today->open ? SheetCell(group.open) : SheetCell(),
                            group.trend == TrendNow::Unknown ? QString() : ReadinessWording::name(group.trend),
                            SheetParts::day(readiness.releaseDay())});
            SheetParts::add(rows.back(), cellsOfCountForecast(group.toBeFound));
            SheetParts::add(rows.back(), cellsOfCountForecast(group.openThen));
        }
    }
    const QStringList header =
        QStringList{tr("Field"), tr("Value"), tr("Found"), tr("Open now"), tr("Trend"), tr("Release date")}
        << SheetParts::rangeHeader(tr("To be found")) << SheetParts::rangeHeader(tr("Open then"));
    return OutputSheet::of(tr("Groups"), header, std::move(rows));
}

OutputSheet BacklogSheets::ages(const ReleaseToday& today)
{
    const auto bands = openByAge(today.bugs, *today.asOf);
    std::vector<SheetRow> rows;
    for (std::size_t band = 0; band < bands.size(); ++band)
        rows.push_back({ageBandStarts.at(band),
                        band + 1 < bands.size() ? SheetCell(ageBandStarts.at(band + 1) - 1) : SheetCell(),
                        bands.at(band).size()});
    return OutputSheet::of(tr("Ages"), {tr("Days old, from"), tr("Days old, to"), tr("Open bugs")}, std::move(rows));
}

OutputSheet BacklogSheets::tests(const TestProgress& progress)
{
    std::vector<SheetRow> rows;
    for (const TestPeriod& period : progress.periods)
        rows.push_back(
            {progress.isDated ? SheetParts::day(dayOf(static_cast<Timestamp>(period.end) - 1)) : SheetCell(period.end),
             period.planned, period.run, period.passed});
    return OutputSheet::of(tr("Test progress"),
                           {tr("End of period"), tr("Planned so far"), tr("Run so far"), tr("Passed so far")},
                           std::move(rows));
}

} // namespace plateau
