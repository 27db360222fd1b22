#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace plateau {

inline constexpr int deepestNesting = 100;

enum class ValueKind : std::uint8_t { Null, Scalar, Object, Array };

/// A JSON value or an XML element, with all that it holds. It lies in two buffers, in the order of the document, so
/// that a million records cost no allocations of their own. Members of an object may share a key.
class ValueTree {
public:
    /// Valid until the tree changes.
    class Value {
    public:
        Value(const ValueTree& tree, std::uint32_t index) : m_tree(&tree), m_index(index) {}

        ValueKind kind() const { return m_tree->m_nodes[m_index].kind; }
        bool isObject() const { return kind() == ValueKind::Object; }
        bool isArray() const { return kind() == ValueKind::Array; }
        bool hasMembers() const { return endIndex() > m_index + 1; }
        int line() const { return m_tree->m_nodes[m_index].line; }
        std::string_view key() const
        {
            const Node& node = m_tree->m_nodes[m_index];
            return {m_tree->m_text.data() + node.offset, node.keySize};
        }
        /// Empty unless it is a scalar.
        std::string_view text() const
        {
            const Node& node = m_tree->m_nodes[m_index];
            return {m_tree->m_text.data() + node.offset + node.keySize, node.textSize};
        }
        /// The first member with this key that is not null.
        std::optional<Value> member(std::string_view wanted) const;
        /// Empty if there is no such member.
        std::string_view textOf(std::string_view wanted) const;

        /// Whether it, or anything at any depth within it, passes the test.
        template <typename Test>
        bool holds(Test passes) const
        {
            for (std::uint32_t index = m_index; index < endIndex(); ++index) {
                if (passes(Value(*m_tree, index)))
                    return true;
            }
            return false;
        }

        /// A value is also the iterator over its parent's members.
        Value begin() const { return {*m_tree, m_index + 1}; }
        Value end() const { return {*m_tree, endIndex()}; }
        Value operator*() const { return *this; }
        void operator++() { m_index = endIndex(); }
        bool operator==(const Value&) const = default;

    private:
        std::uint32_t endIndex() const { return m_tree->m_nodes[m_index].end; }

        const ValueTree* m_tree;
        std::uint32_t m_index;
    };

    Value root() const { return {*this, 0}; }
    int depth() const { return static_cast<int>(m_open.size()); }
    void clear();
    /// Reserves room for a document of this size. Room that is never used costs no memory, and growing would copy all.
    void reserveFor(std::size_t bytes);

    /// What is added until `close` becomes its members. Throws a Refusal beyond a limit.
    void open(ValueKind kind, std::string_view key, int line);
    void close();
    void add(ValueKind kind, std::string_view key, std::string_view text, int line);
    /// Closes the open value as a scalar, and drops its members.
    void closeAsScalar(std::string_view text);

private:
    struct Node {
        /// Where the key begins. The text follows it.
        std::uint32_t offset;
        std::uint32_t keySize;
        std::uint32_t textSize;
        /// The index after its last descendant.
        std::uint32_t end;
        int line;
        ValueKind kind;
    };

    std::vector<Node> m_nodes;
    std::string m_text;
    std::vector<std::uint32_t> m_open;
};

using TreeValue = ValueTree::Value;

/// Whether the key is one of these, which are in lower case, whatever its own case and its underscores or hyphens.
bool isKeyAmong(std::string_view key, std::initializer_list<std::string_view> names);

} // namespace plateau
