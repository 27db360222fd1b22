#include "core/io/layouts/tagging.h"

#include "core/io/vocabulary.h"

namespace plateau {
namespace {

bool marksPullRequest(std::string_view value, Edition edition)
{
    if (value.empty() || equalButForCase(value, "false") || value == "0")
        return false;
    const bool saysNo = equalButForCase(value, "no") || equalButForCase(value, "null") || equalButForCase(value, "none")
                        || equalButForCase(value, "nan") || value == "NA" || value == "{}";
    const bool isAnIssue = value.starts_with("http") && value.find("/issues/") != std::string_view::npos;
    return edition == Edition::First || !(saysNo || isAnIssue);
}

Tags tagsOf(ColumnRole role, std::string_view value, Edition edition)
{
    Tags tags;
    if (role == ColumnRole::PullRequest) {
        tags.pullRequest = marksPullRequest(value, edition);
        return tags;
    }
    const Phrase words(value, edition);
    const bool tellsKind = role == ColumnRole::Type || role == ColumnRole::Labels;
    const bool tellsOutcome = role == ColumnRole::Status || role == ColumnRole::Resolution;
    // "Not fixed" holds a word for closed.
    const bool isDenied = edition != Edition::First && words.is("open");
    tags.rejected = (tellsKind || tellsOutcome) && words.means("rejected");
    tags.defect = tellsKind && !tags.rejected && words.means("defect");
    tags.enhancement = (tellsKind || role == ColumnRole::Severity) && words.means("enhancement");
    tags.otherWork = tellsKind && words.means("otherWork");
    tags.closed = tellsOutcome && words.means("closed") && !isDenied;
    tags.open = role == ColumnRole::Status && words.means("open");
    tags.pullRequest = role == ColumnRole::Type && words.means("pullRequestColumn");
    tags.belowError = role == ColumnRole::Level && !words.means("errorLevel");
    return tags;
}

} // namespace

Tags tagsOfCell(ColumnRole role, std::string_view value)
{
    return tagsOf(role, value, Edition::Current);
}

Tagger taggerFor(const Dataset& dataset)
{
    return [edition = dataset.origin.edition](ColumnRole role, std::string_view value) {
        return tagsOf(role, value, edition);
    };
}

SeriesReading readDataset(const Dataset& dataset)
{
    return readSeries(dataset, taggerFor(dataset));
}

} // namespace plateau
