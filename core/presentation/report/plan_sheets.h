#pragma once

#include "core/io/output/output_sheet.h"
#include "core/workspace/findings.h"

#include <QCoreApplication>

namespace plateau {

/// The workbook's sheets on the release scenarios and the team.
class PlanSheets {
    Q_DECLARE_TR_FUNCTIONS(PlanSheets)

public:
    static std::vector<OutputSheet> release(const Findings& findings);
    static std::vector<OutputSheet> team(const Findings& findings);

private:
    static OutputSheet scenarios(const std::vector<ScenarioFindings>& all, const Series& series);
    static OutputSheet milestones(const std::vector<ScenarioFindings>& all, const Series& series, double releaseTime);
    static OutputSheet tools(const std::vector<ScenarioFindings>& all, const Series& series);
    static OutputSheet efforts(const std::vector<ScenarioFindings>& all);
    static OutputSheet teamPlans(const TeamFindings& team);
    static OutputSheet teamTypes(const TeamScenario& scenario);
    static OutputSheet teamTerms(const TeamScenario& scenario);
};

} // namespace plateau
