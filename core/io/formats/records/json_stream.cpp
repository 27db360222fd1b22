#include "core/io/formats/records/json_stream.h"

#include "core/data/base/number.h"
#include "core/io/refusal.h"

#include <QString>

#include <algorithm>
#include <charconv>

namespace plateau {

bool JsonStream::next(ValueTree& tree)
{
    for (char c = peek(); c != 0; c = peek()) {
        const std::size_t following = m_text.find_first_not_of(" \t\r\n", m_at + 1);
        const bool opensList = c == '['
                               && (following == std::string_view::npos
                                   || std::string_view("[{]").find(m_text[following]) != std::string_view::npos);
        if (c == '{') {
            tree.clear();
            parseValue(tree, {});
            ++m_objects;
            return true;
        }
        if (opensList) {
            descend();
        } else if (c == ']' && m_depth == 0) {
            throw Refusal(Text::tr("Line %1: the JSON closes a bracket that is not open.").arg(m_line));
        } else if (c == ']' || c == ',') {
            m_depth -= c == ']' ? 1 : 0;
            ++m_at;
        } else {
            passStrayLine();
        }
    }
    if (m_depth > 0)
        fail("]");
    return false;
}

bool JsonStream::wasTheOnlyObject() const
{
    return m_objects == 1 && m_text.find('{', m_at) == std::string_view::npos;
}

char JsonStream::peek()
{
    for (; m_at < m_text.size(); ++m_at) {
        const char c = m_text[m_at];
        if (static_cast<unsigned char>(c) > ' ')
            return c;
        m_line += c == '\n' ? 1 : 0;
    }
    return 0;
}

void JsonStream::expect(char wanted)
{
    if (peek() != wanted)
        fail({&wanted, 1});
    ++m_at;
}

void JsonStream::fail(std::string_view wanted) const
{
    if (m_at >= m_text.size())
        throw Refusal(Text::tr("Line %1: the JSON stops short. Was the download cut off?").arg(m_line));
    const std::string found = excerpt(m_text.substr(m_at, m_text.find('\n', m_at) - m_at));
    if (wanted.empty())
        throw Refusal(Text::tr("Line %1: the JSON is malformed at “%2”.").arg(m_line).arg(found));
    throw Refusal(
        Text::tr("Line %1: the JSON is malformed: %2 is missing before “%3”.").arg(m_line).arg(wanted).arg(found));
}

void JsonStream::descend()
{
    ++m_at;
    if (++m_depth > deepestNesting)
        throw Refusal(Text::tr("Line %1: the JSON is nested more than %2 deep, which is the limit.")
                          .arg(m_line)
                          .arg(deepestNesting));
}

void JsonStream::passStrayLine()
{
    if (m_depth > 0)
        throw Refusal(Text::tr("Line %1: the JSON is not a list of records.").arg(m_line));
    m_strayLines.push_back(m_line);
    m_at = std::min(m_text.find('\n', m_at), m_text.size());
}

void JsonStream::parseValue(ValueTree& tree, std::string_view key)
{
    const char c = peek();
    if (c == '{' || c == '[') {
        descend();
        tree.open(c == '{' ? ValueKind::Object : ValueKind::Array, key, m_line);
        parseMembers(tree, c == '{' ? '}' : ']');
        tree.close();
        --m_depth;
    } else if (c == '"') {
        tree.add(ValueKind::Scalar, key, parseString(m_value), m_line);
    } else {
        parseLiteral(tree, key);
    }
}

void JsonStream::parseMembers(ValueTree& tree, char closing)
{
    for (bool isFirst = true; peek() != closing; isFirst = false) {
        if (!isFirst)
            expect(',');
        std::string_view key;
        if (closing == '}') {
            key = parseString(m_key);
            expect(':');
        }
        parseValue(tree, key);
    }
    ++m_at;
}

void JsonStream::parseLiteral(ValueTree& tree, std::string_view key)
{
    std::size_t end = m_at;
    while (end < m_text.size() && m_text[end] > ' ' && m_text[end] != ',' && m_text[end] != '}' && m_text[end] != ']')
        ++end;
    const std::string_view word = m_text.substr(m_at, end - m_at);
    if (end == m_text.size()) {
        m_at = end;
        fail({});
    }
    // Python writes NaN.
    if (word == "null")
        tree.add(ValueKind::Null, key, {}, m_line);
    else if (word == "true" || word == "false" || word == "NaN"
             || (!word.empty() && std::ranges::all_of(word, isDigit)))
        tree.add(ValueKind::Scalar, key, word, m_line);
    else if (const std::optional<double> number = parseNumber(word))
        tree.add(ValueKind::Scalar, key, plainNumber(*number), m_line);
    else
        fail({});
    m_at = end;
}

std::string_view JsonStream::parseString(std::string& buffer)
{
    expect('"');
    buffer.clear();
    for (std::size_t start = m_at; m_at < m_text.size();) {
        const char c = m_text[m_at];
        if (c != '"' && c != '\\') {
            m_line += c == '\n' ? 1 : 0;
            ++m_at;
            continue;
        }
        const std::string_view plain = m_text.substr(start, m_at - start);
        if (c == '"') {
            ++m_at;
            return buffer.empty() ? plain : buffer.append(plain);
        }
        buffer += plain;
        parseEscapes(buffer);
        start = m_at;
    }
    fail({});
}

/// A run of \uXXXX is read together, since two may make one character.
void JsonStream::parseEscapes(std::string& buffer)
{
    QString units;
    for (; m_text.substr(m_at, 2) == "\\u" && m_at + 6 <= m_text.size(); m_at += 6) {
        const char* digits = m_text.data() + m_at + 2;
        unsigned code = 0;
        if (std::from_chars(digits, digits + 4, code, 16).ptr != digits + 4)
            fail({});
        units += QChar(code == 0 ? u' ' : static_cast<char16_t>(code));
    }
    if (!units.isEmpty()) {
        buffer += units.toStdString();
        return;
    }
    if (++m_at == m_text.size())
        fail({});
    constexpr std::string_view letters = "bfnrt";
    constexpr std::string_view controls = "\b\f\n\r\t";
    const std::size_t place = letters.find(m_text[m_at]);
    buffer += place == std::string_view::npos ? m_text[m_at] : controls[place];
    ++m_at;
}

} // namespace plateau
