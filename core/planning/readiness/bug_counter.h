#pragma once

#include "core/data/table/row_filter.h"
#include "core/planning/readiness/criterion.h"
#include "core/planning/readiness/question.h"
#include "core/planning/readiness/rival_severities.h"

namespace plateau {

/// The bugs that a criterion counts, under both readings.
struct BugCount {
    /// The bugs that count under the best reading, oldest first.
    std::vector<Bug> counted;
    /// The further records that the cautious reading counts.
    std::vector<Bug> doubtful;
    /// The bugs that would count but for a waiver, and but for being planned for a later release.
    std::vector<Bug> waived;
    std::vector<Bug> deferred;
    /// What would settle the doubtful ones. They have no words yet.
    std::vector<Question> doubts;
    /// What would settle the counted ones whose status is only guessed to be open, and their number.
    std::vector<Question> guesses;
    int guessed = 0;
};

/// What all criteria count among. It refers to the data set and the list.
struct CountingGround {
    /// A record that is open or new under some reading.
    struct Candidate {
        Bug bug;
        bool isBest = true;
        bool isWaived = false;
    };

    const Dataset& dataset;
    const BugList& list;
    RowFilter selection;
    RivalSeverities rivals;
    /// The release that a plain filter names, and how records stand to it. Null and absent without such a filter.
    const Release* filtered = nullptr;
    std::optional<ReleaseScope> filteredScope = {};
    std::vector<Candidate> candidates = {};
};

/// Counts bugs for criteria. It picks the few records that any of them could count once, so that a further criterion
/// costs little. It refers to its arguments.
class BugCounter {
public:
    /// `waivedKeys` are those of the waivers that hold today.
    BugCounter(const Dataset& dataset, const BugList& list, const std::vector<Criterion>& criteria,
               const std::set<std::string>& waivedKeys);

    /// `where` is the criterion's own filter.
    BugCount count(const Criterion& criterion, const RowFilter& where) const;

private:
    CountingGround m_ground;
};

/// Keys are compared in this form: in upper case, and without white space around them or a # before them.
std::string comparableKey(std::string_view key);

/// The questions on the kind and the date of the records that only the cautious reading has in the series, from a day
/// on. They have no words yet.
std::vector<Question> doubtsAboutSeries(const BugList& list, Day from);

} // namespace plateau
