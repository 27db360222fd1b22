#pragma once

#include "core/data/base/edition.h"
#include "core/data/table/layout.h"

namespace plateau {

/// What the words of one value say about its record.
struct Tags {
    bool defect = false;
    bool enhancement = false;
    /// It names work that is no defect, such as a task.
    bool otherWork = false;
    /// It says duplicate, invalid, won't fix or the like.
    bool rejected = false;
    bool closed = false;
    bool open = false;
    bool pullRequest = false;
    bool belowError = false;
    /// It negates or waits, or speaks of QA, test or review, so the work may not be over.
    bool pending = false;
    /// It closes a report without a fix, as Cannot Reproduce does.
    bool notAFix = false;
    /// The whole value is a known word for work that is no defect, which leaves no doubt about it.
    bool surelyOtherWork = false;

    void add(const Tags& more);
};

/// A value of a field, in the forms by which it is compared.
struct ValueName {
    /// The value without regard to case or accents.
    std::string folded;
    /// What is left without a prefix of rank or field, and that rank: "critical" and "p1" for "P1: Critical".
    std::vector<std::string> shortForms = {};
    /// The value's rank as a severity, with 0 for the worst.
    std::optional<int> rank = {};

    /// "Critical" matches "1 - Critical", but "priority: high" does not match "effort: high".
    bool matches(const ValueName& other) const;
};

/// The vocabulary of trackers in every language. core/io supplies it from the files in resources/.
class Lexicon {
public:
    virtual ~Lexicon() = default;

    virtual Tags tagsOf(ColumnRole role, std::string_view value, Edition edition) const = 0;
    /// In a field that is known to hold severities, any value that begins with a grade has a rank.
    virtual ValueName nameOf(std::string_view value, bool isSeverity) const = 0;
    /// Whether the whole text is a word with this meaning in the vocabulary.
    virtual bool is(std::string_view text, std::string_view meaning) const = 0;
    /// Whether the text holds a word with this meaning.
    virtual bool holds(std::string_view text, std::string_view meaning) const = 0;
    /// Whether one known scale of severities has all of these values.
    virtual bool shareAScale(const std::vector<ValueName>& values) const = 0;
};

} // namespace plateau
