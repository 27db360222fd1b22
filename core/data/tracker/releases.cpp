#include "core/data/tracker/releases.h"

#include "core/data/base/number.h"
#include "core/data/tracker/bugs.h"

#include <algorithm>

namespace plateau {
namespace {

/// Reports in this many days before the export show which releases are alive.
constexpr Day daysThatCountAsNow = 90;
constexpr int fewestForCurrent = 10;

/// Among labels, only those such as "v2.7", "2.7.x", "affects-2.7" and "version: 3" name a version.
bool namesAVersion(const Field& field, std::string_view value, const Lexicon& lexicon)
{
    if (field.role() != ColumnRole::Labels)
        return !foldedName(value).empty() && !lexicon.is(value, "noVersion");
    const std::size_t digit = value.find_first_of("0123456789");
    if (digit == std::string_view::npos)
        return false;
    if (foldedName(value.substr(0, digit)).empty())
        return value.find('.', digit) != std::string_view::npos;
    return lexicon.is(value.substr(0, digit), "versionWord");
}

/// Empty if under a tenth of the bugs name a version in the field.
std::vector<Version> versionsIn(const Field* field, const std::vector<Bug>& bugs, const Lexicon& lexicon)
{
    if (!field)
        return {};
    std::vector<Version> versions;
    std::vector<bool> isVersion;
    for (const std::string& value : field->values()) {
        versions.push_back({value, {}});
        isVersion.push_back(namesAVersion(*field, value, lexicon));
    }
    std::size_t named = 0;
    for (int place = 0; place < std::ssize(bugs); ++place) {
        bool namesOne = false;
        for (const int value : field->valuesOf(bugs[place].row)) {
            if (isVersion[value])
                versions[value].bugs.push_back(place);
            namesOne = namesOne || isVersion[value];
        }
        named += namesOne ? 1 : 0;
    }
    std::erase_if(versions, [](const Version& version) { return version.bugs.empty(); });
    return 10 * named >= bugs.size() ? versions : std::vector<Version>();
}

/// By number if most have one, and otherwise by their middle report, since a few old ones often carry a late version.
void sortNewestFirst(std::vector<Version>& versions)
{
    std::ranges::stable_sort(versions, std::greater(),
                             [](const Version& version) { return version.bugs[version.bugs.size() / 2]; });
    const auto hasNumber = [](const Version& version) { return std::ranges::any_of(version.name, isDigit); };
    if (2 * std::ranges::count_if(versions, hasNumber) <= std::ssize(versions))
        return;
    const auto unnumbered = std::stable_partition(versions.begin(), versions.end(), hasNumber);
    std::stable_sort(versions.begin(), unnumbered,
                     [](const Version& a, const Version& b) { return isEarlierVersion(b.name, a.name); });
}

/// Gathers the releases from the values of both fields, and counts their bugs.
class ReleaseCensus {
public:
    ReleaseCensus(const Releases& releases, const std::vector<Bug>& bugs, Day asOf)
        : m_lexicon(releases.fields->lexicon()),
          m_ofFound(enter(releases.foundIn)),
          m_ofFix(enter(releases.fixVersion))
    {
        for (int place = 0; place < std::ssize(bugs); ++place)
            count(releases, bugs[place], place);
        Day latest = std::numeric_limits<Day>::min() + daysThatCountAsNow;
        for (const Entry& entry : m_entries)
            latest = entry.days.empty() ? latest : std::max(latest, std::min(asOf, entry.days.back()));
        for (Entry& entry : m_entries)
            entry.lately = entry.days.end() - std::ranges::upper_bound(entry.days, latest - daysThatCountAsNow);
    }

    void fill(Releases& releases, const std::string& wantedKey)
    {
        std::erase_if(m_entries, [&](const Entry& entry) {
            return entry.days.empty() && entry.release.version.key() != wantedKey;
        });
        if (m_entries.empty())
            return;
        sort();
        // The current release is the newest with enough bugs to judge, and lately a third as many as the busiest.
        const auto busiest = std::ranges::max_element(m_entries, {}, &Entry::lately);
        const auto inEarnest = std::ranges::find_if(m_entries, [&](const Entry& entry) {
            return 3 * entry.lately >= busiest->lately && entry.release.own >= fewestForCurrent;
        });
        releases.current = (inEarnest == m_entries.end() ? busiest : inEarnest) - m_entries.begin();
        for (Entry& entry : m_entries)
            releases.list.push_back(std::move(entry.release));
    }

private:
    struct Entry {
        Release release;
        /// The number of rows that spell the release as its name does.
        int rowsOfName = -1;
        /// The days on which the bugs that name it were created, in order.
        std::vector<Day> days = {};
        std::ptrdiff_t lately = 0;
    };
    /// For each combination of a field, the entries that it names.
    using Named = std::vector<std::vector<std::size_t>>;

