#pragma once

#include "core/workspace/tracker_settings.h"

#include <QTimer>

#include <map>

namespace plateau::test {

/// In the place of the user's own, which no test may touch.
struct FakeKeychain : TokenStore {
    bool isThere = true;
    std::map<QString, Credentials> stored;

    void read(const QString& key, QObject* receiver, std::function<void(const Credentials&)> done) override
    {
        const Credentials found = stored.contains(key) ? stored.at(key) : Credentials();
        QTimer::singleShot(0, receiver, [done = std::move(done), found] { done(found); });
    }

    void write(const QString& key, const Credentials& credentials, QObject* receiver,
               std::function<void(bool)> done) override
    {
        if (isThere)
            stored[key] = credentials;
        QTimer::singleShot(0, receiver, [done = std::move(done), isStored = isThere] { done(isStored); });
    }

    void remove(const QString& key) override { stored.erase(key); }
};

} // namespace plateau::test
