#include "core/document/release_terms.h"

#include <algorithm>

namespace plateau {
namespace {

auto onSubjectOf(const Criterion& criterion)
{
    return [&criterion](const Criterion& other) { return other.hasSubjectOf(criterion); };
}

} // namespace

void ReleaseTerms::replace(const std::optional<Criterion>& old, const std::optional<Criterion>& newer)
{
    auto place = old ? std::ranges::find(criteria, *old) : criteria.end();
    if (old && place == criteria.end())
        place = std::ranges::find_if(criteria, onSubjectOf(*old));
    if (place != criteria.end() && newer)
        *place = *newer;
    else if (place != criteria.end())
        criteria.erase(place);
    else if (newer && std::ranges::count(criteria, *newer) == 0 && criteria.size() < mostCriteria)
        criteria.push_back(*newer);
}

ReleaseTerms ReleaseTerms::withoutSignatures() const
{
    ReleaseTerms terms = *this;
    for (Criterion& criterion : terms.criteria)
        criterion.isSigned = false;
    return terms;
}

ReleaseTerms following(const ReleaseTerms& own, const ReleaseTerms& before, const ReleaseTerms& after)
{
    std::vector<Criterion> changed = own.criteria;
    std::erase_if(changed, [&](const Criterion& each) { return std::ranges::count(before.criteria, each) > 0; });
    ReleaseTerms terms{{}, own.confidence == before.confidence ? after.confidence : own.confidence};
    for (const Criterion& criterion : after.criteria) {
        const auto override = std::ranges::find_if(changed, onSubjectOf(criterion));
        const bool wasRemoved = std::ranges::any_of(before.criteria, onSubjectOf(criterion))
                                && std::ranges::none_of(own.criteria, onSubjectOf(criterion));
        if (override != changed.end()) {
            terms.criteria.push_back(*override);
            changed.erase(override);
        } else if (!wasRemoved) {
            terms.criteria.push_back(criterion);
        }
    }
    for (const Criterion& criterion : changed) {
        // A signature is no reason to keep a sign-off that the product no longer asks for.
        const bool isDropped =
            criterion.kind == CriterionKind::SignOff && std::ranges::any_of(before.criteria, onSubjectOf(criterion));
        if (!isDropped)
            terms.replace(std::nullopt, criterion);
    }
    return terms;
}

} // namespace plateau
