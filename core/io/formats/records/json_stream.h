#pragma once

#include "core/io/formats/records/value_tree.h"

namespace plateau {

/// Parses the outermost objects of a JSON text one at a time, be they in arrays or one after another. QJsonDocument
/// takes one value to a document, has no line numbers, and is several times slower.
class JsonStream {
public:
    explicit JsonStream(std::string_view utf8) : m_text(utf8) {}

    /// Parses the next into `tree`; false at the end. Throws a Refusal that names the line.
    bool next(ValueTree& tree);

    /// Whether the object last read is all that the text holds.
    bool wasTheOnlyObject() const;
    double fractionRead() const { return static_cast<double>(m_at) / m_text.size(); }
    /// The numbers of the lines between objects that are no JSON, such as the stack traces of a log.
    const std::vector<int>& strayLines() const { return m_strayLines; }

private:
    /// The next character that is not white space; 0 at the end.
    char peek();
    void expect(char wanted);
    [[noreturn]] void fail(std::string_view wanted) const;
    void descend();
    void passStrayLine();
    void parseValue(ValueTree& tree, std::string_view key);
    void parseMembers(ValueTree& tree, char closing);
    void parseLiteral(ValueTree& tree, std::string_view key);
    /// A view of the text, or of `buffer` if there were escapes.
    std::string_view parseString(std::string& buffer);
    void parseEscapes(std::string& buffer);

    std::string_view m_text;
    std::size_t m_at = 0;
    int m_line = 1;
    int m_depth = 0;
    int m_objects = 0;
    std::string m_key;
    std::string m_value;
    std::vector<int> m_strayLines;
};

} // namespace plateau
