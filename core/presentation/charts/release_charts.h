#pragma once

#include "core/planning/allocation.h"
#include "core/presentation/charts/chart_spec.h"
#include "core/presentation/wording/release_wording.h"

namespace plateau {

/// Describes the charts of a release plan. Refers to the findings, whose problem has a series.
class ReleaseCharts {
    Q_DECLARE_TR_FUNCTIONS(ReleaseCharts)

public:
    /// The time axis holds the plan's dates, and `alsoTime`.
    explicit ReleaseCharts(const ScenarioFindings& findings, double alsoTime = 0);

    const Range& time() const { return m_time; }

    ChartSpec cost() const;
    /// The faults that escape, and where the data tell, their hidden and their open part.
    ChartSpec escaping() const;
    ChartSpec risk() const;
    // A marker is labelled with the figure that the tile of that time shows.
    ChartMarker escapingMarker(double time) const;
    ChartMarker costMarker(double time) const;
    ChartMarker riskMarker(double time) const;

    /// The release time, the cost and the share found, against the gain.
    std::array<ChartSpec, 3> byGain(const ToolStudy& study) const;
    /// A bar for each model: from now to its recommended release, or where the scenario has no terms, for the faults
    /// that escape at `releaseTime`.
    ChartSpec byModel(const std::vector<ScenarioFindings>& others, double releaseTime) const;
    ChartSpec sensitivity(const std::vector<Sensitivity>& costs) const;

    /// The total cost of each that has one.
    static ChartSpec compared(const std::vector<ScenarioFindings>& scenarios);
    /// The entry has activities.
    static ChartSpec plannedEffort(const Series& series, const ModelFit& entry, const Allocation& allocation);

private:
    using Figure = std::function<std::optional<double>(double)>;

    const ReleaseProblem& problem() const { return *m_findings.problem; }
    static std::vector<std::pair<QString, Figure>> risks(const ReleaseProblem& own);
    static ChartSpec escapingByModel(const std::vector<ScenarioFindings>& others, double time);
    std::vector<Landmark> landmarks() const;
    QString withCurrency(const QString& title) const;
    Axis axisFor(const std::vector<Patch>& bars) const;

    const ScenarioFindings& m_findings;
    Range m_time;
};

} // namespace plateau
