#pragma once

#include "core/io/output/output_sheet.h"
#include "core/presentation/report/contents.h"
#include "core/workspace/findings.h"

namespace plateau {

/// What a report tells a release meeting. All but `products` need findings that have a readiness.
class MeetingSections {
    Q_DECLARE_TR_FUNCTIONS(MeetingSections)

public:
    /// The verdict, the criteria, the bugs that block, the waivers, one chart and what has changed. Long lists are cut
    /// with a count, so that with a title and the checksums it fits on two pages.
    static void addOpening(report::Section& section, const Findings& findings);
    /// The open questions and the criteria. It adds nothing without criteria.
    static void addCriteria(report::Section& section, const Findings& findings);
    /// The warnings, the guesses and the user's answers. Beyond `most` warnings it only counts them.
    static void addCaveats(report::Section& section, const Findings& findings, std::size_t most);
    /// Every open or listed bug, and every waiver, with nothing cut.
    static std::vector<OutputSheet> sheets(const Readiness& readiness);

    static std::vector<report::Section> products(const Findings& findings);

private:
    static void addBlockers(report::Section& section, const Readiness& readiness, std::size_t most);
    static void addWaivers(report::Section& section, const ReleaseToday& today);
    static void addChart(report::Section& section, const Findings& findings);
};

} // namespace plateau
