#include "core/io/trackers/address.h"

#include "core/io/trackers/origin.h"
#include "core/io/translation.h"

#include <QRegularExpression>

namespace plateau {
namespace {

QUrl urlOfPasted(const QString& address)
{
    const QString text = address.trimmed();
    return {text.contains("://") ? text : "https://" + text};
}

} // namespace

QString TrackerAddress::origin() const
{
    return webOriginOf(QUrl(project.api));
}

std::variant<Refusal, TrackerAddress> addressOf(const TrackerLink& link)
{
    const QUrl url = urlOfPasted(toQString(link.address));
    // The address is not quoted, since it may hold a secret.
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != "https" && url.scheme() != "http"))
        return Refusal(Text::tr("That is no web address. Copy the address of your project from the browser."));
    if (!url.userInfo().isEmpty())
        return Refusal(Text::tr("Take the name and the password out of the address, which is saved with the project."));
    const Tracker* tracker =
        link.tracker.empty() ? recogniseTracker(toQString(link.address)) : findTracker(link.tracker);
    if (!tracker && !link.tracker.empty())
        return Refusal(Text::tr("This Plateau does not know the tracker “%1”.").arg(excerpt(link.tracker)));
    if (!tracker)
        return Refusal(Text::tr("The address does not tell which kind of tracker this is. Choose it."), Remedy::None,
                       "--tracker");
    std::optional<TrackerProject> project = tracker->locate(url);
    if (!project)
        return Refusal(Text::tr("The address names no project. For %1 it looks like %2")
                           .arg(tracker->name)
                           .arg(tracker->exampleAddress));
    return TrackerAddress{tracker, std::move(*project)};
}

const Tracker* recogniseTracker(const QString& address)
{
    const QUrl url = urlOfPasted(address);
    for (const auto& sign : {std::pair(&Tracker::hosts, url.host()), std::pair(&Tracker::paths, url.path()),
                             std::pair(&Tracker::paths, url.path() + '?' + url.query())}) {
        for (const Tracker& tracker : trackers()) {
            if (sign.second.contains(QRegularExpression(tracker.*sign.first)))
                return &tracker;
        }
    }
    return nullptr;
}

} // namespace plateau
