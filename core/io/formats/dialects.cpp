#include "core/io/formats/dialects.h"

#include "core/data/base/number.h"
#include "core/io/layouts/date_parser.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

constexpr char maskOfQuotes = '\x01';

/// The start of the text, with each quoted cell as one character, whatever the separator may be.
std::string withoutQuotedText(std::string_view text)
{
    constexpr std::string_view cellEnds = ",;\t| \r\n";
    constexpr std::size_t enough = 1 << 18;
    const auto endsCell = [&](std::size_t at) {
        return at >= text.size() || cellEnds.find(text[at]) < cellEnds.size();
    };
    std::string masked;
    bool hasClosingQuotes = true;
    for (std::size_t at = 0; at < text.size() && masked.size() < enough; ++at) {
        if (text[at] != '"' || !hasClosingQuotes || (at > 0 && !endsCell(at - 1))) {
            masked += text[at];
            continue;
        }
        std::size_t close = text.find('"', at + 1);
        while (close < text.size() - 1 && text[close + 1] == '"')
            close = text.find('"', close + 2);
        hasClosingQuotes = close != std::string_view::npos;
        const bool isCell = hasClosingQuotes && endsCell(close + 1);
        masked += isCell ? maskOfQuotes : 'q';
        at = isCell ? close : at;
    }
    return masked;
}

std::vector<Row> filledRows(std::string_view text, Dialect dialect)
{
    const Table cells = sampleDelimited(text, dialect).cells;
    std::vector<Row> rows;
    for (int row = 0; row < cells.rowCount(); ++row) {
        if (cells.width(row) > 1 || !cells.isBlank(row))
            rows.push_back(cells.row(row));
    }
    return rows;
}

/// How a separator splits the first rows.
struct TrialSplit {
    /// The rows of the commonest width above 1, and that width.
    int even = 0;
    std::size_t width = 1;
    int unsplit = 0;

    explicit TrialSplit(const std::vector<Row>& rows)
    {
        std::map<std::size_t, int> rowsOfWidth;
        for (const Row& row : rows)
            ++rowsOfWidth[row.size()];
        unsplit = rowsOfWidth[1];
        for (const auto& entry : rowsOfWidth) {
            if (entry.first > 1 && entry.second > even) {
                even = entry.second;
                width = entry.first;
            }
        }
    }

    bool isPossible() const { return even > 0 && 4 * even >= unsplit; }
    bool isUsual() const { return even > 0 && even >= unsplit; }
};

enum class CommasAre { Separators, LikelySeparators, Either, DecimalMarks };

/// Whether rows such as "12,5" are one column of decimals, or a time beside a count.
CommasAre roleOfCommas(const std::vector<Row>& rows)
{
    const auto isWhole = [](const std::string& cell) { return !cell.empty() && std::ranges::all_of(cell, isDigit); };
    std::optional<double> previous;
    bool rising = true;
    bool someUnsplit = false;
    for (const Row& row : rows) {
        if (!previous && row.size() == 1 && !isWhole(row.front()))
            continue;
        if (row.size() > 2 || !std::ranges::all_of(row, isWhole))
            return CommasAre::Separators;
        const std::optional<double> first = parseNumber(row.front());
        rising = rising && first > previous;
        someUnsplit = someUnsplit || row.size() == 1;
        previous = first;
    }
    if (rising && !someUnsplit)
        return CommasAre::LikelySeparators;
    return isWhole(rows.front().front()) ? CommasAre::Either : CommasAre::DecimalMarks;
}

/// Whether most lines are one date each, whose spaces and commas part nothing. "1 5 2026" is three numbers.
bool holdsOnlyDates(std::string_view text)
{
    DateParser parser;
    const auto isDate = [&parser](const Row& row) {
        const std::string& line = row.front();
        const std::optional<WrittenDate> date = parser.parse(line);
        return line.find_first_not_of("0123456789 ,.") != std::string::npos
               && line.find_first_of(",;") == line.find(", ") && date
               && (date->secondOfDay
                   || (date->order && !date->isPeriod && !date->hasShortYear
                       && line.find_first_of("-/") == std::string::npos));
    };
    const std::vector<Row> rows = filledRows(text, {});
    return 2 * std::ranges::count_if(rows, isDate) > std::ssize(rows);
}

/// Whether bare numbers are aligned by tabs and spaces together. A space that marks thousands is single, and comes
/// before three digits.
bool mixesTabsAndSpaces(const std::vector<Row>& rows)
{
    const auto holdsTwoNumbers = [](const std::string& cell) {
        const std::size_t space = cell.find(' ');
        const std::string_view rest =
            space == std::string::npos ? std::string_view() : std::string_view(cell).substr(space + 1);
        return parseNumber(cell.substr(0, space)) && parseNumber(trimmed(rest))
               && rest.find_first_not_of("0123456789") != 3 && rest.size() != 3;
    };
    return 2 * std::ranges::count_if(rows, [&](const Row& row) { return std::ranges::any_of(row, holdsTwoNumbers); })
           > std::ssize(rows);
}

/// Whether the values stand alone on their lines, so that spaces part only the words of a header. With a value or two,
/// the header is too great a share of the rows for their widths to tell.
bool splitsOnlyWords(const std::vector<Row>& rows)
{
    const auto holdsValue = [](const Row& row) {
        return std::ranges::any_of(
            row, [](const std::string& cell) { return parseNumber(cell) || (!cell.empty() && isDigit(cell.front())); });
    };
    return std::ranges::any_of(rows, holdsValue)
           && std::ranges::none_of(rows, [&](const Row& row) { return row.size() > 1 && holdsValue(row); });
}

