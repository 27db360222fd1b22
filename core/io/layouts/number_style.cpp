#include "core/io/layouts/number_style.h"

#include "core/data/base/number.h"

#include <algorithm>
#include <array>

namespace plateau {
namespace {

bool allDigits(std::string_view text)
{
    return std::ranges::all_of(text, isDigit);
}

/// Returns the cell with every typographic space, apostrophe and minus in its ASCII form.
std::string asciiForm(std::string_view cell)
{
    constexpr std::array<std::pair<std::string_view, char>, 5> forms{
        {{"\u00A0", ' '}, {"\u202F", ' '}, {"\u2009", ' '}, {"’", '\''}, {"−", '-'}}};
    std::string text(cell);
    for (const auto& [form, ascii] : forms) {
        for (std::size_t at = text.find(form); at != std::string::npos; at = text.find(form, at))
            text.replace(at, form.size(), 1, ascii);
    }
    // Full-width digits and marks, U+FF0C to U+FF19.
    for (std::size_t at = text.find("\xEF\xBC"); at != std::string::npos && at + 2 < text.size();
         at = text.find("\xEF\xBC", at + 1))
        text.replace(at, 3, 1, static_cast<char>((static_cast<unsigned char>(text[at + 2]) & 0x7FU) + 0x20));
    return text;
}

/// The digits of a whole number without their thousands marks.
std::optional<std::string> ungrouped(std::string_view whole, DecimalMark mark)
{
    const std::size_t first = whole.find_first_of(mark == DecimalMark::Point ? ", '" : ". '");
    if (first == std::string_view::npos)
        return std::string(whole);
    if (first == 0 || first > 3 || whole.front() == '0' || (whole.size() - first) % 4 != 0)
        return std::nullopt;
    std::string digits(whole.substr(0, first));
    for (std::size_t at = first; at < whole.size(); at += 4) {
        if (whole[at] != whole[first])
            return std::nullopt;
        digits += whole.substr(at + 1, 3);
    }
    return allDigits(digits) ? std::optional(digits) : std::nullopt;
}

} // namespace

std::optional<std::string> toPlainNumber(std::string_view cell, DecimalMark mark)
{
    if (cell.empty() || cell.size() > 64)
        return std::nullopt;
    if (allDigits(cell))
        return std::string(cell);
    std::string text = asciiForm(cell);
    std::ranges::replace_if(
        text, [](char c) { return c == 'D' || c == 'd'; }, 'e');
    const std::size_t start = text.front() == '-' || text.front() == '+' ? 1 : 0;
    const std::size_t end = std::min(text.find_first_of(std::string("eE") + static_cast<char>(mark)), text.size());
    const std::optional<std::string> whole = ungrouped(std::string_view(text).substr(start, end - start), mark);
    if (!whole)
        return std::nullopt;
    if (end < text.size() && text[end] == static_cast<char>(mark))
        text[end] = '.';
    text.replace(start, end - start, *whole);
    return parseNumber(text) ? std::optional(text) : std::nullopt;
}

bool isNumberInSomeStyle(std::string_view cell)
{
    return toPlainNumber(cell, DecimalMark::Point) || toPlainNumber(cell, DecimalMark::Comma);
}

void DecimalMarkVote::add(std::string_view cell)
{
    if (!cell.empty() && allDigits(cell)) {
        m_largeWhole += cell.size() > 3 ? 1 : 0;
        return;
    }
    const std::optional<std::string> withPoint = toPlainNumber(cell, DecimalMark::Point);
    const std::optional<std::string> withComma = toPlainNumber(cell, DecimalMark::Comma);
    if (withPoint.has_value() != withComma.has_value())
        ++(withPoint ? m_onlyPoint : m_onlyComma);
    else if (withPoint != withComma && m_either.empty())
        m_either = cell;
}

DecimalMark DecimalMarkVote::winner(Separator separator) const
{
    if (m_onlyPoint != m_onlyComma)
        return m_onlyPoint > m_onlyComma ? DecimalMark::Point : DecimalMark::Comma;
    if (m_either.empty())
        return DecimalMark::Point;
    const bool isComma = m_either.find(',') != std::string::npos;
    // Thousands marks would show in every large number; and where commas part cells, points mark decimals.
    const bool marksThousands = m_largeWhole == 0 && (separator == Separator::Semicolon ? !isComma : isComma);
    return isComma == marksThousands ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<std::string> DecimalMarkVote::doubt(Separator separator) const
{
    const bool isPointBetweenCommas = separator == Separator::Comma && m_either.find('.') != std::string::npos;
    if (m_onlyPoint + m_onlyComma + m_largeWhole > 0 || m_either.empty() || isPointBetweenCommas)
        return std::nullopt;
    return m_either;
}

} // namespace plateau
