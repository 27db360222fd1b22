#include "core/io/trackers/bug_address.h"

#include "core/data/table/field.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

namespace plateau {
namespace {

/// How a tracker's page for one report follows from the address of a project: what to cut off, and what to add.
struct BugPagePattern {
    std::string_view tracker;
    const char* cutFrom;
    const char* addition;
};

constexpr std::array<BugPagePattern, 6> bugPagePatterns{{
    {"jira", "/(browse|projects|issues|secure|jira/(software|core|servicedesk))(/.*)?$", "/browse/%1"},
    {"github", "/(issues|pulls|labels|milestones?)(/.*)?$", "/issues/%1"},
    {"gitlab", "/-/.*$", "/-/issues/%1"},
    {"azure", "/_.*$", "/_workitems/edit/%1"},
    {"redmine", "/(projects|issues)(/.*)?$", "/issues/%1"},
    {"bugzilla", "/[^/]*\\.cgi$", "/show_bug.cgi?id=%1"},
}};

QUrl webAddressOrNone(const QString& text)
{
    const QUrl address(text, QUrl::StrictMode);
    return address.isValid() && (address.scheme() == "https" || address.scheme() == "http") ? address : QUrl();
}

} // namespace

QUrl addressOfBug(const Dataset& dataset, int row)
{
    for (int column = 0; column < std::ssize(dataset.layout.columns); ++column) {
        const std::string_view cell = dataset.table.cell(row, column);
        // An export's "url" is often that of the tracker's programming interface.
        if (cell.starts_with("http") && cell.find("api.") == std::string_view::npos
            && cell.find("/api/") == std::string_view::npos && cell.find("/_apis/") == std::string_view::npos
            && Phrase(foldedName(dataset.layout.columns[column].name)).is("addressColumn"))
            return webAddressOrNone(toQString(cell));
    }
    const std::optional<TrackerLink>& link = dataset.origin.link;
    const std::optional<int> keyColumn = dataset.layout.find(ColumnRole::Key);
    const QString key = keyColumn ? toQString(dataset.table.cell(row, *keyColumn)).remove('#') : QString();
    const auto* pattern =
        std::ranges::find(bugPagePatterns, link ? link->tracker : std::string(), &BugPagePattern::tracker);
    if (key.isEmpty() || pattern == bugPagePatterns.end())
        return {};
    QUrl project =
        QUrl(toQString(link->address))
            .adjusted(QUrl::RemoveQuery | QUrl::RemoveFragment | QUrl::RemoveUserInfo | QUrl::StripTrailingSlash);
    project.setPath(project.path().remove(QRegularExpression(pattern->cutFrom)));
    return webAddressOrNone(project.toString(QUrl::FullyEncoded)
                            + QString(pattern->addition).arg(QString::fromLatin1(QUrl::toPercentEncoding(key))));
}

} // namespace plateau
