#pragma once

#include "core/data/time_unit.h"

#include <QJsonObject>

namespace plateau {

/// The content of a JSON file that is built into the program.
QJsonObject builtInTable(const QString& name);

/// A piece of a user's text, such as a header, to be looked up in resources/vocabulary.json.
class Phrase {
public:
    explicit Phrase(std::string_view utf8);

    /// Whether it holds a word of this meaning, in any language.
    bool means(std::string_view meaning) const { return rank(meaning).has_value(); }
    /// The place of the first such word in its list, where the more telling words come first.
    std::optional<int> rank(std::string_view meaning) const;
    /// Whether it is one such word and nothing else.
    bool is(std::string_view meaning) const;
    TimeUnit unit() const;
    /// From 1, if it is the name of one.
    std::optional<int> month() const;
    /// Whether it has no letter or digit.
    bool isBlank() const { return m_folded.trimmed().isEmpty(); }

private:
    /// Lower case, without accents, each word between single spaces.
    QString m_folded;
};

} // namespace plateau
