#pragma once

#include "core/io/importer.h"
#include "core/io/trackers/tracker_session.h"

namespace plateau {

/// All that a tracker holds of a project, read as a file of it would be.
struct Download {
    /// The account has the same meaning as in DownloadStatus.
    std::optional<QString> account;
    Imported imported;
};

/// A trial that succeeds gives only the status at its end.
using DownloadResult = std::variant<Cancelled, Refusal, Download, DownloadStatus>;

struct DownloadRequest {
    TrackerLink link;
    TrackerAccess access = {};
    /// The roles that the user gave to columns of an earlier download.
    std::map<std::string, ColumnRole> roles = {};
    DownloadExtent extent = DownloadExtent::Whole;
};

/// Nothing is kept of a download that does not finish. It runs this thread's events, and may wait for an hour.
DownloadResult download(const DownloadRequest& request, const DownloadProgress& progress);

} // namespace plateau
