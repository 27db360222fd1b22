#pragma once

#include "tests/support/data/stand_in_tracker.h"

Q_DECLARE_METATYPE(plateau::test::TrackerKind)

namespace plateau::test {

DownloadResult downloadQuietly(const DownloadRequest& request);
/// The reason for a refusal. It is empty if the download succeeded.
QString complaintOf(const DownloadResult& result);
/// Throws if the download is refused.
Download downloaded(const DownloadRequest& request);
/// Sums up the bugs in the form of `wholeHundred`.
QString censusOfBugs(const Imported& imported);
/// Adds a row of test data with a column "kind" for each kind of tracker.
void addEachTracker();
StandInData hundredIssues();

inline constexpr auto wholeHundred = "70 bugs, 50 open, 60 days to fix";

} // namespace plateau::test
