#include "core/data/base/number.h"
#include "core/io/layouts/series_parts.h"
#include "core/io/translation.h"
#include "core/io/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <numeric>
#include <set>

namespace plateau {
namespace {

constexpr std::size_t mostSeriesSideBySide = 100;

QStringList wordsOfName(const std::string& name)
{
    static const QRegularExpression word(R"([A-Za-z0-9\x{C0}-\x{52F}.]+|[^\x00-\x{52F}（）]+)");
    QStringList words;
    for (auto matches = word.globalMatch(toQString(name)); matches.hasNext();)
        words += matches.next().captured();
    return words;
}

bool isCounting(const NumberColumn& column)
{
    return column.meaning == HeaderMeaning::Count || column.meaning == HeaderMeaning::Cumulative;
}

/// The rows from the first to the last in which this column has a number.
std::vector<int> rowsInUse(const NumberColumn& column)
{
    std::vector<int> rows(column.cells.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto isUsed = [&column](int row) { return !isNoValue(column.cells[row]); };
    rows.erase(std::find_if(rows.rbegin(), rows.rend(), isUsed).base(), rows.end());
    rows.erase(rows.begin(), std::ranges::find_if(rows, isUsed));
    return rows;
}

/// How many columns it takes for the names to start again, if they do so throughout.
std::optional<int> blockWidth(const std::vector<NumberColumn>& columns)
{
    const auto count = static_cast<int>(columns.size());
    for (int width = 2; 2 * width <= count && !columns.front().name.empty(); ++width) {
        const auto sameName = [](const NumberColumn& a, const NumberColumn& b) { return a.name == b.name; };
        if (count % width == 0 && std::equal(columns.begin() + width, columns.end(), columns.begin(), sameName))
            return width;
    }
    return std::nullopt;
}

bool runsOn(const NumberColumn& before, const NumberColumn& after)
{
    if (before.isDates)
        return std::ranges::count(before.cells, after.cells.front()) == 0 && before.cells.size() >= after.cells.size()
               && parseDateTime(after.cells.front()) && after.cells.front() > before.cells.back();
    return !before.values.empty() && !after.values.empty() && before.shareFalling() == 0 && after.shareFalling() == 0
           && after.values.front() > before.values.back();
}

void appendBlock(SeriesPart& series, const SeriesPart& block)
{
    for (std::size_t column = 0; column < block.columns.size(); ++column) {
        std::ranges::copy(block.columns[column].cells, std::back_inserter(series.columns[column].cells));
        std::ranges::copy(block.columns[column].values, std::back_inserter(series.columns[column].values));
    }
    std::ranges::copy(block.rows, std::back_inserter(series.rows));
}

std::vector<SeriesPart> seriesOfBlocks(const SeriesPart& whole, int width)
{
    std::vector<SeriesPart> parts;
    std::vector<int> columns(width);
    for (int first = 0; first < std::ssize(whole.columns); first += width) {
        std::iota(columns.begin(), columns.end(), first);
        const SeriesPart block =
            whole.slice(std::to_string(parts.size() + 1), columns, rowsInUse(whole.columns[first]));
        if (block.rows.empty())
            continue;
        if (!parts.empty() && runsOn(parts.back().columns.front(), block.columns.front()))
            appendBlock(parts.back(), block);
        else
            parts.push_back(block);
    }
    if (parts.size() == 1)
        parts.front().name.clear();
    return parts;
}

/// The columns that could each count one series: like counts, or else names that only differ in their numbers.
std::vector<int> rivalCounts(const std::vector<NumberColumn>& columns)
{
    std::map<HeaderMeaning, std::vector<int>> byMeaning;
    std::map<std::string, std::vector<int>> byStem;
    for (int index = 0; index < std::ssize(columns); ++index) {
        const NumberColumn& column = columns[index];
        if (!column.isMostlyNumbers() || !column.isAllWhole())
            continue;
        byMeaning[column.meaning].push_back(index);
        std::string stem = column.name;
        if (std::erase_if(stem, isDigit) > 0 && !Phrase(column.name).means("notFound")
            && (column.meaning == HeaderMeaning::Unknown || Phrase(column.name).means("seriesColumn")))
            byStem[stem].push_back(index);
    }
    for (const HeaderMeaning meaning : {HeaderMeaning::Count, HeaderMeaning::Cumulative}) {
        if (byMeaning[meaning].size() > 1)
            return byMeaning[meaning];
    }
    if (!byMeaning[HeaderMeaning::Count].empty() || byStem.size() != 1)
        return {};
    return byStem.begin()->second;
}

/// A name without the words that say what it counts.
QStringList labelIn(const std::string& name)
{
    QStringList words = wordsOfName(name);
    words.removeIf([](const QString& word) {
        const Phrase phrase(word.toStdString());
        return phrase.means("failure") || phrase.means("found") || phrase.means("cumulative") || phrase.means("per")
               || phrase.is("index") || (word.size() > 1 && phrase.is("dateFiller"));
    });
    return words;
}

bool labelsNameSeries(const std::vector<QStringList>& labels, bool hasTotal)
{
    const std::set<QStringList> different(labels.begin(), labels.end());
    const auto isSeverity = [](const QStringList& label) {
        const Phrase words(label.join(' ').toStdString());
        return words.means("severityValue") || words.means("attribute");
    };
    const auto isNumbered = [](const QStringList& label) {
        return std::ranges::any_of(label.join(' ').toStdString(), isDigit);
    };
    return labels.size() > 1 && labels.size() <= mostSeriesSideBySide && different.size() == labels.size()
           && std::ranges::none_of(labels, isSeverity) && (!hasTotal || std::ranges::all_of(labels, isNumbered));
}

/// The series whose whole label is in the name; the longest such label wins.
std::optional<std::size_t> ownerOf(const std::string& name, const std::vector<QStringList>& labels)
{
    const QStringList words = wordsOfName(name);
    std::optional<std::size_t> owner;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const bool holds = std::ranges::all_of(labels[i], [&](const QString& word) { return words.contains(word); });
        if (holds && (!owner || labels[i].size() > labels[*owner].size()))
            owner = i;
    }
    return owner;
}

std::vector<SeriesPart> seriesOfLabels(const SeriesPart& whole)
{
    std::vector<int> counts = rivalCounts(whole.columns);
    std::erase_if(counts, [&](int column) { return labelIn(whole.columns[column].name).isEmpty(); });
    std::vector<QStringList> labels;
    labels.reserve(counts.size());
    for (const int column : counts)
        labels.push_back(labelIn(whole.columns[column].name));
    const auto isTotal = [](const NumberColumn& column) {
        return isCounting(column) && labelIn(column.name).isEmpty();
    };
    if (!labelsNameSeries(labels, std::ranges::any_of(whole.columns, isTotal)))
        return {};

    std::vector<std::vector<int>> columnsOf(labels.size());
    for (int column = 0; column < std::ssize(whole.columns); ++column) {
        const std::optional<std::size_t> owner = ownerOf(whole.columns[column].name, labels);
        for (std::size_t i = 0; i < labels.size(); ++i) {
            if (owner ? *owner == i : !isCounting(whole.columns[column]))
                columnsOf[i].push_back(column);
        }
    }
    const bool allRise = std::ranges::all_of(counts, [&](int index) {
        const NumberColumn& column = whole.columns[index];
        return column.shareFalling() == 0 && column.shareRising() > 0.5;
    });
    std::vector<SeriesPart> parts;
    for (std::size_t i = 0; i < labels.size(); ++i) {
        parts.push_back(
            whole.slice(labels[i].join(' ').toStdString(), columnsOf[i], rowsInUse(whole.columns[counts[i]])));
        for (NumberColumn& column : parts.back().columns)
            column.risesLikeTheOthers = allRise;
    }
    return parts;
}

} // namespace

SeriesPart SeriesPart::slice(std::string partName, const std::vector<int>& columnsKept,
                             const std::vector<int>& rowsKept) const
{
    SeriesPart part{std::move(partName), {}, {}};
    for (const int row : rowsKept)
        part.rows.push_back(rows[row]);
    for (const int index : columnsKept)
        part.columns.push_back(columns[index].slice(rowsKept));
    return part;
}

std::vector<SeriesPart> seriesSideBySide(const SeriesPart& whole)
{
    const auto isGivenCount = [](const NumberColumn& column) {
        return column.givenRole == ColumnRole::Count || column.givenRole == ColumnRole::CumulativeCount;
    };
    if (whole.columns.size() > 10 * mostSeriesSideBySide || std::ranges::any_of(whole.columns, isGivenCount))
        return {};
    const std::optional<int> width = blockWidth(whole.columns);
    return width ? seriesOfBlocks(whole, *width) : seriesOfLabels(whole);
}

} // namespace plateau
