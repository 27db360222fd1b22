#include "core/data/table/answers.h"

#include "core/data/base/text.h"

#include <algorithm>
#include <tuple>

namespace plateau {

std::optional<std::string_view> Answers::meaningOf(std::string_view field, std::string_view value) const
{
    const auto found = std::ranges::find_if(meanings, [&](const Meaning& each) {
        return equalButForCase(each.field, field) && equalButForCase(each.value, value);
    });
    return found == meanings.end() ? std::nullopt : std::optional<std::string_view>(found->means);
}

void Answers::set(const Meaning& meaning)
{
    std::erase_if(meanings, [&](const Meaning& each) {
        return equalButForCase(each.field, meaning.field) && equalButForCase(each.value, meaning.value);
    });
    if (!meaning.means.empty())
        meanings.push_back(meaning);
    std::ranges::sort(meanings, {}, [](const Meaning& each) { return std::tie(each.field, each.value); });
}

void Answers::add(const Answers& newer)
{
    for (const Meaning& meaning : newer.meanings)
        set(meaning);
    accepted.insert(newer.accepted.begin(), newer.accepted.end());
    if (!newer.severityOrder.empty())
        severityOrder = newer.severityOrder;
}

} // namespace plateau
