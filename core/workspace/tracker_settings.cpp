#include "core/workspace/tracker_settings.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>
#include <QUrl>

#include <qt6keychain/keychain.h>

namespace plateau {
namespace {

QString trustKey(const QString& origin, const char* name)
{
    return "trackers/" + QUrl::toPercentEncoding(origin) + '/' + name;
}

/// It deletes itself when it is done.
template <typename KeychainJob>
KeychainJob* makeKeychainJob(const QString& key)
{
    auto* job = new KeychainJob(QStringLiteral("Plateau"));
    job->setKey(key);
    job->setInsecureFallback(false);
    return job;
}

} // namespace

Trust storedTrust(const QString& origin)
{
    const QSettings settings;
    return {settings.value(trustKey(origin, "allowsPlainHttp")).toBool(),
            settings.value(trustKey(origin, "caFile")).toString()};
}

void storeTrust(const QString& origin, const Trust& trust)
{
    if (trust == storedTrust(origin))
        return;
    QSettings settings;
    settings.setValue(trustKey(origin, "allowsPlainHttp"), trust.allowsPlainHttp);
    settings.setValue(trustKey(origin, "caFile"), trust.caFile);
}

void TokenStore::readFor(const TrackerAddress& address, QObject* receiver, std::function<void(const Credentials&)> done)
{
    read(address.tokenKey(), receiver,
         [this, origin = address.origin(), receiver, done = std::move(done)](const Credentials& own) {
             if (own.token.isEmpty())
                 read(origin, receiver, done);
             else
                 done(own);
         });
}

void TokenStore::writeFor(const TrackerAddress& address, const Credentials& credentials, QObject* receiver,
                          std::function<void(bool)> done)
{
    write(address.tokenKey(), credentials, receiver, std::move(done));
    read(address.origin(), receiver,
         [this, origin = address.origin(), credentials, receiver](const Credentials& first) {
             if (first.token.isEmpty())
                 write(origin, credentials, receiver, [](bool) {});
         });
}

void TokenStore::removeFor(const TrackerAddress& address)
{
    remove(address.tokenKey());
    remove(address.origin());
}

void Keychain::read(const QString& key, QObject* receiver, std::function<void(const Credentials&)> done)
{
    auto* job = makeKeychainJob<QKeychain::ReadPasswordJob>(key);
    QObject::connect(job, &QKeychain::Job::finished, receiver, [job, done = std::move(done)] {
        const QJsonObject stored = QJsonDocument::fromJson(job->textData().toUtf8()).object();
        done({stored["token"].toString(), stored["user"].toString()});
    });
    job->start();
}

void Keychain::write(const QString& key, const Credentials& credentials, QObject* receiver,
                     std::function<void(bool)> done)
{
    auto* job = makeKeychainJob<QKeychain::WritePasswordJob>(key);
    job->setTextData(QJsonDocument(QJsonObject{{"token", credentials.token}, {"user", credentials.user}})
                         .toJson(QJsonDocument::Compact));
    QObject::connect(job, &QKeychain::Job::finished, receiver,
                     [job, done = std::move(done)] { done(job->error() == QKeychain::NoError); });
    job->start();
}

void Keychain::remove(const QString& key)
{
    makeKeychainJob<QKeychain::DeletePasswordJob>(key)->start();
}

} // namespace plateau
