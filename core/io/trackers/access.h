#pragma once

#include <QString>

#include <chrono>

namespace plateau {

/// Credentials never go into a project, an argument, a log or a message.
struct Credentials {
    /// Empty to read as a stranger.
    QString token = {};
    /// The e-mail address that goes with a token of Jira Cloud.
    QString user = {};

    bool operator==(const Credentials&) const = default;
};

/// How far the user trusts the way to one origin.
struct Trust {
    /// The loopback address needs no consent.
    bool allowsPlainHttp = false;
    /// A PEM or DER file of certificates that are trusted beside the system's.
    QString caFile = {};

    bool operator==(const Trust&) const = default;
};

/// The limits of a download.
struct Patience {
    /// The longest wait without a byte, and the longest wait for one whole answer.
    std::chrono::milliseconds silence{45'000};
    std::chrono::milliseconds answer{90'000};
    qint64 answerBytes = qint64(64) << 20;
    /// The pause before the first repeat of a request that failed. Each further one is twice as long.
    std::chrono::milliseconds firstPause{1000};
    int repeats = 3;
    /// GitHub's limits last an hour.
    std::chrono::seconds longestRateLimit{3700};
};

struct TrackerAccess {
    Credentials credentials = {};
    Trust trust = {};
    Patience patience = {};
};

} // namespace plateau
