#include "core/presentation/report/summary_sheet.h"

#include "core/io/keys.h"
#include "core/io/translation.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

OutputSheet SummarySheet::of(const report::Section& opening, const Findings& findings)
{
    std::vector<SheetRow> rows;
    QString heading;
    for (const report::Block& block : opening) {
        if (const auto* head = std::get_if<report::Letterhead>(&block))
            rows.insert(rows.end(), {{tr("Title"), head->title}, {SheetCell(), head->byline}});
        const auto* paragraph = std::get_if<report::Paragraph>(&block);
        if (paragraph && paragraph->style <= report::Style::Subheading)
            heading = paragraph->text;
        else if (paragraph)
            rows.push_back({std::exchange(heading, {}), paragraph->text});
    }
    if (findings.document) {
        rows.emplace_back();
        std::ranges::move(figures(findings), std::back_inserter(rows));
    }
    return OutputSheet::of(tr("Summary"), {}, std::move(rows));
}

std::vector<SheetRow> SummarySheet::figures(const Findings& findings)
{
    if (!findings.document->reading.series)
        return {{tr("Verdict"), keyOf(findings.judged.verdict.decision)},
                {tr("Bugs"), findings.readiness->today->found},
                {tr("Open now"), findings.readiness->today->open}};
    const Series& series = *findings.document->reading.series;
    const WhatIf whatIf = findings.document->whatIf();
    const ScenarioFindings& judged = findings.judged;
    std::vector<SheetRow> rows{{tr("Verdict"), keyOf(judged.verdict.decision)},
                               {countsBugs(&series) ? tr("Bugs") : tr("Failures"), series.failures()}};
    const auto add = [&rows](const QStringList& names, const SheetRow& cells) {
        for (qsizetype i = 0; i < names.size(); ++i)
            rows.push_back({names[i], cells.at(i)});
    };
    const auto addTime = [&](const QString& name, std::optional<double> time) {
        SheetRow cells;
        SheetParts::addTime(cells, time, &series);
        add(SheetParts::timeHeader(name, &series), cells);
    };
    addTime(tr("End of the data"), series.end);
    if (findings.readiness && findings.readiness->today->open)
        add({tr("Open now")}, {findings.readiness->today->open});
    add({tr("Forecast by")}, {translated(judged.entry.model->info.name)});
    const Curve* curve = judged.entry.curve();
    if (!curve || isAboutBacklog(*findings.document))
        return rows;

    addTime(tr("Release"), whatIf.releaseTime);
    const std::optional<Forecast> left = outlookOf(*curve, series, whatIf).remaining;
    add(SheetParts::rangeHeader(tr("Faults left at release")),
        left ? SheetRow{left->expected, left->range.low, left->range.high} : SheetRow(3));
    add({tr("%1 (%2)").arg(tr("Intensity at release"), Wording::perUnit(series.unit)),
         tr("%1 (%2)").arg(tr("MTBF at release"), Wording::units(series.unit)),
         tr("%1 (%2)").arg(tr("Mission"), Wording::units(series.unit)), tr("Reliability")},
        {atRelease(*curve, Quantity::Intensity, whatIf), atRelease(*curve, Quantity::Mtbf, whatIf), whatIf.mission,
         SheetParts::share(atRelease(*curve, Quantity::Reliability, whatIf))});
    if (judged.scenario.hasOwnTarget())
        add({tr("Chance that the targets are met today")}, {SheetParts::share(judged.verdict.chance)});
    return rows;
}

} // namespace plateau
