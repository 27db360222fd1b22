#include "core/data/tracker/severity.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

/// By rank, as `foldedName` leaves them, with a space on either side. Those other than English are model-translated.
constexpr std::array<std::string_view, 6> severityWords{
    " blocker blocking block showstopper immediate fatal emergency sofort bloquant bloquante bloqueante bloqueador "
    "今すぐ 致命的 ブロッカー ",
    " critical highest urgent crash veryhigh kritisch dringend höchste sehrhoch critique crítica crítico urgente "
    "急いで 緊急 最高 クリティカル ",
    " major high serious severe important schwer schwerwiegend hoch majeur majeure haute élevée mayor alta grave "
    "高 高め 重大 重要 メジャー ",
    " normal medium moderate average mittel moyen moyenne normale media 中 通常 普通 ",
    " minor low gering geringfügig niedrig mineur mineure basse faible menor baja 低 低め 軽微 マイナー ",
    " trivial lowest cosmetic tweak verylow unwesentlich niedrigste kosmetisch triviale 最低 ",
};

constexpr std::array<std::string_view, 17> severityNames{
    "severity",  "priority",   "schweregrad", "priorität", "sévérité", "gravité", "priorité", "severidad", "gravedad",
    "prioridad", "prioridade", "priorytet",   "重要度",    "優先度",   "深刻度",  "重大度",   "prio"};

bool namesSeverity(std::string_view name)
{
    const std::string folded = foldedName(name);
    return std::ranges::any_of(severityNames, [&folded](std::string_view word) { return folded.ends_with(word); });
}

std::optional<int> rankOfWord(std::string_view folded)
{
    const std::string spaced = ' ' + std::string(folded) + ' ';
    for (int rank = 0; rank < std::ssize(severityWords); ++rank) {
        if (severityWords.at(rank).find(spaced) != std::string_view::npos)
            return rank;
    }
    return std::nullopt;
}

bool tellsApart(const Field& field)
{
    return severitiesOf(field).size() > 1;
}

} // namespace

std::optional<int> severityRank(std::string_view value)
{
    const std::string folded = foldedName(value);
    std::string_view rest = folded;
    for (const std::string_view prefix : {"severity", "priority", "prio", "sev"}) {
        if (rest.starts_with(prefix))
            rest.remove_prefix(prefix.size());
    }
    if (rest.size() > 1 && (rest[0] == 'p' || rest[0] == 's') && isDigit(rest[1]))
        rest.remove_prefix(1);
    if (!rest.empty() && rest[0] >= '0' && rest[0] <= '5' && (rest.size() == 1 || rankOfWord(rest.substr(1))))
        return rest[0] - '0';
    return rankOfWord(rest);
}

bool gradesSeverity(const Field& field)
{
    const auto worded = std::ranges::count_if(
        field.values(), [](const std::string& value) { return severityRank(value) && !parseNumber(value); });
    return namesSeverity(field.name()) || 2 * worded > std::ssize(field.values());
}

std::optional<Field> severityField(const Dataset& dataset)
{
    std::vector<Field> candidates;
    const auto consider = [&](auto isWanted) {
        for (const Column& column : dataset.layout.columns) {
            if (!isWanted(column) || std::ranges::count(candidates, column.name, &Field::name) > 0)
                continue;
            if (std::optional<Field> field = Field::named(dataset, column.name); field && !field->values().empty())
                candidates.push_back(std::move(*field));
        }
    };
    consider([](const Column& column) { return column.role == ColumnRole::Severity; });
    consider([](const Column& column) { return namesSeverity(column.name); });
    const bool anyIsNamed = !candidates.empty();
    consider([](const Column& column) { return column.role == ColumnRole::Labels; });

    if (const auto best = std::ranges::find_if(candidates, tellsApart); best != candidates.end())
        return std::move(*best);
    return anyIsNamed ? std::optional(std::move(candidates.front())) : std::nullopt;
}

std::vector<std::string> severitiesOf(const Field& field)
{
    std::vector<std::string> severities;
    std::ranges::copy_if(field.values(), std::back_inserter(severities),
                         [](const std::string& value) { return severityRank(value).has_value(); });
    std::ranges::stable_sort(severities, {}, [](const std::string& value) { return *severityRank(value); });
    return severities;
}

} // namespace plateau
