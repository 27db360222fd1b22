#include "core/data/base/text.h"

#include <algorithm>

namespace plateau {

Text Text::tr(const char* source, const char* disambiguation, int count)
{
    Text text;
    text.m_source = source;
    text.m_disambiguation = disambiguation;
    text.m_count = count;
    return text;
}

Text Text::verbatim(std::string_view utf8)
{
    Text text;
    text.m_source = utf8.empty() ? "" : "%1";
    return text.arg(utf8);
}

bool Text::operator==(const Text& other) const
{
    return std::string_view(m_source) == other.m_source && m_count == other.m_count && m_arguments == other.m_arguments;
}

Text Text::with(Argument argument) const
{
    Text text = *this;
    text.m_arguments.push_back(std::move(argument));
    return text;
}

std::string excerpt(std::string_view utf8)
{
    const auto continuesACharacter = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; };
    std::size_t size = std::min<std::size_t>(utf8.size(), 40);
    while (size < utf8.size() && continuesACharacter(utf8[size]))
        ++size;
    std::string start(utf8.substr(0, size));
    std::ranges::replace_if(
        start, [](char byte) { return static_cast<unsigned char>(byte) < ' '; }, ' ');
    return size < utf8.size() ? start + "…" : start;
}

std::string_view trimmed(std::string_view utf8)
{
    const auto isVisibleAscii = [](char c) { return c > ' ' && c <= '~'; };
    if (!utf8.empty() && isVisibleAscii(utf8.front()) && isVisibleAscii(utf8.back()))
        return utf8;
    constexpr std::string_view noBreakSpace = "\u00A0";
    const auto isSpace = [](char c) { return c == ' ' || (c >= '\t' && c <= '\r'); };
    while (!utf8.empty() && (isSpace(utf8.front()) || utf8.starts_with(noBreakSpace)))
        utf8.remove_prefix(isSpace(utf8.front()) ? 1 : noBreakSpace.size());
    while (!utf8.empty() && (isSpace(utf8.back()) || utf8.ends_with(noBreakSpace)))
        utf8.remove_suffix(isSpace(utf8.back()) ? 1 : noBreakSpace.size());
    return utf8;
}

bool equalButForCase(std::string_view a, std::string_view b)
{
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; };
    return std::ranges::equal(a, b, {}, lower, lower);
}

} // namespace plateau
