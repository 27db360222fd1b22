#include "core/data/tracker/version_name.h"

#include "core/data/base/number.h"
#include "core/data/table/field.h"

#include <algorithm>

namespace plateau {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

/// "v2.10.1-rc3" has the prefix "v", the numbers 2, 10 and 1, and the suffix "-rc3". Zeros that end the numbers go.
struct VersionParts {
    std::string_view prefix;
    std::vector<double> numbers;
    std::string_view suffix;
};

VersionParts partsOfVersion(std::string_view name, std::string_view separators)
{
    std::size_t at = std::min(name.find_first_of(decimalDigits), name.size());
    VersionParts parts{name.substr(0, at), {}, {}};
    while (at < name.size() && isDigit(name[at])) {
        double number = 0;
        for (; at < name.size() && isDigit(name[at]); ++at)
            number = std::min(10 * number + (name[at] - '0'), 1e15);
        parts.numbers.push_back(number);
        if (at + 1 < name.size() && separators.find(name[at]) != std::string_view::npos && isDigit(name[at + 1]))
            ++at;
    }
    while (!parts.numbers.empty() && parts.numbers.back() == 0)
        parts.numbers.pop_back();
    parts.suffix = name.substr(at);
    return parts;
}

/// A year or a date is not later than 2.7 for being the larger number.
bool isCalendarNumber(const std::vector<double>& numbers)
{
    return !numbers.empty() && numbers.front() >= 1000;
}

} // namespace

VersionName::VersionName(std::string_view name, const Lexicon& lexicon) : m_releaseName(name)
{
    const VersionParts parts = partsOfVersion(name, ".");
    const auto folded = [&lexicon](std::string_view text) { return lexicon.nameOf(trimmed(text), false).folded; };
    if (parts.prefix.size() == name.size()) {
        m_key = folded(name);
        return;
    }
    m_numbers = parts.numbers;
    m_family = lexicon.is(parts.prefix, "versionWord") ? std::string() : folded(parts.prefix);
    m_canBeOrdered = !lexicon.holds(name, "sprint");

    const std::string_view words = parts.suffix.substr(0, parts.suffix.find_first_of(decimalDigits));
    const bool endsWithItsNumber =
        parts.suffix.substr(words.size()).find_first_not_of("0123456789.)") == std::string_view::npos;
    m_isPrerelease = endsWithItsNumber && lexicon.is(words, "prerelease");
    if (m_isPrerelease)
        m_releaseName = name.substr(0, name.size() - parts.suffix.size());

    m_key = m_family + '\n';
    for (const double number : m_numbers)
        m_key += std::to_string(static_cast<std::int64_t>(number)) + '.';
    if (!m_isPrerelease && !lexicon.is(parts.suffix, "versionWord"))
        m_key += folded(parts.suffix);
}

bool VersionName::isLaterThan(const VersionName& other) const
{
    return m_canBeOrdered && other.m_canBeOrdered && m_family == other.m_family
           && isCalendarNumber(m_numbers) == isCalendarNumber(other.m_numbers) && m_numbers > other.m_numbers;
}

bool isEarlierVersion(std::string_view a, std::string_view b)
{
    constexpr std::string_view separators = ".-_";
    const VersionParts first = partsOfVersion(a, separators);
    const VersionParts second = partsOfVersion(b, separators);
    if (first.numbers != second.numbers)
        return first.numbers < second.numbers;
    if (first.suffix.empty() || second.suffix.empty())
        return !first.suffix.empty();
    const auto order = [separators](std::string_view suffix) {
        return std::pair(foldedName(suffix.substr(0, suffix.find_first_of(decimalDigits))),
                         partsOfVersion(suffix, separators).numbers);
    };
    return order(first.suffix) < order(second.suffix);
}

} // namespace plateau
