#include "core/presentation/tables/readiness_tables.h"

#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

QString ReadinessTables::standing(const Criterion& criterion, const CriterionToday& state)
{
    if (!state.value)
        return tr("unknown");
    if (criterion.kind == CriterionKind::SignOff)
        return state.isMet ? tr("signed") : tr("not signed");
    if (state.isInDoubt)
        return tr("in doubt");
    return state.isMet ? tr("holds") : tr("fails");
}

QStringList ReadinessTables::outlookCells(const Readiness& readiness, std::optional<std::size_t> criterion)
{
    const std::optional<CriterionOutlook> usual = readiness.outlook(criterion);
    if (!usual || usual->firstMetIn == 0)
        return {};
    const auto dateIn = [&readiness](std::optional<int> days) {
        if (!days)
            return tr("not in %Ln year(s)", nullptr, readiness.paths->days() / daysToCover(1));
        return *days == 0 ? tr("now") : ReadinessWording::date(*readiness.today->asOf + *days);
    };
    const CriterionOutlook shown = readiness.outlookIfChanged(criterion).value_or(*usual);
    QStringList chances{Wording::chance(usual->chanceBy), Wording::chance(shown.chanceBy)};
    chances.removeDuplicates();
    const bool countsOpenBugs = criterion && readiness.today->criteria[*criterion].kind == CriterionKind::Open;
    return {countsOpenBugs ? dateIn(shown.knownClearIn) : QString(), dateIn(shown.firstMetIn),
            chances.join(QStringLiteral(" → "))};
}

TextTable ReadinessTables::criteria(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    QStringList header{today.areExamples ? tr("Example criterion") : tr("Criterion"), tr("Today"), QString()};
    // A criterion that holds today needs no date.
    const auto awaitsADate = [](const Criterion& criterion, const CriterionToday& state) {
        return state.fails() && (criterion.countsBugs() || criterion.countsTests());
    };
    int failing = 0;
    bool hasAnyOutlook = false;
    for (std::size_t i = 0; i < today.criteria.size(); ++i) {
        if (awaitsADate(today.criteria[i], today.states[i])) {
            ++failing;
            hasAnyOutlook = hasAnyOutlook || readiness.outlook(i);
        }
    }
    // The columns stand empty while the forecast is under way, so that the table does not jump when it arrives.
    const bool mayGetDates = readiness.daysCovered == 0 ? today.asOf && today.knowsWhenClosed() : hasAnyOutlook;
    const bool hasDates = failing > 0 && mayGetDates;
    if (hasDates)
        header << tr("Known bugs closed by") << tr("Likely met by")
               << tr("Chance by %1").arg(ReadinessWording::date(readiness.releaseDay()));
    TextTable table = TextTable::ofFigures(header);
    table.proseColumn = CriterionName;
    const auto addRow = [&](QStringList cells, std::optional<std::size_t> criterion) {
        cells += hasDates ? outlookCells(readiness, criterion) : QStringList();
        cells.resize(header.size());
        table.rows.push_back({cells});
    };
    for (std::size_t i = 0; i < today.criteria.size(); ++i)
        addRow({CriteriaWording::name(today.criteria[i]),
                CriteriaWording::value(today.criteria[i], today.states[i].value),
                standing(today.criteria[i], today.states[i])},
               i);
    // A criterion that holds today may fail by the time that the others hold.
    if (hasDates && today.criteria.size() > 1 && (readiness.daysCovered == 0 || readiness.outlook()))
        addRow({tr("All together"), QString(), QString()}, std::nullopt);
    return table;
}

TextTable ReadinessTables::groups(const Split& split, const Readiness& readiness, std::size_t most)
{
    const ReleaseToday& today = *readiness.today;
    TextTable table = TextTable::ofFigures({CriteriaWording::fieldValue(split.field), tr("Found"), tr("Open now"),
                                            tr("Trend"), tr("To be found"), tr("Open then")});
    table.proseColumn = GroupName;
    const auto forecast = [](const std::optional<CountForecast>& count) {
        return count ? ReadinessWording::withRange(*count) : Wording::none();
    };
    for (const BugGroup& group : std::span(split.groups).first(std::min(most, split.groups.size())))
        table.rows.push_back({{CriteriaWording::fieldValue(group.value), CriteriaWording::count(group.bugs.size()),
                               today.open ? CriteriaWording::count(group.open) : Wording::none(),
                               group.trend == TrendNow::Unknown ? Wording::none() : ReadinessWording::name(group.trend),
                               forecast(group.toBeFound), forecast(group.openThen)}});
    return table;
}

} // namespace plateau
