#pragma once

#include "core/data/table/field.h"

namespace plateau {

/// Where the best reading of a record rests on a guess. The cautious reading takes each against the release.
struct Doubts {
    /// The record's status does not settle whether it is open.
    bool state : 1 = false;
    /// The record's type is not known to be a bug or other work.
    bool type : 1 = false;
    /// Only labels tell bugs from other work, and it has no such label.
    bool unlabelled : 1 = false;
    /// A label rejects it, but it is not known to be closed.
    bool rejection : 1 = false;
    /// The date on which it was created cannot be read, or lies in the future.
    bool date : 1 = false;
    /// The user left it out of the series by hand.
    bool byHand : 1 = false;
};

enum class RecordState : std::uint8_t {
    Unsaid, ///< no words tell, so a resolved date decides
    Open,
    Closed,
};

/// The best reading of one record's words, and its doubts.
struct RecordReading {
    bool isDefect : 1 = false;
    bool isEnhancement : 1 = false;
    bool isOtherWork : 1 = false;
    bool isRejected : 1 = false;
    bool isPullRequest : 1 = false;
    bool isBelowError : 1 = false;
    /// It was closed without a fix, as one that cannot be reproduced is.
    bool lacksFix : 1 = false;
    RecordState state = RecordState::Unsaid;
    Doubts doubts = {};
};

/// Where the meaning of a status or a type comes from.
enum class Basis {
    User,
    Tracker,    ///< the status category
    Vocabulary, ///< a known word
    Dates,      ///< five or more records have this status, and all have a resolved date
    Guess,
};

/// One value of the status or the type, and what it is taken to mean.
struct Term {
    ColumnRole role = ColumnRole::Status;
    std::string field;
    std::string value;
    int records = 0;
    /// One of the words in the namespace `meaning`. Empty if it differs from record to record.
    std::string_view means;
    Basis basis = Basis::Guess;
};

struct RecordReadings {
    /// How each row was read.
    std::vector<RecordReading> rows;
    /// The statuses and then the types, each from the commonest on.
    std::vector<Term> terms;
};

/// Reads what each record is and whether it is open, by the user's answers, the tracker and the vocabulary, in that
/// order. docs/verdict.md gives the rules.
RecordReadings readRecords(const FieldIndex& fields);

/// The reading that an earlier edition made, without doubts. It keeps the series of a saved project as it was.
std::vector<RecordReading> readRecordsAsIn(Edition edition, const FieldIndex& fields);

} // namespace plateau
