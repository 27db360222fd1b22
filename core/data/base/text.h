#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

/// Stands in for Q_DECLARE_TR_FUNCTIONS, so that Qt Linguist collects `Text::tr` from code without Qt.
#define PLATEAU_TR_CONTEXT(name)

namespace plateau {

/// A message for the user, not yet translated: its English source and the values for %1, %2 and so on.
/// `translated()` in core/io puts it into the user's language and number format.
class Text {
    PLATEAU_TR_CONTEXT(Text)

public:
    using Argument = std::variant<std::int64_t, double, std::string, std::shared_ptr<const Text>>;

    /// Takes what QObject::tr takes. `count` fills %n and picks the plural form.
    static Text tr(const char* source, const char* disambiguation = nullptr, int count = -1);

    /// Words that are already in the user's language, such as those read back from a project.
    static Text verbatim(std::string_view utf8);

    template <typename Integer>
    requires std::is_integral_v<Integer> Text arg(Integer value)
    const { return with(static_cast<std::int64_t>(value)); }
    Text arg(double value) const { return with(value); }
    Text arg(std::string_view value) const { return with(std::string(value)); }
    Text arg(const Text& value) const { return with(std::make_shared<const Text>(value)); }

    bool operator==(const Text& other) const;
    bool isEmpty() const { return *m_source == '\0'; }
    const char* source() const { return m_source; }
    const char* disambiguation() const { return m_disambiguation; }
    int count() const { return m_count; }
    const std::vector<Argument>& arguments() const { return m_arguments; }

private:
    Text with(Argument argument) const;

    const char* m_source = "";
    const char* m_disambiguation = nullptr;
    int m_count = -1;
    std::vector<Argument> m_arguments;
};

/// The start of a user's text, on one line and short enough to quote in a message.
std::string excerpt(std::string_view utf8);

/// Returns the text without white space, no-break spaces included, at either end.
std::string_view trimmed(std::string_view utf8);

/// The case of ASCII letters does not matter.
bool equalButForCase(std::string_view a, std::string_view b);

} // namespace plateau
