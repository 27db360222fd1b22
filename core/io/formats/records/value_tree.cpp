#include "core/io/formats/records/value_tree.h"

#include "core/io/formats/sheet.h"

#include <algorithm>
#include <array>

namespace plateau {

std::optional<TreeValue> ValueTree::Value::member(std::string_view wanted) const
{
    for (const Value candidate : *this) {
        if (candidate.key() == wanted && candidate.kind() != ValueKind::Null)
            return candidate;
    }
    return std::nullopt;
}

std::string_view ValueTree::Value::textOf(std::string_view wanted) const
{
    const std::optional<Value> found = member(wanted);
    return found ? found->text() : std::string_view();
}

void ValueTree::clear()
{
    m_nodes.clear();
    m_text.clear();
    m_open.clear();
}

void ValueTree::reserveFor(std::size_t bytes)
{
    constexpr std::size_t bytesPerValue = 12;
    const std::size_t expected = std::min<std::size_t>(bytes, mostBytes / 8);
    m_nodes.reserve(expected / bytesPerValue);
    m_text.reserve(expected);
}

void ValueTree::open(ValueKind kind, std::string_view key, int line)
{
    m_open.push_back(static_cast<std::uint32_t>(m_nodes.size()));
    add(kind, key, {}, line);
}

void ValueTree::close()
{
    m_nodes[m_open.back()].end = static_cast<std::uint32_t>(m_nodes.size());
    m_open.pop_back();
}

void ValueTree::add(ValueKind kind, std::string_view key, std::string_view text, int line)
{
    checkSize((m_text.size() + m_nodes.size() * sizeof(Node)) / 2);
    m_nodes.push_back({static_cast<std::uint32_t>(m_text.size()), static_cast<std::uint32_t>(key.size()),
                       static_cast<std::uint32_t>(text.size()), static_cast<std::uint32_t>(m_nodes.size() + 1), line,
                       kind});
    m_text += key;
    m_text += text;
}

void ValueTree::closeAsScalar(std::string_view text)
{
    m_nodes.resize(m_open.back() + 1);
    Node& node = m_nodes.back();
    m_text.resize(node.offset + node.keySize);
    m_text += text;
    node.textSize = static_cast<std::uint32_t>(text.size());
    node.kind = ValueKind::Scalar;
    close();
}

bool isKeyAmong(std::string_view key, std::initializer_list<std::string_view> names)
{
    std::array<char, 32> letters{};
    std::size_t size = 0;
    if (key.size() > letters.size())
        return false;
    for (const char c : key) {
        if (c != '_' && c != '-')
            letters[size++] = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return std::ranges::find(names, std::string_view(letters.data(), size)) != names.end();
}

} // namespace plateau
