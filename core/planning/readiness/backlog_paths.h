#pragma once

#include "core/data/base/progress.h"
#include "core/planning/readiness/arrivals.h"
#include "core/planning/readiness/closing_hazard.h"
#include "core/planning/readiness/criterion.h"

namespace plateau {

/// The model from which the futures of a backlog are drawn.
struct BacklogModel {
    Day asOf = 0;
    /// Absent if the data do not say when bugs closed; none then closes.
    std::optional<ClosingHazard> hazard;
    /// With a release chosen, these take its place for the open bugs that are planned for it, and for those carried
    /// over.
    std::optional<ClosingHazard> hazardOfPlanned;
    std::optional<ClosingHazard> hazardOfCarriedOver;
    /// The release's own and those that a criterion counts, in the order in which they would be deferred.
    std::vector<TrackedBug> open;
    /// Each bug still to come is like one of these. Never empty.
    std::vector<TrackedBug> arrivalTemplates;
    WeeklyPaths arrivals;
    std::optional<TestOutlook> tests;
    std::vector<Criterion> criteria;
    /// For each criterion on new bugs, how many of the known ones are still new today and on each day ahead; empty
    /// from where none is, and for other criteria.
    std::vector<std::vector<int>> stillNew;
    std::uint64_t seed = 1;

    /// The hazard of an open bug. The model has one.
    const ClosingHazard& hazardOf(const Bug& bug) const;
    /// Whether the what-if puts off the bug at this place of `open`.
    bool isDeferred(std::size_t place, const BacklogWhatIf& whatIf) const;
};

/// The median of a count, and the central 90% of it.
struct CountForecast {
    double expected = 0;
    CountRange range = {};
};

/// Possible futures of a backlog, day by day. Day 0 is that of the export.
class BacklogPaths {
public:
    /// Every what-if and every number of days draws the same random numbers, so that they differ by the change alone.
    /// `days` lie within the model's weeks. Absent if it was stopped.
    static std::optional<BacklogPaths> draw(const BacklogModel& model, const BacklogWhatIf& whatIf, int days,
                                            const Progress& progress = runToTheEnd);

    int days() const { return m_days; }
    CountForecast openOn(int day) const { return summary(m_open, day); }
    /// Counted from the export on, as is the next.
    CountForecast foundBy(int day) const { return summary(m_found, day); }
    CountForecast closedBy(int day) const { return summary(m_closed, day); }

    /// The release's own bugs of today that are still open on a day.
    CountForecast knownOn(int day) const { return summary(m_known, day); }

    /// The three senses in which a criterion can be met on a day.
    enum class Sense {
        KnownCleared, ///< today's bugs are down to the limit
        MetByThen,    ///< it has held on some day, new bugs included
        HoldsThen,    ///< it holds on that very day
    };
    /// The chance for one criterion; without one, for all together.
    double chanceOn(int day, Sense sense, std::optional<std::size_t> criterion = {}) const;
    /// The first day with at least this chance.
    std::optional<int> firstDayWith(double chance, Sense sense, std::optional<std::size_t> criterion = {}) const;

private:
    BacklogPaths(const BacklogModel& model, int days);
    CountForecast summary(const std::vector<int>& counts, int day) const;

    int m_days;
    std::size_t m_paths;
    /// Path after path, each with all its days.
    std::vector<int> m_open;
    std::vector<int> m_found;
    std::vector<int> m_closed;
    std::vector<int> m_known;
    /// The number of paths on which a criterion is met on each day, in each sense.
    struct Tally {
        std::vector<int> knownCleared;
        std::vector<int> metByThen;
        std::vector<int> holdsThen;
    };
    /// There is a tally for each criterion, and a last one for all together.
    std::vector<Tally> m_tallies;
};

} // namespace plateau
