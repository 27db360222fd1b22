#pragma once

#include "core/document/demonstration_findings.h"
#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"

namespace plateau {

/// What the report says about the demonstration. It needs no series.
class DemonstrationSections {
    Q_DECLARE_TR_FUNCTIONS(DemonstrationSections)

public:
    /// Whether the data set on show has an objective, which the rest need.
    static bool applies(const ProjectContent& content);
    /// Adds the decision to the first page.
    static void addDecision(report::Section& section, const Findings& findings, report::Style style);
    static std::vector<report::Section> of(const Findings& findings);
    static std::vector<OutputSheet> sheets(const Findings& findings);

private:
    static DemonstrationFindings demonstrationIn(const Findings& findings);
};

} // namespace plateau
