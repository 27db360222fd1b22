#include "core/presentation/report/change_sections.h"

#include "core/presentation/charts/date_trail_chart.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/readiness_wording.h"

namespace plateau {
namespace {

std::optional<SinceLastTime> sinceLastTimeIn(const Findings& findings)
{
    return SinceLastTime::of(*findings.open, findings.judged, findings.readiness ? &*findings.readiness : nullptr);
}

} // namespace

void ChangeSections::addSummary(report::Section& section, const Findings& findings)
{
    if (const std::optional<SinceLastTime> since = sinceLastTimeIn(findings)) {
        const ChangeWording wording(*since);
        section.emplace_back(report::Paragraph{ReadinessWording::joined({wording.counts(), wording.outcome()})});
    }
}

std::vector<report::Section> ChangeSections::of(const Findings& findings)
{
    const std::optional<SinceLastTime> since = sinceLastTimeIn(findings);
    if (!since)
        return {};
    const ChangeWording wording(*since);
    report::Section opening{report::Paragraph{ChangeWording::title(), report::Style::Heading},
                            report::Paragraph{wording.sentences()}};
    if (ChartSpec trail = DateTrailChart::of(*since); trail.placeholder.isEmpty())
        opening.emplace_back(report::ChartRow({{std::move(trail)}}, 220));
    return {std::move(opening), {wording.table()}};
}

} // namespace plateau