    std::size_t entryOf(const Field& field, int value)
    {
        const VersionName version(field.values()[value], m_lexicon);
        const std::size_t place = m_byKey.try_emplace(version.key(), m_entries.size()).first->second;
        if (place == m_entries.size())
            m_entries.push_back({{{}, version}});
        Entry& entry = m_entries[place];
        if (const int rows = version.isPrerelease() ? 0 : field.rowsWith(value); rows > entry.rowsOfName) {
            entry.release.name = version.releaseName();
            entry.rowsOfName = rows;
        }
        return place;
    }

    Named enter(const Field* field)
    {
        if (!field)
            return {};
        std::vector<std::optional<std::size_t>> ofValue(field->values().size());
        for (int value = 0; value < std::ssize(ofValue); ++value) {
            if (namesAVersion(*field, field->values()[value], m_lexicon))
                ofValue[value] = entryOf(*field, value);
        }
        Named named;
        for (const std::vector<int>& combination : field->combinations()) {
            named.emplace_back();
            for (const int value : combination) {
                if (ofValue[value] && std::ranges::count(named.back(), *ofValue[value]) == 0)
                    named.back().push_back(*ofValue[value]);
            }
        }
        return named;
    }

    void count(const Releases& releases, const Bug& bug, int place)
    {
        const std::vector<std::size_t>& found =
            releases.foundIn ? m_ofFound[releases.foundIn->combinationOf(bug.row)] : m_none;
        const std::vector<std::size_t>& fix =
            releases.fixVersion ? m_ofFix[releases.fixVersion->combinationOf(bug.row)] : m_none;
        for (const std::size_t entry : releases.seriesField == releases.foundIn ? found : fix)
            m_entries[entry].release.bugs.push_back(place);
        const auto add = [&bug](Entry& entry, bool isOwn) {
            entry.days.push_back(bug.created);
            entry.release.own += isOwn ? 1 : 0;
            entry.release.open += isOwn && bug.isOpen() && bug.relation != Relation::NotABug ? 1 : 0;
        };
        for (const std::size_t entry : fix)
            add(m_entries[entry], true);
        for (const std::size_t entry : found) {
            if (std::ranges::count(fix, entry) == 0)
                add(m_entries[entry], !isDeferredFrom(m_entries[entry], releases, bug.row));
        }
    }

    bool isDeferredFrom(const Entry& entry, const Releases& releases, int row) const
    {
        const Field* field = releases.fixVersion;
        if (!field || field->valuesOf(row).empty())
            return false;
        const std::vector<std::size_t>& fix = m_ofFix[field->combinationOf(row)];
        const auto isCalledLater = [&](int value) {
            return releases.fields->answers().meaningOf(field->name(), field->values()[value]) == meaning::later;
        };
        const auto isLater = [&](std::size_t other) {
            return m_entries[other].release.version.isLaterThan(entry.release.version);
        };
        return std::ranges::all_of(field->valuesOf(row), isCalledLater)
               || (!fix.empty() && std::ranges::all_of(fix, isLater));
    }

    /// The family with the most bugs comes first, by number. The other names follow by their middle report.
    void sort()
    {
        std::ranges::stable_sort(m_entries, std::greater(), [](const Entry& entry) {
            return entry.days.empty() ? std::numeric_limits<Day>::max() : entry.days[entry.days.size() / 2];
        });
        std::map<std::string, std::size_t> sizes;
        for (const Entry& entry : m_entries) {
            if (entry.release.version.canBeOrdered())
                sizes[entry.release.version.family()] += entry.days.size();
        }
        if (sizes.empty())
            return;
        const std::string family =
            std::ranges::max_element(sizes, {}, [](const auto& each) { return each.second; })->first;
        const auto others = std::stable_partition(m_entries.begin(), m_entries.end(), [&](const Entry& entry) {
            return entry.release.version.canBeOrdered() && entry.release.version.family() == family;
        });
        std::stable_sort(m_entries.begin(), others, [](const Entry& a, const Entry& b) {
            return isEarlierVersion(b.release.name, a.release.name);
        });
    }

