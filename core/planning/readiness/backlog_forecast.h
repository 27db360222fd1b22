#pragma once

#include "core/planning/readiness/backlog_paths.h"
#include "core/planning/readiness/criteria_today.h"

namespace plateau {

/// Without a release date, the forecast is for 13 weeks ahead.
inline constexpr int usualDaysAhead = 91;
inline constexpr int mostDaysAhead = 3640;

/// The days to draw paths for, in whole years of 52 weeks, so that a dragged date seldom needs new ones.
int daysToCover(int daysAhead);

/// A criterion's future, or that of all together.
struct CriterionOutlook {
    /// The chance that it holds on the very day of the release.
    double chance = 0;
    /// The days after the export by which it holds with 50%, and with the scenario's confidence. Absent if not within
    /// the days drawn.
    std::optional<int> likelyIn;
    std::optional<int> confidentIn;
    /// The chance that today's bugs are down to its limit by the release date, and the days until that has 50%.
    double knownChance = 0;
    std::optional<int> knownClearIn;
    /// The chance that it has held on some day by the release date, new bugs included, and the days until that has 50%.
    double chanceBy = 0;
    std::optional<int> firstMetIn;
};

/// The least speed of fixing that gives the wanted chance of being ready by the release date.
struct FixingNeeded {
    /// Absent if even the fastest would not do.
    std::optional<double> fixing;
    /// The pace at which today's open bugs close, per week, at that speed and at today's.
    double closedPerWeek = 0;
    double usuallyClosedPerWeek = 0;
};

/// A release's bugs and criteria, ready to draw futures from. Immutable.
class BacklogForecast {
public:
    /// Null without dates, or if there is no curve for the bugs still to be found.
    static std::shared_ptr<const BacklogForecast> of(const Dataset& dataset, const SeriesReading& reading,
                                                     const std::vector<Criterion>& criteria,
                                                     const std::vector<CriterionToday>& states,
                                                     const Arrivals::CurveOf& curveOf, int days, std::uint64_t seed);

    const BacklogModel& model() const { return m_model; }
    const Arrivals& arrivals() const { return m_arrivals; }
    /// The release's own, oldest first.
    const std::vector<TrackedBug>& bugs() const { return m_bugs; }
    int days() const { return 7 * static_cast<int>(m_model.arrivals.front().size()); }
    bool forecastsOpen() const { return m_model.hazard.has_value(); }
    /// The open bugs that deferring would take from a criterion; without such a criterion, all.
    int deferrable() const { return m_deferrable; }

    /// The outlook of one criterion, or of all. Absent if the data do not tell its future, or there are none.
    std::optional<CriterionOutlook> outlook(const BacklogPaths& paths, int daysAhead, double confidence,
                                            std::optional<std::size_t> criterion = {}) const;
    /// Finds the speed needed with the what-if's bugs deferred. It is absent if no criterion counts open bugs, if
    /// today's speed will do, or if it was stopped.
    std::optional<FixingNeeded> fixingNeeded(int daysAhead, double confidence, const BacklogWhatIf& whatIf,
                                             const Progress& progress) const;

private:
    explicit BacklogForecast(Arrivals arrivals) : m_arrivals(std::move(arrivals)) {}
    void track(const Dataset& dataset, const BugList& list, const std::vector<CriterionToday>& states);
    void narrowHazards(const std::vector<TrackedBug>& product, const BugList& list);
    void trackCounts(const Series& series);

    Arrivals m_arrivals;
    BacklogModel m_model;
    std::vector<TrackedBug> m_bugs;
    /// Whether each criterion can be forecast.
    std::vector<bool> m_isForecast;
    int m_deferrable = 0;
};

} // namespace plateau
