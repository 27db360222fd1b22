#include "core/io/layouts/value_roles.h"

#include "core/data/base/number.h"
#include "core/io/translation.h"

#include <algorithm>

namespace plateau {
namespace {

/// "Critical" is a severity too, so a column of another name needs the lower levels to prove itself.
bool showsLevels(const ColumnSample& values, const Phrase& header)
{
    if (!header.means("levelColumn"))
        return values.shareMeaning({"lowLevel"}) > 0 && values.shareMeaning({"lowLevel", "errorLevel"}) >= 0.9;
    const auto isLevel = [](std::string_view cell) {
        const Phrase level(cell);
        return level.means("lowLevel") || level.means("errorLevel");
    };
    const auto isOnlyASeverity = [](const Phrase& term) {
        return term.means("severityValue") && !term.means("errorLevel");
    };
    return values.shareOfCells(isLevel) > 0.5 && values.shareOfTerms(isOnlyASeverity) == 0;
}

/// "Website Bugs" names a project or a board. The type of one record is in the singular, or the bare word.
bool namesOneDefect(std::string_view cell)
{
    const QStringList words = foldedWords(toQString(cell)).split(' ');
    const auto isPlural = [](const QString& word) { return Phrase(word.toStdString()).is("manyFailures"); };
    return Phrase(cell).means("defect") && (words.size() == 1 || std::ranges::none_of(words, isPlural));
}

/// Beside titles such as "Bug in the test", the cells of a type are the bare word, and repeat.
bool showsTypes(const ColumnSample& values, const Phrase& header)
{
    const double bare = values.shareOfTerms(
        [](const Phrase& term) { return term.is("defect") || term.is("enhancement") || term.is("otherWork"); });
    const double known = values.shareMeaning({"defect", "enhancement", "otherWork"});
    if (values.shareMeaning({"defect"}) == 0 || header.means("severityColumn") || header.means("messageColumn"))
        return false;
    if (header.is("releaseColumn") || (header.means("otherThing") && bare < 0.9)
        || values.shareOfCells(namesOneDefect) == 0)
        return false;
    // "Bug type" sorts defects into "Code error", "Layout" and the like, which are all defects.
    if (header.means("failure") || values.shareMeaning({"enhancement", "otherWork"}) == 0)
        return known == 1 && (bare >= 0.5 || 2 * values.distinct() <= values.filled());
    return known >= 0.6 && (bare >= 0.4 || 3 * values.distinct() <= values.filled());
}

bool showsKeys(const ColumnSample& values, const Phrase& header)
{
    const auto isWhole = [](std::string_view cell) { return std::ranges::all_of(cell, isDigit); };
    if (header.means("otherThing") || header.means("time") || header.unit() != TimeUnit::Unspecified
        || values.distinct() < 3 || 10 * values.distinct() < values.filled())
        return false;
    const bool isCalledAnId = header.means("index") && !header.means("found");
    return values.shareOfCells(looksLikeIssueKey) >= 0.9
           || (isCalledAnId && 10 * values.distinct() >= 9 * values.filled() && values.shareOfCells(isWhole) >= 0.9);
}

/// Each record's own address, which says whether it is an issue.
bool showsPullRequests(const ColumnSample& values)
{
    const auto holds = [&values](std::initializer_list<std::string_view> parts) {
        return values.shareOfCells([parts](std::string_view cell) {
            return cell.starts_with("http") && cell.find(' ') == std::string_view::npos
                   && std::ranges::any_of(parts, [cell](auto part) { return cell.find(part) < cell.size(); });
        });
    };
    const double requests = holds({"/pull/", "/merge_requests/", "/pull-requests/"});
    const double issues = holds({"/issues/"});
    return requests > 0 && issues > 0 && requests + issues >= 0.95;
}

} // namespace

bool valuesShowRepeatedIds(const ColumnSample& values, const Phrase& header)
{
    const auto isId = [](std::string_view cell) {
        return looksLikeIssueKey(cell) || (cell.size() > 1 && std::ranges::all_of(cell, isDigit));
    };
    return (!header.isKnown() || header.means("index") || header.is("oneFailure")) && values.distinct() >= 3
           && 10 * values.distinct() <= 6 * values.filled() && 20 * values.distinct() >= values.filled()
           && values.shareOfCells(isId) == 1;
}

bool valuesShowRole(ColumnRole role, const ColumnSample& values, const Phrase& header, int rows)
{
    const bool isMostlyFilled = 2 * values.filled() > rows;
    switch (role) {
    case ColumnRole::Level:
        return showsLevels(values, header) && (isMostlyFilled || header.means("levelColumn"));
    case ColumnRole::Type:
        return isMostlyFilled && showsTypes(values, header);
    case ColumnRole::Status:
        return isMostlyFilled && !header.means("messageColumn") && !header.means("resolutionColumn")
               && values.shareMeaning({"open", "closed"}) > 0
               && values.shareMeaning({"open", "closed", "rejected"}) >= 0.6
               && (values.distinct() <= 3 || 2 * values.distinct() <= values.filled());
    case ColumnRole::Resolution:
        return !header.means("messageColumn") && !header.means("otherThing") && values.distinct() <= 12
               && values.shareOfTerms([](const Phrase& term) { return term.is("rejected"); }) > 0
               && values.shareMeaning({"open", "closed", "rejected"}) >= 0.7;
    case ColumnRole::Key:
        return 4 * values.filled() > rows && showsKeys(values, header);
    case ColumnRole::PullRequest:
        return isMostlyFilled && showsPullRequests(values);
    default:
        return false;
    }
}

} // namespace plateau
