#include "core/presentation/report/demonstration_sections.h"

#include "core/presentation/charts/demonstration_chart.h"
#include "core/presentation/wording/demonstration_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

bool DemonstrationSections::applies(const ProjectContent& content)
{
    return !content.datasets.empty() && demonstrationSettingsIn(content.document()).objective;
}

void DemonstrationSections::addDecision(Section& section, const Findings& findings, Style style)
{
    const DemonstrationFindings own = demonstrationIn(findings);
    const DemonstrationWording wording(own);
    section.emplace_back(Paragraph{wording.sentences(), style});
    for (const QString& warning : wording.warnings())
        section.emplace_back(Paragraph{warning, Style::Warning});
}

std::vector<Section> DemonstrationSections::of(const Findings& findings)
{
    const DemonstrationFindings own = demonstrationIn(findings);
    const DemonstrationWording wording(own);
    Section section{Paragraph{tr("Demonstration"), Style::Heading}};
    // Without a series, it follows straight on from the same words at the top of page one.
    if (findings.document)
        addDecision(section, findings, Style::Body);
    section.emplace_back(wording.tiles());
    section.emplace_back(ChartRow({{DemonstrationChart::of(own)}}, 260));
    section.emplace_back(wording.terms());
    section.emplace_back(Paragraph{wording.assumptions(), Style::Note});
    return {section};
}

std::vector<OutputSheet> DemonstrationSections::sheets(const Findings& findings)
{
    const DemonstrationFindings own = demonstrationIn(findings);
    const DemonstrationSettings& settings = own.settings;
    const auto inUnits = [&own](const QString& name) { return tr("%1 (%2)").arg(name, Wording::units(own.unit)); };
    std::vector<SheetRow> facts{{tr("%1 (%2)").arg(tr("Objective"), Wording::perUnit(own.unit)), settings.objective},
                                {tr("Supplier's risk"), Share{settings.risks.supplier}},
                                {tr("Customer's risk"), Share{settings.risks.customer}},
                                {tr("Discrimination ratio"), settings.risks.ratio}};
    if (own.calendar)
        facts.push_back({tr("Start"), stampOfStart(*own.calendar, own.start())});
    if (own.test)
        facts.insert(facts.end(), {{inUnits(tr("Start")), own.start()},
                                   {inUnits(tr("Tested")), own.record->length},
                                   {tr("Decision"), DemonstrationWording::name(own.test->decision)},
                                   {tr("Failures counted"), own.test->failures()},
                                   {inUnits(tr("Accepts from")), own.test->acceptAt},
                                   {inUnits(tr("Still needed")), own.stillNeeded()}});
    facts.insert(facts.end(), {{inUnits(tr("Test of fixed length")), own.fixedLength()},
                               {tr("Failures allowed"), settings.allowedFailures},
                               {tr("Confidence"), Share{settings.level}}});

    constexpr std::size_t rowsOfLines = 31;
    const auto lineAt = [lines = own.lines()](std::size_t failures) {
        const double reject = lines.rejectUntil(static_cast<double>(failures));
        return SheetRow{failures, reject < 0 ? SheetCell() : SheetCell(reject),
                        lines.acceptFrom(static_cast<double>(failures))};
    };
    return {OutputSheet::of(tr("Demonstration"), {}, std::move(facts)),
            {tr("Lines of the demonstration"),
             {tr("Failures"), inUnits(tr("Rejects until")), inUnits(tr("Accepts from"))},
             rowsOfLines,
             lineAt}};
}

DemonstrationFindings DemonstrationSections::demonstrationIn(const Findings& findings)
{
    const Document& document = findings.content.document();
    return DemonstrationFindings::of(&document, demonstrationSettingsIn(document));
}

} // namespace plateau
