#include "core/data/table/field.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace plateau {
namespace {

std::string inLowerCase(std::string_view text)
{
    std::string lower(text);
    for (char& c : lower)
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return lower;
}

/// Whether a meaning is another value of the field, and not a word on the record's state, kind, date or version.
bool namesAValue(ColumnRole role, std::string_view means)
{
    if (role == ColumnRole::Labels)
        return means != meaning::bug && means != meaning::other && means != meaning::rejected;
    return role != ColumnRole::Status && role != ColumnRole::Type && !holdsDates(role) && means != meaning::later;
}

/// Numbers the values of a field and their combinations. It splits each different cell only once.
class ValueNumbering {
public:
    ValueNumbering(const Column& column, const Answers& answers, std::vector<std::string>& values,
                   std::vector<std::vector<int>>& combinations)
        : m_column(column),
          m_answers(answers),
          m_values(values),
          m_combinations(combinations)
    {}

    /// The combination that has the values of `before` and those of the cell.
    int with(int before, std::string_view cell)
    {
        if (cell.empty())
            return before;
        const auto entry = m_byCell.try_emplace(cell);
        if (entry.second)
            entry.first->second = numberOf(placesIn(cell));
        const int own = entry.first->second;
        if (before == 0 || before == own)
            return own;
        std::vector<int> both = m_combinations[before];
        both.insert(both.end(), m_combinations[own].begin(), m_combinations[own].end());
        return numberOf(both);
    }

    /// The combination of a row that has no value.
    int ofEmpty()
    {
        if (!m_empty)
            m_empty = meant({}).empty() ? 0 : numberOf({placeOf(meant({}))});
        return *m_empty;
    }

private:
    std::string_view meant(std::string_view value) const
    {
        const std::optional<std::string_view> means = m_answers.meaningOf(m_column.name, value);
        return means && namesAValue(m_column.role, *means) ? *means : value;
    }

    int placeOf(std::string_view value)
    {
        const auto known = m_byValue.try_emplace(inLowerCase(value), static_cast<int>(m_values.size()));
        if (known.second)
            m_values.emplace_back(value);
        return known.first->second;
    }

    std::vector<int> placesIn(std::string_view cell)
    {
        std::vector<int> places;
        for (const std::string_view value : valuesIn(cell, m_column.isList())) {
            if (!value.empty())
                places.push_back(placeOf(meant(value)));
        }
        return places;
    }

    int numberOf(const std::vector<int>& places)
    {
        std::vector<int> different;
        for (const int place : places) {
            if (std::ranges::count(different, place) == 0)
                different.push_back(place);
        }
        const auto known = m_byPlaces.try_emplace(different, static_cast<int>(m_combinations.size()));
        if (known.second)
            m_combinations.push_back(std::move(different));
        return known.first->second;
    }

    const Column& m_column;
    const Answers& m_answers;
    std::vector<std::string>& m_values;
    std::vector<std::vector<int>>& m_combinations;
    std::unordered_map<std::string_view, int> m_byCell;
    std::unordered_map<std::string, int> m_byValue;
    std::map<std::vector<int>, int> m_byPlaces{{{}, 0}};
    std::optional<int> m_empty;
};

/// It is judged on an even sample of the rows.
bool repeatsItsValues(const Table& table, int column)
{
    std::unordered_set<std::string_view> different;
    std::size_t filled = 0;
    for (int row = 0; row < table.rowCount(); row += table.rowCount() / 2000 + 1) {
        const std::string_view cell = table.cell(row, column);
        if (cell.size() > 200 || parseDateTime(cell))
            return false;
        if (!cell.empty()) {
            different.insert(cell);
            ++filled;
        }
    }
    return filled > 0 && 2 * different.size() <= filled + 1;
}

} // namespace

std::string foldedName(std::string_view name)
{
    std::string folded = inLowerCase(name);
    std::erase_if(folded,
                  [](char c) { return static_cast<unsigned char>(c) < 0x80 && !isDigit(c) && (c < 'a' || c > 'z'); });
    constexpr std::string_view wrapping = "customfield";
    return folded.starts_with(wrapping) ? folded.substr(wrapping.size()) : folded;
}

std::vector<std::string_view> valuesIn(std::string_view cell, bool isList)
{
    if (!isList)
        return {cell};
    std::vector<std::string_view> values;
    for (std::size_t start = 0; start <= cell.size();) {
        const std::size_t end = std::min(cell.find_first_of(",;", start), cell.size());
        values.push_back(trimmed(cell.substr(start, end - start)));
        start = end + 1;
    }
    return values;
}

Field::Field(const Table& table, const Layout& layout, std::vector<int> columns, const Answers& answers,
             const Lexicon& lexicon)
    : m_column(layout.columns[columns.front()]),
      m_columns(std::move(columns))
{
    ValueNumbering numbering(m_column, answers, m_values, m_combinations);
    m_combinationOfRow.reserve(table.rowCount());
    for (int row = 0; row < table.rowCount(); ++row) {
        int combination = 0;
        for (const int column : m_columns)
            combination = numbering.with(combination, table.cell(row, column));
        m_combinationOfRow.push_back(combination == 0 ? numbering.ofEmpty() : combination);
    }
    std::vector<int> rowsOfCombination(m_combinations.size());
    for (const int combination : m_combinationOfRow)
        ++rowsOfCombination[combination];
    m_rows.resize(m_values.size());
    for (std::size_t combination = 0; combination < m_combinations.size(); ++combination) {
        for (const int value : m_combinations[combination])
            m_rows[value] += rowsOfCombination[combination];
    }
    nameValues(answers, lexicon);
}

