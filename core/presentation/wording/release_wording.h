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
    /// A time that the report and the terminal give figures for.
    struct Milestone {
        QString name;
        double time = 0;
        ReleaseProblem problem;
    };
    /// Now, the release date, and as far as they exist the cheapest, the target and the recommended time.
    std::vector<Milestone> milestones(std::optional<double> releaseTime) const;
    TextTable milestoneTable(std::optional<double> releaseTime) const;
    /// The faults that escape, as the sum of the hidden and the open ones that are shown beside it.
    static QString escaping(const ReleaseProblem& problem, double time);
    /// The costs and targets.
    TextTable terms() const;
    QString when(std::optional<double> time) const;
    /// Formats a cost that was computed. Without data, nothing in it is uncertain.
    QString money(std::optional<double> amount) const;

    /// How far several models lie apart: in the release that they recommend, or where the scenario has no terms, in the
    /// faults that escape at `releaseTime`. The first has a problem.
    static QString spread(const std::vector<ScenarioFindings>& byModel, double releaseTime);
    static TextTable comparison(const std::vector<ScenarioFindings>& scenarios);
    /// The label has %1 for "per week" and %2 for "weeks".
    static QString labelOf(double Costs::*cost);
    static QString nameOf(const ReleaseScenario& scenario);

private:
    const ReleaseProblem& problem() const { return *m_findings.problem; }
    TimeUnit unit() const;
    double costAt(double time) const { return problem().costAt(time).value_or(CostParts()).total(); }
    Tile costTile(const ReleaseProblem& own, double time) const;
    Tile foundTile(const ReleaseProblem& own, double time) const;
    Tile escapingTile(const ReleaseProblem& own, double time) const;
    Tile rateTile(const ReleaseProblem& own, double time) const;
    Tile targetTile(const ReleaseProblem& own, double time) const;
    /// The date in full, where `when` would round a far one to its month.
    QString exactly(double time) const;
    static QString spreadOfEscaping(const std::vector<ScenarioFindings>& byModel, double releaseTime);
    QString decider() const;
    QString neighbours() const;
    QString outOfReach() const;

    const ScenarioFindings& m_findings;
};

} // namespace plateau
