#include "core/presentation/tables/readiness_tables.h"

#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

TextTable ReadinessTables::criteria(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    QStringList header{today.areExamples ? tr("Example criterion") : tr("Criterion"), tr("Today"), tr("Standing")};
    const bool hasSecondDate = readiness.confidence != 0.5;
    if (today.asOf) {
        header << tr("Chance on %1").arg(ReadinessWording::date(readiness.releaseDay()))
               << tr("%1 likely by").arg(Wording::chance(0.5));
        if (hasSecondDate)
            header << tr("%1 likely by").arg(Wording::chance(readiness.confidence));
    }
    TextTable table = TextTable::ofFigures(header);
    table.proseColumn = CriterionName;

    const auto dateIn = [&](std::optional<int> days) {
        if (!days)
            return tr("not in %Ln year(s)", nullptr, readiness.paths->days() / daysToCover(1));
        return *days == 0 ? tr("now") : ReadinessWording::date(*today.asOf + *days);
    };
    const auto addRow = [&](QStringList cells, std::optional<std::size_t> criterion) {
        const std::optional<CriterionOutlook> changed = readiness.outlookIfChanged(criterion);
        if (const std::optional<CriterionOutlook> usual = readiness.outlook(criterion)) {
            const CriterionOutlook shown = changed.value_or(*usual);
            QStringList chances{Wording::chance(usual->chance), Wording::chance(shown.chance)};
            chances.removeDuplicates();
            cells << chances.join(QStringLiteral(" → ")) << dateIn(shown.likelyIn) << dateIn(shown.confidentIn);
        }
        while (cells.size() < header.size())
            cells << Wording::none();
        table.rows.push_back({cells.first(header.size())});
    };
    const auto holds = [](bool isKnown, bool isMet) {
        if (!isKnown)
            return tr("unknown");
        return isMet ? tr("holds") : tr("fails");
    };
    for (std::size_t i = 0; i < today.criteria.size(); ++i) {
        const CriterionToday& state = today.states[i];
        addRow({CriteriaWording::name(today.criteria[i]), CriteriaWording::value(today.criteria[i], state.value),
                holds(state.value.has_value(), state.isMet)},
               i);
    }
    if (today.criteria.size() > 1)
        addRow({tr("All together"), QString(),
                holds(std::ranges::all_of(today.states,
                                          [](const CriterionToday& state) { return state.value.has_value(); }),
                      std::ranges::all_of(today.states, &CriterionToday::isMet))},
               std::nullopt);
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