void Field::nameValues(const Answers& answers, const Lexicon& lexicon)
{
    // With more values than this it is free text, and looking each up in the vocabulary would only take long.
    constexpr std::size_t mostNamed = 20'000;
    const bool isSeverity = role() == ColumnRole::Severity || role() == ColumnRole::Priority;
    std::size_t worded = 0;
    for (const std::string& value : m_values) {
        m_names.push_back(m_names.size() < mostNamed ? lexicon.nameOf(value, isSeverity)
                                                     : ValueName{inLowerCase(value)});
        worded += m_names.back().rank && !parseNumber(value) ? 1 : 0;
    }
    m_gradesSeverity = isSeverity || 2 * worded > m_values.size();

    const std::vector<std::string>& order = answers.severityOrder;
    const auto isOwn = [this](const std::string& value) { return find(value).has_value(); };
    if (2 * std::ranges::count_if(order, isOwn) <= std::ssize(order))
        return;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        if (const std::optional<int> value = find(order[rank]))
            m_names[*value].rank = static_cast<int>(rank);
    }
}

std::optional<int> Field::find(std::string_view value) const
{
    const auto found =
        std::ranges::find_if(m_values, [value](const std::string& own) { return equalButForCase(own, value); });
    return found == m_values.end() ? std::nullopt : std::optional(static_cast<int>(found - m_values.begin()));
}

std::vector<std::string> Field::severities() const
{
    std::vector<int> ranked;
    for (int value = 0; value < std::ssize(m_values); ++value) {
        if (m_names[value].rank)
            ranked.push_back(value);
    }
    std::ranges::stable_sort(ranked, {}, [this](int value) { return rankOf(value); });
    std::vector<std::string> names(ranked.size());
    std::ranges::transform(ranked, names.begin(), [this](int value) { return m_values[value]; });
    return names;
}

std::optional<int> Field::worstOf(int row) const
{
    const std::vector<int>& own = valuesOf(row);
    if (own.empty())
        return std::nullopt;
    return std::ranges::min(own, {}, [this](int value) { return rankOf(value); });
}

FieldIndex::FieldIndex(const Dataset& dataset, const Lexicon& lexicon)
    : m_table(dataset.table),
      m_layout(dataset.layout),
      m_answers(dataset.selection.answers),
      m_lexicon(lexicon)
{}

const Field* FieldIndex::over(std::vector<int> columns) const
{
    if (columns.empty())
        return nullptr;
    const std::scoped_lock lock(m_mutex);
    return &m_fields.try_emplace(columns, m_table, m_layout, columns, m_answers, m_lexicon).first->second;
}

const Field* FieldIndex::named(std::string_view name) const
{
    return name.empty() ? nullptr : over(m_layout.named(name));
}

const Field* FieldIndex::withRole(ColumnRole role) const
{
    std::vector<int> columns;
    for (int column = 0; column < std::ssize(m_layout.columns); ++column) {
        if (m_layout.columns[column].role == role)
            columns.push_back(column);
    }
    return over(std::move(columns));
}

const Field* FieldIndex::severity() const
{
    const Field* firstNamed = nullptr;
    for (const ColumnRole role : {ColumnRole::Severity, ColumnRole::Priority, ColumnRole::Labels}) {
        for (const Column& column : m_layout.columns) {
            const Field* field = column.role == role ? named(column.name) : nullptr;
            if (field && field->severities().size() > 1)
                return field;
            if (field && !firstNamed && role != ColumnRole::Labels && !field->values().empty())
                firstNamed = field;
        }
    }
    return firstNamed;
}

std::vector<std::string> FieldIndex::groupingNames() const
{
    std::vector<std::string> names;
    for (int place = 0; place < std::ssize(m_layout.columns); ++place) {
        const Column& column = m_layout.columns[place];
        const bool isPlainField = !holdsDates(column.role) && column.role != ColumnRole::Key
                                  && column.role != ColumnRole::Message && !column.name.empty();
        const bool groupsByRole = column.role == ColumnRole::Labels || column.role == ColumnRole::Severity
                                  || column.role == ColumnRole::Priority;
        if (isPlainField && m_layout.named(column.name).front() == place
            && (groupsByRole || repeatsItsValues(m_table, place)))
            names.push_back(column.name);
    }
    return names;
}

std::string_view FieldIndex::cell(int row, ColumnRole role) const
{
    for (int column = 0; column < std::ssize(m_layout.columns); ++column) {
        if (m_layout.columns[column].role == role && !m_table.cell(row, column).empty())
            return m_table.cell(row, column);
    }
    return {};
}

} // namespace plateau
