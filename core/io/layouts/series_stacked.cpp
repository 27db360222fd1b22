#include "core/data/base/number.h"
#include "core/io/layouts/sampled_dates.h"
#include "core/io/layouts/series_parts.h"
#include "core/io/vocabulary.h"

#include <algorithm>
#include <numeric>

namespace plateau {
namespace {

/// The rows under each label, in the order in which the labels first come.
struct Stacks {
    Row labels;
    std::vector<std::vector<int>> rows;
    /// Whether each label's rows follow each other.
    bool areBlocks = true;

    bool arePlausible() const
    {
        return labels.size() > 1 && std::ranges::all_of(rows, [](const auto& each) { return each.size() >= 3; });
    }
};

/// A label that is written once holds for the rows below it.
Stacks stacksOf(const Row& cells)
{
    constexpr std::size_t mostStacks = 100;
    Stacks stacks;
    std::size_t current = 0;
    for (int row = 0; row < std::ssize(cells); ++row) {
        if (row == 0 || (!cells[row].empty() && cells[row] != stacks.labels[current])) {
            current = std::ranges::find(stacks.labels, cells[row]) - stacks.labels.begin();
            stacks.areBlocks = stacks.areBlocks && current == stacks.labels.size();
        }
        if (current == mostStacks)
            return {};
        if (current == stacks.labels.size()) {
            stacks.labels.push_back(cells[row]);
            stacks.rows.emplace_back();
        }
        stacks.rows[current].push_back(row);
    }
    return stacks;
}

/// The values of a column that should only rise; empty for any other.
std::vector<double> risingValues(const SeriesPart& whole, int index)
{
    const NumberColumn& column = whole.columns[index];
    std::vector<double> values;
    if (column.isDates) {
        std::vector<int> rows(column.cells.size());
        std::iota(rows.begin(), rows.end(), 0);
        for (const std::optional<Timestamp>& date : sampleDates(column.cells, rows))
            values.push_back(date ? static_cast<double>(*date) : NAN);
    } else if (column.isMostlyNumbers() && column.meaning != HeaderMeaning::Gap
               && (column.meaning != HeaderMeaning::Count || column.values.front() == 1)
               && (column.meaning != HeaderMeaning::Unknown || index < 2)) {
        for (const std::string& cell : column.cells)
            values.push_back(parseNumber(cell).value_or(NAN));
    }
    return values;
}

/// Whether the values rise under each label, but not from each label to the next.
bool startsAgain(const std::vector<double>& values, const Stacks& stacks)
{
    bool restarts = false;
    double highest = NAN;
    for (const std::vector<int>& rows : stacks.rows) {
        std::size_t rises = 0;
        for (std::size_t i = 1; i < rows.size(); ++i) {
            if (values[rows[i]] < values[rows[i - 1]])
                return false;
            rises += values[rows[i]] > values[rows[i - 1]] ? 1 : 0;
        }
        if (2 * rises < rows.size())
            return false;
        restarts = restarts || values[rows.front()] < highest;
        for (const int row : rows)
            highest = std::fmax(highest, values[row]);
    }
    return restarts;
}

/// Where the dates run on, a number such as the day of the sprint may start again within one series; only a column
/// of releases parts them then.
bool holdSeries(const Stacks& stacks, const SeriesPart& whole, std::optional<int> naming)
{
    const bool hasDates = std::ranges::any_of(whole.columns, &NumberColumn::isDates);
    if (hasDates && naming && stacks.areBlocks && Phrase(whole.columns[*naming].name).is("releaseColumn"))
        return true;
    for (int index = 0; index < std::ssize(whole.columns); ++index) {
        const NumberColumn& column = whole.columns[index];
        if (index == naming || (hasDates && !column.isDates && column.meaning != HeaderMeaning::Cumulative))
            continue;
        if (const std::vector<double> values = risingValues(whole, index);
            !values.empty() && startsAgain(values, stacks))
            return true;
    }
    return false;
}

bool couldNameSeries(const NumberColumn& column)
{
    const Phrase header(column.name);
    const bool isYears = !column.values.empty() && std::ranges::all_of(column.values, [](double value) {
        return value > 1950 && value < 2200;
    });
    return !column.givenRole && !column.isDates && !header.means("attribute") && !header.means("severityColumn")
           && (header.means("seriesColumn") || (column.meaning == HeaderMeaning::Unknown && !isYears));
}

std::vector<SeriesPart> partsOf(const Stacks& stacks, const SeriesPart& whole, std::optional<int> naming)
{
    std::vector<int> columns(whole.columns.size());
    std::iota(columns.begin(), columns.end(), 0);
    std::erase(columns, naming.value_or(-1));
    std::vector<SeriesPart> parts;
    for (std::size_t i = 0; i < stacks.labels.size(); ++i) {
        std::string name = stacks.labels[i].empty() ? std::to_string(i + 1) : stacks.labels[i];
        if (naming && parseNumber(name) && !whole.columns[*naming].name.empty())
            name.insert(0, " ").insert(0, whole.columns[*naming].name);
        parts.push_back(whole.slice(name, columns, stacks.rows[i]));
    }
    return parts;
}

} // namespace

std::vector<SeriesPart> seriesStacked(const SeriesPart& whole, const TableBody& body)
{
    constexpr int columnsToTry = 12;
    for (int index = 0; index < std::min<int>(std::ssize(whole.columns), columnsToTry); ++index) {
        const NumberColumn& column = whole.columns[index];
        const Stacks stacks = couldNameSeries(column) ? stacksOf(column.cells) : Stacks();
        if (stacks.arePlausible() && (stacks.areBlocks || Phrase(column.name).means("seriesColumn"))
            && holdSeries(stacks, whole, index))
            return partsOf(stacks, whole, index);
    }
    Row sections(body.sections.empty() ? 0 : whole.rows.size());
    for (const auto& [row, title] : body.sections) {
        if (row < std::ssize(sections))
            sections[row] = title;
    }
    const Stacks stacks = stacksOf(sections);
    return stacks.arePlausible() && holdSeries(stacks, whole, std::nullopt) ? partsOf(stacks, whole, std::nullopt)
                                                                            : std::vector<SeriesPart>();
}

} // namespace plateau