    const Lexicon& m_lexicon;
    std::vector<Entry> m_entries;
    std::map<std::string, std::size_t> m_byKey;
    Named m_ofFound;
    Named m_ofFix;
    std::vector<std::size_t> m_none;
};

} // namespace

const Release* Releases::find(std::string_view name) const
{
    if (list.empty() || name.empty())
        return nullptr;
    const std::string key = VersionName(name, fields->lexicon()).key();
    const auto found = std::ranges::find_if(list, [&key](const Release& each) { return each.version.key() == key; });
    return found == list.end() ? nullptr : &*found;
}

bool Releases::areNamedIn(std::string_view field) const
{
    return std::ranges::any_of(fields->layout().named(field), [this](int column) {
        return (foundIn && std::ranges::count(foundIn->columns(), column) > 0)
               || (fixVersion && std::ranges::count(fixVersion->columns(), column) > 0);
    });
}

const Release* Releases::namedByFilter(const Selection& selection) const
{
    for (const Filter& filter : selection.filters) {
        const Release* release = areNamedIn(filter.field) && !filter.values.empty() ? find(filter.values[0]) : nullptr;
        if (release
            && std::ranges::all_of(filter.values, [&](const std::string& each) { return find(each) == release; }))
            return release;
    }
    return nullptr;
}

Releases releasesOf(const FieldIndex& fields, const std::vector<Bug>& bugs, Day asOf, std::string_view wanted)
{
    Releases releases;
    releases.fields = &fields;
    releases.foundIn = fields.withRole(ColumnRole::FoundIn);
    releases.fixVersion = fields.withRole(ColumnRole::FixVersion);
    const Field* labels = fields.withRole(ColumnRole::Labels);
    for (const Field* field : {releases.foundIn, releases.fixVersion, labels}) {
        releases.versions = versionsIn(field, bugs, fields.lexicon());
        if (!releases.versions.empty()) {
            releases.seriesField = field;
            break;
        }
    }
    if (releases.seriesField && releases.seriesField == labels)
        releases.foundIn = labels;
    if (!releases.seriesField && !wanted.empty())
        releases.seriesField = releases.foundIn ? releases.foundIn : releases.fixVersion;
    if (!releases.seriesField)
        return releases;
    sortNewestFirst(releases.versions);
    ReleaseCensus(releases, bugs, asOf).fill(releases, VersionName(wanted, fields.lexicon()).key());
    return releases;
}

ReleaseScope::ReleaseScope(const Releases& releases, const Release& release)
    : m_releases(releases),
      m_found(placesIn(releases.foundIn, release)),
      m_fix(placesIn(releases.fixVersion, release))
{}

std::vector<ReleaseScope::Place> ReleaseScope::placesIn(const Field* field, const Release& release) const
{
    if (!field)
        return {};
    const Lexicon& lexicon = m_releases.fields->lexicon();
    // A value that names no version, such as "unspecified", has no place.
    std::vector<std::optional<Place>> ofValue;
    for (const std::string& value : field->values()) {
        const VersionName version(value, lexicon);
        const bool isCalledLater = m_releases.fields->answers().meaningOf(field->name(), value) == meaning::later;
        if (!isCalledLater && !namesAVersion(*field, value, lexicon))
            ofValue.emplace_back();
        else if (version.key() == release.version.key())
            ofValue.emplace_back(Place::Within);
        else
            ofValue.emplace_back(isCalledLater || version.isLaterThan(release.version) ? Place::OnlyLater
                                                                                       : Place::Elsewhere);
    }
    std::vector<Place> places;
    for (const std::vector<int>& combination : field->combinations()) {
        const auto has = [&](Place place) {
            return std::ranges::any_of(combination, [&](int value) { return ofValue[value] == place; });
        };
        if (has(Place::Within))
            places.push_back(Place::Within);
        else
            places.push_back(has(Place::OnlyLater) && !has(Place::Elsewhere) ? Place::OnlyLater : Place::Elsewhere);
    }
    return places;
}

Relation ReleaseScope::relationOf(int row) const
{
    const Place fix = m_releases.fixVersion ? m_fix[m_releases.fixVersion->combinationOf(row)] : Place::Elsewhere;
    if (fix != Place::Elsewhere)
        return fix == Place::Within ? Relation::Planned : Relation::Deferred;
    const Place found = m_releases.foundIn ? m_found[m_releases.foundIn->combinationOf(row)] : Place::Elsewhere;
    if (found != Place::Elsewhere)
        return found == Place::Within ? Relation::Found : Relation::Later;
    return Relation::CarriedOver;
}

bool ReleaseScope::isInSeries(int row) const
{
    const Field* field = m_releases.seriesField;
    return (field == m_releases.foundIn ? m_found : m_fix)[field->combinationOf(row)] == Place::Within;
}

} // namespace plateau
