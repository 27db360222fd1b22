#pragma once

#include "core/presentation/tables/text_table.h"
#include "core/presentation/wording/outlook_wording.h"
#include "core/presentation/wording/wording.h"
#include "core/workspace/findings.h"

namespace plateau {

/// Puts a release plan into a manager's words, alike in the window, the report and the terminal. Refers to the
/// findings.
class ReleaseWording {
    Q_DECLARE_TR_FUNCTIONS(ReleaseWording)

public:
    explicit ReleaseWording(const ScenarioFindings& findings) : m_findings(findings) {}

    /// The verdict, and then the plan.
    QString sentences() const;
    /// When to release, what decides that, and what a little earlier or later costs; or why there is no date.
    QString plan() const;
    /// What to mind. May be empty.
    QString notes() const;

    // These need a problem.
    std::vector<Tile> tiles(double time) const;
    /// Now, the cheapest time, the target time and the release, as far as they exist.
    TextTable milestones() const;
    /// The costs and targets.
    TextTable terms() const;
    QString when(std::optional<double> time) const;
    /// Of a cost that was computed. Without data, nothing in it is uncertain.
    QString money(std::optional<double> amount) const;

    /// How far one scenario's releases lie apart under several models.
    static QString spread(const std::vector<ScenarioFindings>& byModel);
    static TextTable comparison(const std::vector<ScenarioFindings>& scenarios);
    /// With %1 for "per week" and %2 for "weeks".
    static QString labelOf(double Costs::*cost);
    static QString nameOf(const ReleaseScenario& scenario);

private:
    const ReleaseProblem& problem() const { return *m_findings.problem; }
    TimeUnit unit() const;
    double costAt(double time) const { return problem().costAt(time).value_or(CostParts()).total(); }
    QString decider() const;
    QString neighbours() const;
    QString outOfReach() const;

    const ScenarioFindings& m_findings;
};

} // namespace plateau
