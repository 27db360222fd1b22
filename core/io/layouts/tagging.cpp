#include "core/io/layouts/tagging.h"

#include "core/io/layouts/value_names.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QDate>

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

/// The first two editions took a word for what it says wherever it stood in a value.
Tags earlierTagsOf(ColumnRole role, std::string_view value, Edition edition)
{
    Tags tags;
    const Phrase words(value, edition);
    const bool tellsKind = role == ColumnRole::Type || role == ColumnRole::Labels;
    const bool tellsOutcome = role == ColumnRole::Status || role == ColumnRole::Resolution;
    tags.rejected = (tellsKind || tellsOutcome) && words.means("rejected");
    tags.defect = tellsKind && !tags.rejected && words.means("defect");
    tags.enhancement = (tellsKind || role == ColumnRole::Severity) && words.means("enhancement");
    tags.otherWork = tellsKind && words.means("otherWork");
    tags.pullRequest = role == ColumnRole::Type && words.means("pullRequestColumn");
    tags.belowError = role == ColumnRole::Level && !words.means("errorLevel");
    return tags;
}

QStringList wordsOfValue(std::string_view value)
{
    return foldedWords(toQString(value.substr(0, 800))).split(' ', Qt::SkipEmptyParts);
}

Phrase phraseOfWords(const QStringList& words)
{
    return Phrase(words.join(' ').toStdString());
}

bool endsAReport(const Phrase& words)
{
    return words.is("closed") || words.is("rejected") || words.is("notAFix");
}

/// Whether the status is a word that closes, or two of them as in "Closed - Duplicate". A number may stand before it.
bool closesAsAWhole(std::string_view status)
{
    QStringList words = wordsOfValue(status);
    if (words.size() > 1 && words.front().front().isDigit())
        words.removeFirst();
    for (qsizetype second = 1; second < words.size(); ++second) {
        if (phraseOfWords(words.first(second)).is("closed") && endsAReport(phraseOfWords(words.sliced(second))))
            return true;
    }
    return endsAReport(phraseOfWords(words));
}

Tags tagsOfStatus(std::string_view value)
{
    const Phrase words(value);
    if (!words.is("open") && closesAsAWhole(value))
        return {.rejected = words.means("rejected"), .closed = true, .notAFix = words.means("notAFix")};
    const bool holdsAnEnding = words.means("closed") || words.means("rejected");
    return {.open = words.is("open") || words.means("reopened") || (words.means("open") && !holdsAnEnding),
            .pending = words.means("pending") || words.means("open")};
}

Tags tagsOfResolution(std::string_view value)
{
    const Phrase words(value);
    if (words.is("open") || words.means("reopened"))
        return {.open = true};
    const bool isRejected = words.means("rejected");
    const bool lacksFix = words.means("notAFix");
    const bool isPending =
        !isRejected && !lacksFix && (words.isBlank() || words.is("noValue") || words.means("pending"));
    return {.rejected = isRejected,
            .closed = isRejected || lacksFix || (words.means("closed") && !isPending),
            .pending = isPending,
            .notAFix = lacksFix};
}

Tags tagsOfKind(ColumnRole role, std::string_view value)
{
    const Phrase words(value);
    Tags tags{.defect = words.means("defect") && !words.means("rejected"),
              .enhancement = words.means("enhancement"),
              .otherWork = words.means("otherWork") || words.is("otherWorkType")};
    if (role == ColumnRole::Type) {
        tags.rejected = words.is("rejected");
        tags.pullRequest = words.means("pullRequestColumn");
        tags.surelyOtherWork =
            (words.is("otherWork") || words.is("otherWorkType") || words.is("enhancement")) && !words.is("mayBeDefect");
        return tags;
    }
    // A label counts only as a whole, but may begin with the name of a field: "status: duplicate".
    QStringList rest = wordsOfValue(value);
    if (rest.size() > 1 && phraseOfWords(rest.first(1)).is("labelPrefix"))
        rest.removeFirst();
    const Phrase bare = phraseOfWords(rest);
    tags.rejected = words.is("rejected") || bare.is("rejected");
    tags.surelyOtherWork = bare.is("enhancement") && !bare.is("mayBeDefect");
    return tags;
}

class BuiltInLexicon : public Lexicon {
public:
    Tags tagsOf(ColumnRole role, std::string_view value, Edition edition) const override
    {
        if (role == ColumnRole::PullRequest)
            return {.pullRequest = marksPullRequest(value, edition)};
        if (edition != Edition::Current)
            return earlierTagsOf(role, value, edition);
        switch (role) {
        case ColumnRole::StatusCategory:
            if (is(value, "categoryOpen") || is(value, "categoryClosed"))
                return {.closed = is(value, "categoryClosed"), .open = is(value, "categoryOpen")};
            return tagsOfStatus(value);
        case ColumnRole::Status:
            return tagsOfStatus(value);
        case ColumnRole::Resolution:
            return tagsOfResolution(value);
        case ColumnRole::Type:
        case ColumnRole::Labels:
            return tagsOfKind(role, value);
        case ColumnRole::Severity:
            return {.enhancement = holds(value, "enhancement"), .surelyOtherWork = is(value, "enhancement")};
        case ColumnRole::Level:
            return {.belowError = is(value, "lowLevel")};
        default:
            return {};
        }
    }

    ValueName nameOf(std::string_view value, bool isSeverity) const override { return valueNameOf(value, isSeverity); }
    bool is(std::string_view text, std::string_view meaning) const override { return Phrase(text).is(meaning); }
    bool holds(std::string_view text, std::string_view meaning) const override { return Phrase(text).means(meaning); }
    bool shareAScale(const std::vector<ValueName>& values) const override { return areOfOneScale(values); }
};

} // namespace

const Lexicon& builtInLexicon()
{
    static const BuiltInLexicon lexicon;
    return lexicon;
}

Tags tagsOfCell(ColumnRole role, std::string_view value)
{
    return builtInLexicon().tagsOf(role, value, Edition::Current);
}

SeriesReading readDataset(const Dataset& dataset)
{
    return readSeries(dataset, builtInLexicon(), currentDay());
}

} // namespace plateau
