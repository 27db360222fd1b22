#pragma once

#include "core/data/table/tracker_link.h"
#include "core/io/refusal.h"
#include "core/io/trackers/tracker.h"

namespace plateau {

/// A project on a tracker of a known kind.
struct TrackerAddress {
    const Tracker* tracker = nullptr;
    TrackerProject project;

    /// The only one that is contacted, and that its token goes to.
    QString origin() const;
    /// What its token is stored under. A token may be for one project, so two on one host are kept apart.
    QString tokenKey() const { return project.api + '#' + project.name; }
};

/// Reads the address that the user pasted. With no `tracker` in the link, it goes by the address. It contacts nothing.
std::variant<Refusal, TrackerAddress> addressOf(const TrackerLink& link);

/// Null if the address does not tell.
const Tracker* recogniseTracker(const QString& address);

} // namespace plateau
