#include "core/io/layouts/tagging.h"

#include "core/io/vocabulary.h"

namespace plateau {
namespace {

Tags tagsOf(ColumnRole role, std::string_view value)
{
    const Phrase words(value);
    const bool tellsKind = role == ColumnRole::Type || role == ColumnRole::Labels;
    const bool tellsOutcome = role == ColumnRole::Status || role == ColumnRole::Resolution;
    Tags tags;
    tags.rejected = (tellsKind || tellsOutcome) && words.means("rejected");
    tags.defect = tellsKind && !tags.rejected && words.means("defect");
    tags.enhancement = (tellsKind || role == ColumnRole::Severity) && words.means("enhancement");
    tags.otherWork = tellsKind && words.means("otherWork");
    tags.closed = tellsOutcome && words.means("closed");
    tags.open = role == ColumnRole::Status && words.means("open");
    tags.pullRequest = role == ColumnRole::PullRequest
                           ? !value.empty() && !equalButForCase(value, "false") && value != "0"
                           : role == ColumnRole::Type && words.means("pullRequestColumn");
    tags.belowError = role == ColumnRole::Level && !words.means("errorLevel");
    return tags;
}

} // namespace

SeriesReading readDataset(const Dataset& dataset)
{
    return readSeries(dataset, tagsOf);
}

} // namespace plateau
