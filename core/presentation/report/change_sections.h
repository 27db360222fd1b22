#pragma once

#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"

namespace plateau {

/// What a report says of the time since the last refresh.
class ChangeSections {
    Q_DECLARE_TR_FUNCTIONS(ChangeSections)

public:
    /// Adds the summary to the first page. There is none before the first refresh.
    static void addSummary(report::Section& section, const Findings& findings);
    static std::vector<report::Section> of(const Findings& findings);
    static std::vector<OutputSheet> sheets(const Findings& findings);
};

} // namespace plateau
