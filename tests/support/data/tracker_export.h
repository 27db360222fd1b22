#pragma once

#include <QByteArray>

namespace plateau::test {

/// How a generated tracker behaves.
struct TrackerTraits {
    int days = 400;
    double bugsPerDay = 1;
    /// The hazard of closing, per day, at any age.
    double hazard = 0.05;
    /// The share that is never closed.
    double neglected = 0;
    /// A new version begins after so many days.
    int daysPerVersion = 100'000;
    unsigned seed = 1;
};

/// A Jira export that ends on 30 June 2026. A tenth of its bugs are blockers, four tenths major, and the rest minor.
QByteArray trackerExport(const TrackerTraits& traits);

} // namespace plateau::test
