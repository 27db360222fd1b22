#pragma once

#include "core/io/trackers/access.h"
#include "core/io/trackers/address.h"

#include <QObject>

#include <functional>
#include <optional>

/// What this machine knows about a tracker's origin. None of it is in a project, which may come from someone else.
namespace plateau {

Trust storedTrust(const QString& origin);
void storeTrust(const QString& origin, const Trust& trust);

/// Keeps credentials under keys that begin with their origin. It answers later, on this thread, unless `receiver` is
/// gone by then.
class TokenStore {
public:
    virtual ~TokenStore() = default;

    /// The token is empty if there is none, or no store.
    virtual void read(const QString& key, QObject* receiver, std::function<void(const Credentials&)> done) = 0;
    /// `done` hears whether they were stored.
    virtual void write(const QString& key, const Credentials& credentials, QObject* receiver,
                       std::function<void(bool)> done) = 0;
    virtual void remove(const QString& key) = 0;

    /// Those of the project, or else the first that were stored for its origin.
    void readFor(const TrackerAddress& address, QObject* receiver, std::function<void(const Credentials&)> done);
    /// Replaces no other project's.
    void writeFor(const TrackerAddress& address, const Credentials& credentials, QObject* receiver,
                  std::function<void(bool)> done);
    /// Also removes the origin's, which the project would otherwise go on using.
    void removeFor(const TrackerAddress& address);
};

/// The system's keychain. Where there is none it stores nothing, and never falls back on a file.
class Keychain : public TokenStore {
public:
    void read(const QString& key, QObject* receiver, std::function<void(const Credentials&)> done) override;
    void write(const QString& key, const Credentials& credentials, QObject* receiver,
               std::function<void(bool)> done) override;
    void remove(const QString& key) override;
};

} // namespace plateau
