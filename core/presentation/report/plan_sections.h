#pragma once

#include "core/presentation/report/contents.h"
#include "core/workspace/findings.h"

namespace plateau {

/// What the report says about the release scenarios and the team.
class PlanSections {
    Q_DECLARE_TR_FUNCTIONS(PlanSections)

public:
    static std::vector<report::Section> release(const Findings& findings);
    static std::vector<report::Section> team(const Findings& findings);

private:
    static std::vector<report::Section> scenario(const ScenarioFindings& own, const Findings& findings);
    static report::Section tool(const ScenarioFindings& own);
    static report::Section effort(const ScenarioFindings& own);
};

} // namespace plateau
