#pragma once

#include "core/data/base/text.h"
#include "core/data/table/layout.h"

#include <QUrl>

namespace plateau {

class TrackerSession;

/// What an address names.
struct TrackerProject {
    /// What the paths of the API are appended to, percent-encoded.
    QString api;
    /// The project's name, as the API knows it.
    QString name;
    /// The project's page, without whatever else the browser had in the address.
    QString page;
    /// The search or saved filter that the address names in the place of a project, in the tracker's own language.
    QString search = {};
};

/// A kind of tracker. To add one, define a function that returns it, and name that in tracker_list.cpp.
struct Tracker {
    /// The name in options and projects. It never changes.
    const char* key;
    const char* name;
    /// Regular expressions for the hosts that are surely of this kind, and for the paths that suggest it. A path is
    /// tried alone, and then with its query.
    const char* hosts;
    const char* paths;
    const char* exampleAddress;
    const char* exampleQuery;
    /// Where to make a token that can only read.
    Text tokenHint;
    /// The columns of its records. They are named so that a file of them is read alike without these roles.
    std::vector<Column> columns;
    /// Absent if the address names no project.
    std::optional<TrackerProject> (*locate)(const QUrl& address);
    /// Signs in, and then gives the session every record. Throws a Refusal, and Cancelled.
    void (*download)(TrackerSession& session);
    /// Whether a token may need an e-mail address with it.
    bool asksForUser = false;
};

const std::vector<Tracker>& trackers();
/// Null if there is none.
const Tracker* findTracker(std::string_view key);

} // namespace plateau
