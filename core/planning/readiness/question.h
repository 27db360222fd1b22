#pragma once

#include "core/data/tracker/bugs.h"

namespace plateau {

/// What a question is about.
enum class Doubt {
    Status,         ///< whether a status is open
    Type,           ///< whether a type is a bug
    Unlabelled,     ///< whether an issue without a bug label is a bug
    Rejection,      ///< whether a label rejects a report that is not closed
    EmptyField,     ///< which value a bug has whose field is empty
    Severity,       ///< whether a severity that no criterion names stands for one that a criterion does
    Date,           ///< whether a bug without a date is new
    AbsentValue,    ///< what a criterion or a filter means by a value that no record has
    Filter,         ///< a filter hides bugs that a criterion names
    VersionFilter,  ///< a filter on a version hides bugs that count against that release
    ByHand,         ///< rows that the user left out would count
    MissingRecords, ///< the export is known to lack records
    RowCap,         ///< the export may have been cut off
};

/// One way to answer a question. Exactly one of the members after the label is set.
struct Answer {
    Text label;
    std::optional<Meaning> meaning = {};
    std::optional<Acceptance> acceptance = {};
    /// The release to judge, in place of the filter.
    std::string release = {};
    /// The field that the criteria should look at in place of the question's.
    std::string otherField = {};
    bool dropsFilter = false;
};

/// A doubt that could change the verdict. It covers a value, and not a record.
struct Question {
    Doubt doubt = Doubt::Status;
    std::string field = {};
    std::string value = {};
    /// The rows of the records that it concerns, in order.
    std::vector<int> rows = {};
    /// The severity that the criterion names, if the doubt is on a severity.
    std::string named = {};

    Text text = {};
    std::vector<Answer> answers = {};
};

/// Adds questions to a list in which each doubt about a value stands once.
void merge(std::vector<Question>& questions, const std::vector<Question>& more);

/// Gives a question its text and its answers. `list` is null only for a question on missing records.
void phrase(Question& question, const Dataset& dataset, const BugList* list);

/// "APP-12, APP-40 and 3 more"
Text keysOfRows(const std::vector<int>& rows, const BugList& list);

} // namespace plateau