/// Whether most rows have a wide gap inside a cell, as aligned text does when it is split at its decimal commas.
bool areAligned(const std::vector<Row>& rows)
{
    const auto hasGap = [](const std::string& cell) { return cell.find("  ") != std::string::npos; };
    return 2 * std::ranges::count_if(rows, [&](const Row& row) { return std::ranges::any_of(row, hasGap); })
           > std::ssize(rows);
}

/// Whether a masked quoted cell stands beside another separator within a cell: the text was quoted for that one.
bool cutsQuotedCell(const Row& row)
{
    return std::ranges::any_of(row, [](const std::string& cell) {
        return std::ranges::any_of(std::string_view(",;\t|"), [&cell](char separator) {
            return cell.find(std::string{separator, maskOfQuotes}) != std::string::npos
                   || cell.find(std::string{maskOfQuotes, separator}) != std::string::npos;
        });
    });
}

/// Below 1 for a separator that most rows lack, or that the quotes were not written for.
double weightOf(const TrialSplit& split, const std::vector<Row>& rows)
{
    const bool cutsQuotes = 4 * std::ranges::count_if(rows, cutsQuotedCell) > std::ssize(rows);
    return (split.isUsual() ? 1 : 0.6) * (cutsQuotes ? 0.5 : 1);
}

std::vector<DialectCandidate> plausibleSeparators(std::string_view text)
{
    if (holdsOnlyDates(text))
        return {{}};
    const std::string masked = withoutQuotedText(text);
    std::vector<DialectCandidate> candidates;
    double priorOfNone = 0.9;
    int mostEven = 0;
    // The later ones also occur inside cells, so they count for less unless they split more rows.
    constexpr std::array<std::pair<Separator, double>, 5> separators{{{Separator::Tab, 1},
                                                                      {Separator::Semicolon, 1},
                                                                      {Separator::Pipe, 0.95},
                                                                      {Separator::Comma, 0.9},
                                                                      {Separator::Spaces, 0.8}}};
    for (const auto& [separator, prior] : separators) {
        const std::vector<Row> rows = filledRows(masked, {separator});
        const TrialSplit split(rows);
        const CommasAre commas =
            separator == Separator::Comma && split.even > 0 ? roleOfCommas(rows) : CommasAre::Separators;
        if (!split.isPossible() || commas == CommasAre::DecimalMarks
            || (separator == Separator::Tab && mixesTabsAndSpaces(rows))
            || (separator == Separator::Spaces && splitsOnlyWords(rows)))
            continue;
        const bool cutsNumbers = separator == Separator::Comma && areAligned(rows);
        const bool isOutdone = split.even <= mostEven || cutsNumbers;
        candidates.push_back({{separator}, prior * (isOutdone ? 0.6 : 1) * weightOf(split, rows)});
        mostEven = std::max(mostEven, cutsNumbers ? 0 : split.even);
        if (split.isUsual() && commas != CommasAre::Either)
            priorOfNone = std::min(priorOfNone, commas == CommasAre::LikelySeparators ? 0.65 : 0.0);
    }
    if (priorOfNone > 0)
        candidates.push_back({{}, priorOfNone});
    return candidates;
}

/// A spreadsheet that did not split the rows saves each as one cell, in quotes if it holds any.
void addQuotedRows(std::string_view text, std::vector<DialectCandidate>& candidates)
{
    if (text.substr(0, 1 << 16).find("\n\"") == std::string_view::npos)
        return;
    for (const Separator separator : {Separator::Comma, Separator::Semicolon, Separator::Tab}) {
        const TrialSplit unwrapped(filledRows(text, {separator, Quoting::WholeRows}));
        if (unwrapped.width > 2 && unwrapped.isUsual()
            && unwrapped.even > TrialSplit(filledRows(text, {separator})).even)
            candidates.push_back({{separator, Quoting::WholeRows}, 1});
    }
}

} // namespace

std::vector<DialectCandidate> plausibleDialects(std::string_view utf8, std::optional<Separator> given)
{
    const std::optional<Separator> known = given ? given : declaredSeparator(utf8);
    const std::vector<DialectCandidate> separators =
        known ? std::vector{DialectCandidate{{*known}}} : plausibleSeparators(utf8);
    std::vector<DialectCandidate> candidates = separators;
    for (const DialectCandidate& usual : separators) {
        const Separator separator = usual.dialect.separator;
        const int flaws = sampleDelimited(utf8, usual.dialect).flaws;
        for (const Quoting quoting : {Quoting::Backslashed, Quoting::Bare}) {
            if (flaws > 0 && separator != Separator::Spaces
                && sampleDelimited(utf8, {separator, quoting}).flaws < flaws)
                candidates.push_back({{separator, quoting}, usual.prior * (quoting == Quoting::Bare ? 0.99 : 1)});
        }
    }
    if (!known)
        addQuotedRows(utf8, candidates);
    std::ranges::stable_sort(candidates, std::greater(), &DialectCandidate::prior);
    return candidates;
}

Separator detectSeparator(std::string_view utf8)
{
    return plausibleDialects(utf8).front().dialect.separator;
}

} // namespace plateau
