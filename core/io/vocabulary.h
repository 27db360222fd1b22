#pragma once

#include "core/data/base/edition.h"
#include "core/data/base/time_unit.h"

#include <QJsonObject>

#include <vector>

namespace plateau {

/// The content of a JSON file that is built into the program.
QJsonObject builtInTable(const QString& name);

/// In lower case, without accents or punctuation, and with single spaces between its words.
QString foldedWords(const QString& text);

class Vocabulary;

/// A piece of a user's text, such as a header, to be looked up in resources/vocabulary.json and tracker_words.json.
class Phrase {
public:
    /// An earlier edition only knows the words that judge records.
    explicit Phrase(std::string_view utf8, Edition edition = Edition::Current);

    /// Whether it holds a word of this meaning, in any language.
    bool means(std::string_view meaning) const { return rank(meaning).has_value(); }
    /// The place of the first such word in its list, where the more telling words come first.
    std::optional<int> rank(std::string_view meaning) const;
    /// Whether it is one such word and nothing else.
    bool is(std::string_view meaning) const;
    /// Whether it holds any word that the importer goes by.
    bool isKnown() const;
    TimeUnit unit() const;
    /// The month that it names, counted from 1.
    std::optional<int> month() const;
    /// Whether it has no letter or digit.
    bool isBlank() const { return m_folded.isEmpty(); }
    int wordCount() const { return isBlank() ? 0 : static_cast<int>(m_folded.count(' ')) + 1; }

    struct Match {
        int meaning = 0;
        int rank = 0;
        bool isWhole = false;
    };

private:
    const Vocabulary* m_vocabulary;
    QString m_folded;
    std::vector<Match> m_matches;
};

} // namespace plateau
