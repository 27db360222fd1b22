#include "tests/support/data/stand_in_tracker.h"

namespace plateau::test {

StandInTracker::StandInTracker(TrackerKind kind, StandInData data, const std::optional<ServerCertificate>& certificate)
    : m_kind(kind),
      m_data(std::move(data)),
      m_server(
          [this](const WebRequest& request) {
              const std::optional<WebReply> own = m_data.intercept ? m_data.intercept(request) : std::nullopt;
              return own ? *own : answerAs(m_kind, m_data, request);
          },
          certificate)
{}

std::vector<StandInIssue> StandInTracker::usualIssues(int count, int perDay)
{
    using Fate = StandInIssue::Fate;
    const QDate today = std::min(QDate::currentDate(), QDateTime::currentDateTimeUtc().date());
    std::vector<StandInIssue> issues;
    for (int id = 1; id <= count; ++id) {
        StandInIssue issue{id, today.addDays(-(count - id) / perDay), id % 5 != 0};
        const std::map<int, Fate> fates{{1, Fate::Fixed}, {3, Fate::Fixed}, {7, Fate::Duplicate}, {9, Fate::Reopened}};
        if (fates.contains(id % 10)) {
            issue.fate = fates.at(id % 10);
            issue.closed = std::min(issue.created.addDays(3), today);
        }
        issue.isPrivate = id % 10 == 2;
        issues.push_back(issue);
    }
    return issues;
}

void StandInTracker::change(const std::function<void(StandInData&)>& edit)
{
    m_server.between([&] { edit(m_data); });
}

DownloadRequest StandInTracker::request() const
{
    const std::array<std::pair<const char*, const char*>, 7> places{
        {{"jira", "/browse/APP-3"},
         {"jira", "/jira/projects/APP/issues"},
         {"github", "/acme/app/issues?q=is:open"},
         {"gitlab", "/code/acme/tools/app/-/issues"},
         {"azure", "/tfs/acme/My%20App/Blue%20Team/_backlogs"},
         {"redmine", "/projects/app/issues"},
         {"bugzilla", "/buglist.cgi?product=My+App"}}};
    const auto& place = places.at(static_cast<std::size_t>(m_kind));
    DownloadRequest request{{place.first, m_server.origin().toStdString() + place.second}, {{token, user}}};
    request.access.patience.firstPause = std::chrono::milliseconds(1);
    return request;
}

bool StandInTracker::asksForIssues(const WebRequest& request)
{
    return std::ranges::any_of(
        std::array{"/search", "/search/jql", "/issues", "/workitemsbatch", "/issues.json", "/rest.cgi/bug"},
        [&request](const char* ending) { return request.path.endsWith(ending); });
}

} // namespace plateau::test
