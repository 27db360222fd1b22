#pragma once

#include "core/data/time_unit.h"

#include <QString>

namespace plateau {

/// A piece of a user's text, such as a header, to be looked up in resources/vocabulary.json.
class Phrase {
public:
    explicit Phrase(std::string_view utf8);

    /// Whether it holds a word of this meaning, in any language.
    bool means(std::string_view meaning) const;
    /// Whether it is one such word and nothing else.
    bool is(std::string_view meaning) const;
    TimeUnit unit() const;

private:
    /// Lower case, without accents, each word between single spaces.
    QString m_folded;
};

} // namespace plateau
