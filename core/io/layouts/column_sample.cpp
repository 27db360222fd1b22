#include "core/io/layouts/column_sample.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <map>

namespace plateau {

std::vector<int> sampledRows(const Table& table, int firstRow)
{
    const int step = (table.rowCount() - firstRow) / 200 + 1;
    std::vector<int> rows;
    for (int row = firstRow; row < table.rowCount(); row += row < firstRow + 100 ? 1 : step)
        rows.push_back(row);
    return rows;
}

bool looksLikeIssueKey(std::string_view cell)
{
    const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
    if (digits == 0 || digits == cell.size() || cell.size() > 40)
        return false;
    const auto isOfName = [](char c) {
        return (c >= 'A' && c <= 'Z') || isDigit(c) || c == '-' || c == '_' || c == '#';
    };
    return !isDigit(cell.front()) && cell.front() != '-' && std::ranges::all_of(cell.substr(0, digits), isOfName);
}

ColumnSample::ColumnSample(const Table& table, int column, const std::vector<int>& rows)
{
    constexpr std::size_t mostTerms = 30;
    constexpr std::size_t longestTerm = 60;
    std::map<std::string_view, int> counts;
    for (const int row : rows) {
        if (const std::string_view cell = table.cell(row, column); !cell.empty()) {
            ++counts[cell];
            ++m_filled;
        }
    }
    for (const auto& [text, count] : counts) {
        m_values.push_back({text, count});
        if (counts.size() <= mostTerms && text.size() > 1 && text.size() <= longestTerm && !parseNumber(text))
            m_values.back().term.emplace(text);
    }
}

double ColumnSample::shareOfCells(const std::function<bool(std::string_view)>& passes) const
{
    double rows = 0;
    for (const Value& value : m_values)
        rows += passes(value.text) ? value.rows : 0;
    return rows / std::max(m_filled, 1);
}

double ColumnSample::shareOfTerms(const std::function<bool(const Phrase&)>& passes) const
{
    double rows = 0;
    for (const Value& value : m_values)
        rows += value.term && value.term->wordCount() <= 4 && passes(*value.term) ? value.rows : 0;
    return rows / std::max(m_filled, 1);
}

double ColumnSample::shareMeaning(std::initializer_list<std::string_view> meanings) const
{
    return shareOfTerms([meanings](const Phrase& term) {
        return std::ranges::any_of(meanings, [&term](std::string_view meaning) { return term.means(meaning); });
    });
}

} // namespace plateau
