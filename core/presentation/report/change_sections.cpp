#include "core/presentation/report/change_sections.h"

#include "core/io/keys.h"
#include "core/presentation/charts/date_trail_chart.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/wording/change_wording.h"
#include "core/presentation/wording/readiness_wording.h"

namespace plateau {
namespace {

std::optional<SinceLastTime> sinceLastTimeIn(const Findings& findings)
{
    return SinceLastTime::of(*findings.document, findings.judged, findings.readiness ? &*findings.readiness : nullptr);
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

std::vector<OutputSheet> ChangeSections::sheets(const Findings& findings)
{
    const std::optional<SinceLastTime> since = sinceLastTimeIn(findings);
    if (!since)
        return {};
    const auto moment = [&since](std::optional<double> value) {
        return value && since->isDated ? SheetParts::day(static_cast<Day>(*value)) : SheetCell(value);
    };
    std::vector<Snapshot> all = since->earlier;
    all.push_back(since->now);
    std::vector<SheetRow> rows;
    for (const Snapshot& each : all) {
        const std::optional<Expectation>& ahead = each.expectation;
        rows.push_back({moment(each.moment), each.found, each.open, each.criteria.size(),
                        std::ranges::count(each.criteria, true, &CriterionStanding::isMet), keyOf(each.verdict),
                        moment(since->sharesGoal(each) ? each.readyAt : std::nullopt)});
        if (ahead)
            SheetParts::add(rows.back(), {moment(ahead->to), ahead->found.expected, ahead->found.range.low,
                                          ahead->found.range.high});
    }
    const QStringList header =
        QStringList{tr("As of"),   tr("Found"),       tr("Open"),        tr("Criteria"), tr("Criteria holding"),
                    tr("Verdict"), tr("Likely date"), tr("Next refresh")}
        + SheetParts::rangeHeader(tr("Further failures"));
    return {OutputSheet::of(ChangeWording::title(), header, std::move(rows))};
}

} // namespace plateau
