#include "core/planning/readiness/absent_value.h"

#include <algorithm>

namespace plateau {

Absence absenceOf(const std::string& value, const FieldFilter& filter, const FieldIndex& fields)
{
    const Field& field = *filter.field();
    if (otherFieldWith(value, field, fields))
        return Absence::Doubtful;
    const bool isLabels = field.role() == ColumnRole::Labels;
    const ValueName wanted = fields.lexicon().nameOf(value, false);
    if (!wanted.rank || !(field.gradesSeverity() || isLabels))
        return Absence::Mistake;

    std::vector<ValueName> scale{wanted};
    bool keepsAny = false;
    bool leavesOutAsBad = false;
    for (int place = 0; place < std::ssize(field.values()); ++place) {
        const ValueName& own = field.nameOf(place);
        if ((isLabels && !own.rank) || isPlaceholder(field, place, fields.lexicon()))
            continue;
        // Another word of the same rank may be this one in another language.
        if (own.rank == wanted.rank && !filter.keeps(place))
            return Absence::Doubtful;
        scale.push_back(own);
        keepsAny = keepsAny || filter.keeps(place);
        leavesOutAsBad = leavesOutAsBad || (!filter.keeps(place) && own.rank <= wanted.rank);
    }
    const bool isOfTheScale = scale.size() > 1 && fields.lexicon().shareAScale(scale);
    return isOfTheScale || (keepsAny && !leavesOutAsBad) ? Absence::Harmless : Absence::Doubtful;
}

const Field* otherFieldWith(const std::string& value, const Field& own, const FieldIndex& fields)
{
    for (const std::string& name : fields.groupingNames()) {
        if (equalButForCase(name, own.name()))
            continue;
        if (const FieldFilter filter(fields, {name, {value}}, Matching::AnySpelling); filter.absentValues().empty())
            return filter.field();
    }
    return nullptr;
}

bool isPlaceholder(const Field& field, int value, const Lexicon& lexicon)
{
    const std::string& text = field.values()[value];
    return !field.nameOf(value).rank && (foldedName(text).empty() || lexicon.is(text, "noSeverity"));
}

} // namespace plateau
