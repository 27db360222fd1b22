#include "core/data/tracker/releases.h"

#include "core/data/base/number.h"
#include "core/data/table/field.h"
#include "core/data/tracker/bugs.h"

#include <algorithm>

namespace plateau {
namespace {

/// As `foldedName` leaves them, with a space on either side; the most telling first. Where a bug was found says more
/// than where it is to be fixed. Those other than English are model-translated.
constexpr std::array<std::string_view, 4> versionHeaders{
    " affectsversions affectsversion affectedversions affectedversion versions foundin foundinversion foundinrelease "
    "foundinbuild microsoftvstsbuildfoundin detectedinversion detectedinrelease betrifftversionen betroffeneversionen "
    "affectelalesversions versionsaffectées versionesafectadas 影響バージョン 影響するバージョン 発生バージョン ",
    " version productversion release produktversion versión versão wersja バージョン リリース ",
    " milestone milestonetitle targetmilestone meilenstein jalon hito マイルストーン ",
    " fixversions fixversion targetversion targetversions fixedversion targetrelease lösungsversionen zielversion "
    "versionscorrigées versioncible 対象バージョン 修正バージョン ",
};

constexpr std::array<std::string_view, 9> noVersion{"",    "unspecified", "none",    "unknown",  "na",
                                                    "all", "other",       "backlog", "undefined"};

/// Reports in this many days before the export show which releases are alive.
constexpr Day daysThatCountAsNow = 90;
constexpr std::size_t fewestForCurrent = 10;

/// "v2.7", "2.7.x", "affects-2.7", "version: 3".
bool labelsAVersion(std::string_view label)
{
    const std::size_t digit = label.find_first_of("0123456789");
    if (digit == std::string_view::npos)
        return false;
    const std::string prefix = foldedName(label.substr(0, digit));
    if (prefix.empty())
        return label.find('.', digit) != std::string_view::npos;
    return prefix == "v" || prefix.starts_with("version") || prefix.starts_with("release")
           || prefix.starts_with("affects") || prefix.starts_with("foundin");
}

/// Empty if under a tenth of the bugs name a version in it.
std::vector<Release> releasesIn(const Field& field, bool isLabels, const std::vector<Bug>& bugs)
{
    std::vector<Release> releases;
    std::vector<bool> isVersion;
    for (const std::string& value : field.values()) {
        releases.push_back({value, {}});
        isVersion.push_back(isLabels ? labelsAVersion(value) : std::ranges::count(noVersion, foldedName(value)) == 0);
    }
    std::size_t named = 0;
    for (int place = 0; place < std::ssize(bugs); ++place) {
        bool namesOne = false;
        for (const int value : field.valuesOf(bugs[place].row)) {
            if (!isVersion[value])
                continue;
            releases[value].bugs.push_back(place);
            releases[value].open += bugs[place].isOpen() ? 1 : 0;
            namesOne = true;
        }
        named += namesOne ? 1 : 0;
    }
    std::erase_if(releases, [](const Release& release) { return release.bugs.empty(); });
    return 10 * named >= bugs.size() ? releases : std::vector<Release>();
}

/// By number if most have one, and otherwise by their middle report, since a few old ones often carry a late version.
void sortNewestFirst(std::vector<Release>& releases)
{
    std::ranges::stable_sort(releases, std::greater(),
                             [](const Release& release) { return release.bugs[release.bugs.size() / 2]; });
    const auto hasNumber = [](const Release& release) { return std::ranges::any_of(release.name, isDigit); };
    if (2 * std::ranges::count_if(releases, hasNumber) <= std::ssize(releases))
        return;
    const auto unnumbered = std::stable_partition(releases.begin(), releases.end(), hasNumber);
    std::stable_sort(releases.begin(), unnumbered,
                     [](const Release& a, const Release& b) { return isEarlierVersion(b.name, a.name); });
}

/// The newest with enough reports to judge, and lately at least a third as many as the busiest.
std::size_t currentOf(const std::vector<Release>& releases, const std::vector<Bug>& bugs, Day asOf)
{
    Day latest = std::numeric_limits<Day>::min();
    for (const Release& release : releases)
        latest = std::max(latest, std::min(asOf, bugs[release.bugs.back()].created));
    std::vector<std::ptrdiff_t> lately;
    lately.reserve(releases.size());
    for (const Release& release : releases)
        lately.push_back(std::ranges::count_if(
            release.bugs, [&](int place) { return bugs[place].created > latest - daysThatCountAsNow; }));
    const auto busiest = std::ranges::max_element(lately);
    for (std::size_t i = 0; i < releases.size(); ++i) {
        if (3 * lately[i] >= *busiest && releases[i].bugs.size() >= fewestForCurrent)
            return i;
    }
    return busiest - lately.begin();
}

/// The numbers of "v2.10.1-rc3" up to its suffix, without the zeros that end them; and that suffix.
struct VersionParts {
    std::vector<double> numbers;
    std::string_view suffix;
};

VersionParts partsOfVersion(std::string_view name)
{
    VersionParts parts;
    std::size_t at = std::min(name.find_first_of("0123456789"), name.size());
    while (at < name.size() && isDigit(name[at])) {
        double number = 0;
        for (; at < name.size() && isDigit(name[at]); ++at)
            number = 10 * number + (name[at] - '0');
        parts.numbers.push_back(number);
        if (at + 1 < name.size() && std::string_view(".-_").find(name[at]) != std::string_view::npos
            && isDigit(name[at + 1]))
            ++at;
    }
    while (!parts.numbers.empty() && parts.numbers.back() == 0)
        parts.numbers.pop_back();
    parts.suffix = name.substr(at);
    return parts;
}

} // namespace

std::optional<std::size_t> Releases::chosenIn(const Selection& selection) const
{
    for (const Filter& filter : selection.filters) {
        if (!equalButForCase(filter.field, field) || filter.values.size() != 1)
            continue;
        for (std::size_t i = 0; i < list.size(); ++i) {
            if (equalButForCase(list[i].name, filter.values.front()))
                return i;
        }
    }
    return std::nullopt;
}

Selection Releases::choosing(std::optional<std::size_t> release, Selection selection) const
{
    std::erase_if(selection.filters, [this](const Filter& filter) { return equalButForCase(filter.field, field); });
    if (release)
        selection.filters.push_back({field, {list.at(*release).name}});
    return selection;
}

Releases releasesOf(const Dataset& dataset, const std::vector<Bug>& bugs, Day asOf)
{
    std::vector<const Column*> candidates;
    for (const std::string_view headers : versionHeaders) {
        for (const Column& column : dataset.layout.columns) {
            if (headers.find(' ' + foldedName(column.name) + ' ') != std::string_view::npos)
                candidates.push_back(&column);
        }
    }
    if (const std::optional<int> labels = dataset.layout.find(ColumnRole::Labels))
        candidates.push_back(&dataset.layout.columns[*labels]);

    for (const Column* column : candidates) {
        const std::optional<Field> field = Field::named(dataset, column->name);
        std::vector<Release> list =
            field ? releasesIn(*field, column->role == ColumnRole::Labels, bugs) : std::vector<Release>();
        if (list.empty())
            continue;
        sortNewestFirst(list);
        const std::size_t current = currentOf(list, bugs, asOf);
        return {field->name(), std::move(list), current};
    }
    return {};
}

bool isEarlierVersion(std::string_view a, std::string_view b)
{
    const VersionParts first = partsOfVersion(a);
    const VersionParts second = partsOfVersion(b);
    if (first.numbers != second.numbers)
        return first.numbers < second.numbers;
    if (first.suffix.empty() || second.suffix.empty())
        return !first.suffix.empty();
    const auto order = [](std::string_view suffix) {
        return std::pair(foldedName(suffix.substr(0, suffix.find_first_of("0123456789"))),
                         partsOfVersion(suffix).numbers);
    };
    return order(first.suffix) < order(second.suffix);
}

} // namespace plateau
