#include "core/planning/readiness/rival_severities.h"

#include "core/data/base/number.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr int rankOfMajor = 2;

bool mayHoldSeverities(const Field& field)
{
    return field.gradesSeverity() || field.role() == ColumnRole::Labels;
}

} // namespace

RivalSeverities::RivalSeverities(const FieldIndex& fields, const std::vector<Criterion>& criteria) : m_fields(fields)
{
    for (const Criterion& criterion : criteria) {
        for (const Filter& filter : criterion.where) {
            if (const Field* field = fields.named(filter.field); field && mayHoldSeverities(*field))
                m_named.emplace_back(fields, filter, Matching::AnySpelling);
        }
    }
}

std::string_view RivalSeverities::worstNamed(const Criterion& criterion, const Field& field) const
{
    std::string_view worst;
    for (const Filter& filter : criterion.where) {
        if (m_fields.named(filter.field) != &field || !mayHoldSeverities(field))
            continue;
        for (const std::string& value : filter.values) {
            if (worst.empty()
                || rankOf(value, field).value_or(Field::unranked) < rankOf(worst, field).value_or(Field::unranked))
                worst = value;
        }
    }
    return worst;
}

bool RivalSeverities::isRival(int value, const Field& field, std::string_view named, const Criterion& criterion) const
{
    if (named.empty() || isSettled(value, field))
        return false;
    const std::string& text = field.values()[value];
    const std::optional<int> own = field.nameOf(value).rank;
    const std::optional<int> wanted = rankOf(named, field);
    const bool isLabels = field.role() == ColumnRole::Labels;
    // A criterion in the team's own word for the worst is still no reason to pass a Blocker.
    if (!wanted)
        return !isLabels && own == 0 && criterion.limit == 0 && !parseNumber(text);
    // Most labels are no severities at all.
    if (!own)
        return !isLabels && !m_fields.lexicon().is(text, "mildSeverity");
    // Whoever bans Major bugs means worse ones too, but a limit above zero or on mild bugs is for that severity alone.
    const bool bansWorseOnes = criterion.limit == 0 && *wanted <= rankOfMajor;
    // Bare numbers may run either way.
    return own == wanted || (own < wanted && bansWorseOnes && !parseNumber(text));
}

std::optional<int> RivalSeverities::rankOf(std::string_view named, const Field& field) const
{
    const ValueName name = m_fields.lexicon().nameOf(named, field.role() != ColumnRole::Labels);
    for (int value = 0; value < std::ssize(field.values()); ++value) {
        if (field.nameOf(value).matches(name))
            return field.nameOf(value).rank;
    }
    return name.rank;
}

bool RivalSeverities::isSettled(int value, const Field& field) const
{
    const std::string& text = field.values()[value];
    const auto namesIt = [&](const FieldFilter& filter) { return filter.field() == &field && filter.keeps(value); };
    return text == meaning::other || m_fields.answers().meaningOf(field.name(), text)
           || std::ranges::any_of(m_named, namesIt);
}

} // namespace plateau
