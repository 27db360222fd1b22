#include "core/data/text.h"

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

} // namespace plateau
