#pragma once

#include "core/workspace/tracker_settings.h"

#include <QTimer>

#include <map>

namespace plateau::test {

/// In the place of the user's own, which no test may touch.
struct FakeKeychain : TokenStore {
    bool isThere = true;
    std::map<QString, Credentials> stored;

    void read(const QString& origin, QObject* receiver, std::function<void(const Credentials&)> done) override
    {
        const Credentials found = stored.contains(origin) ? stored.at(origin) : Credentials();
        QTimer::singleShot(0, receiver, [done = std::move(done), found] { done(found); });
    }

    void write(const QString& origin, const Credentials& credentials, QObject* receiver,
               std::function<void(bool)> done) override
    {
        if (isThere)
            stored[origin] = credentials;
        QTimer::singleShot(0, receiver, [done = std::move(done), isStored = isThere] { done(isStored); });
    }

    void remove(const QString& origin) override { stored.erase(origin); }
};

} // namespace plateau::test
