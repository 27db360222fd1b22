#include "tests/support/data/downloading.h"

#include "core/data/tracker/bugs.h"
#include "tests/support/data/test_data.h"

namespace plateau::test {

DownloadResult downloadQuietly(const DownloadRequest& request)
{
    return download(request, [](const DownloadStatus&) { return Proceed::Continue; });
}

QString complaintOf(const DownloadResult& result)
{
    const auto* refusal = std::get_if<Refusal>(&result);
    return refusal ? translated(refusal->reason) : QString();
}

Download downloaded(const DownloadRequest& request)
{
    DownloadResult result = downloadQuietly(request);
    if (!std::holds_alternative<Download>(result))
        throw std::runtime_error(complaintOf(result).toStdString());
    return std::get<Download>(std::move(result));
}

QString censusOfBugs(const Imported& imported)
{
    const std::vector<Bug>& bugs = imported.reading.bugs->all;
    int days = 0;
    for (const Bug& bug : bugs)
        days += bug.isOpen() ? 0 : bug.resolved - bug.created;
    return QStringLiteral("%1 bugs, %2 open, %3 days to fix")
        .arg(bugs.size())
        .arg(std::ranges::count_if(bugs, &Bug::isOpen))
        .arg(days);
}

void addEachTracker()
{
    QTest::addColumn<TrackerKind>("kind");
    const std::array names{"Jira Cloud", "Jira Data Center", "GitHub", "GitLab", "Azure DevOps", "Redmine", "Bugzilla"};
    for (const TrackerKind kind : allTrackerKinds)
        QTest::newRow(names.at(static_cast<std::size_t>(kind))) << kind;
}

StandInData hundredIssues()
{
    return {StandInTracker::usualIssues(100)};
}

} // namespace plateau::test
