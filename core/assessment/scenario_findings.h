#pragma once

#include "core/document/document.h"
#include "core/forecast/ranking.h"
#include "core/planning/release_plan.h"
#include "core/planning/verdict.h"

namespace plateau {

/// A scenario under one fit: its plan and its verdict. `assess` makes them.
struct ScenarioFindings {
    ReleaseScenario scenario;
    ModelFit entry;
    /// Absent if the model gave no curve.
    std::optional<ReleaseProblem> problem = {};
    ReleasePlan plan = {};
    Verdict verdict = {};

    /// The same verdict, with the plan made under this forecast of the bugs. A null one changes nothing.
    ScenarioFindings withBugs(const std::shared_ptr<const BugOutlook>& bugs) const;
    /// These findings, and then the same scenario under each other fit that has a curve.
    std::vector<ScenarioFindings> underEach(const std::vector<ModelFit>& fits, const Document& document) const;
    bool plansForToday() const;
    /// The plan's release, unless that is today and the verdict does not allow it: only the verdict may say go.
    std::optional<double> recommendedRelease() const;
};

} // namespace plateau
