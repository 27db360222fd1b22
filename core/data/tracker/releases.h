#pragma once

#include "core/data/base/day.h"
#include "core/data/table/field.h"
#include "core/data/tracker/version_name.h"

namespace plateau {

struct Bug;

/// How a bug stands to the release that is judged. docs/meeting.md has the table.
enum class Relation : std::uint8_t {
    Planned,     ///< the release is among its fix versions
    Found,       ///< it was found in the release; or no release is chosen
    CarriedOver, ///< it comes from an earlier release, or names no version
    Deferred,    ///< all its fix versions are later
    Later,       ///< it was found only in later versions
    NotABug,     ///< an earlier edition has it in the series, but it is known to be other work
};

/// One value of the field that the series of a release is made by.
struct Version {
    std::string name;
    /// Places in `BugList::all`, oldest first; never empty. A report with several versions is in each.
    std::vector<int> bugs;
};

/// A release, with all the versions whose names stand for it.
struct Release {
    std::string name;
    VersionName version;
    /// The bugs of its series, as places in `BugList::all`, oldest first.
    std::vector<int> bugs = {};
    /// The numbers of the bugs that are planned for it or were found in it, and of the open ones among them.
    int own = 0;
    int open = 0;
};

/// The releases in an export, whatever the filters.
struct Releases {
    /// The field that says where a bug was found; or without one, where it is to be fixed. Null if there is neither.
    const Field* seriesField = nullptr;
    const Field* foundIn = nullptr;
    const Field* fixVersion = nullptr;
    /// The values of `seriesField`, newest first.
    std::vector<Version> versions;
    /// Newest first. Names that cannot be ordered come last.
    std::vector<Release> list;
    /// The newest on which reports are coming in earnest. Present unless the list is empty.
    std::optional<std::size_t> current;
    const FieldIndex* fields = nullptr;

    /// Null unless the name stands for one of them, in whichever way it is written.
    const Release* find(std::string_view name) const;
    /// Whether this is the name of a field with versions.
    bool areNamedIn(std::string_view field) const;
    /// The release that a plain filter keeps by naming one version. Null if there is no such filter.
    const Release* namedByFilter(const Selection& selection) const;
};

/// `bugs` are oldest first. A release that has no bug is listed only if it is the `wanted` one.
Releases releasesOf(const FieldIndex& fields, const std::vector<Bug>& bugs, Day asOf, std::string_view wanted);

/// Tells how each record stands to one release. It refers to the releases.
class ReleaseScope {
public:
    ReleaseScope(const Releases& releases, const Release& release);

    Relation relationOf(int row) const;
    bool isInSeries(int row) const;

private:
    enum class Place : std::uint8_t { Elsewhere, Within, OnlyLater };

    std::vector<Place> placesIn(const Field* field, const Release& release) const;

    const Releases& m_releases;
    /// Each has an entry for every combination of its field.
    std::vector<Place> m_found;
    std::vector<Place> m_fix;
};

} // namespace plateau
