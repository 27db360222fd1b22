#include "core/presentation/report/report.h"

#include "core/io/today.h"
#include "core/io/translation.h"
#include "core/presentation/charts/data_charts.h"
#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/charts/phase_marks.h"
#include "core/presentation/report/backlog_sheets.h"
#include "core/presentation/report/change_sections.h"
#include "core/presentation/report/demonstration_sections.h"
#include "core/presentation/report/meeting_sections.h"
#include "core/presentation/report/method_sections.h"
#include "core/presentation/report/model_sections.h"
#include "core/presentation/report/model_sheets.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/report/summary_sheet.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/release_wording.h"
#include "core/presentation/wording/team_wording.h"

#include <QDate>

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

namespace {

/// Longer notes would push the verdict's caveats off the first page.
constexpr std::size_t longestNotesUpFront = 400;
constexpr std::size_t mostWarningsForMeeting = 4;

} // namespace

report::Contents Report::compose() const
{
    report::Contents contents{title(), m_options.paper, {opening()}};
    if (m_options.isForMeeting)
        return contents;
    if (Section notes = laterNotes(); !notes.empty())
        contents.sections.push_back(std::move(notes));
    for (const ReportPart part : m_options.parts) {
        if (infoOf(part).applies(m_findings.content))
            std::ranges::move(infoOf(part).sections(m_findings), std::back_inserter(contents.sections));
    }
    const PhaseMarks marks(m_findings.document ? &*m_findings.document : nullptr);
    for (Section& section : contents.sections) {
        for (report::Block& block : section) {
            if (auto* row = std::get_if<ChartRow>(&block))
                std::ranges::for_each(row->charts, [&marks](report::Chart& chart) { marks.mark(chart.spec); });
        }
    }
    return contents;
}

std::vector<OutputSheet> Report::sheets() const
{
    Section firstPage = opening();
    std::ranges::move(laterNotes(), std::back_inserter(firstPage));
    std::vector all{SummarySheet::of(firstPage, m_findings)};
    const auto add = [&all](std::vector<OutputSheet> more) { std::ranges::move(more, std::back_inserter(all)); };
    if (m_findings.readiness) {
        add(BacklogSheets::opening(*m_findings.readiness));
        add(MeetingSections::sheets(*m_findings.readiness));
    }
    // The backlog has its own forecast, which may follow the test plan and so differ.
    if (m_findings.document && m_findings.document->reading.series
        && !(isAboutBacklog(*m_findings.document) && m_findings.readiness->paths))
        add(ModelSheets::forecast(m_findings));
    for (const ReportPart part : m_options.parts) {
        const ReportPartInfo info = infoOf(part);
        if (!m_options.isForMeeting && info.applies(m_findings.content))
            add(info.sheets ? info.sheets(m_findings) : SheetParts::asPrinted(info.sections(m_findings)));
    }
    std::erase_if(all, [](const OutputSheet& sheet) { return sheet.rowCount == 0; });
    return all;
}

QString Report::title() const
{
    const Document* document = subject();
    return document && !document->choices().reportTitle.empty()
               ? toQString(document->choices().reportTitle).simplified().left(200)
               : usualTitle(document);
}

QString Report::usualTitle(const Document* document)
{
    return document ? tr("Reliability report: %1").arg(toQString(document->dataset.name).simplified().left(200))
                    : tr("Team plan");
}

const Document* Report::subject() const
{
    const ProjectContent& content = m_findings.content;
    return m_findings.document || DemonstrationSections::applies(content) ? &content.document() : nullptr;
}

Section Report::opening() const
{
    QStringList byline{m_options.author.simplified().left(200), QLocale().toString(currentDate(), tr("d MMMM yyyy"))};
    byline.removeAll(QString());
    Section section{report::Letterhead{title(), byline.join("  ·  "), m_options.logoPath}};
    if (m_findings.document) {
        if (isAboutBacklog(*m_findings.document))
            MeetingSections::addOpening(section, m_findings);
        else
            addOutlook(section);
        if (!m_options.isForMeeting) {
            addDemonstration(section);
            addPlans(section);
        }
        addCaveats(section);
    } else if (subject()) {
        DemonstrationSections::addDecision(section, m_findings, Style::Lead);
        for (const Text& warning : subject()->warnings())
            section.emplace_back(Paragraph{translated(warning), Style::Warning});
    } else if (m_findings.team && !m_options.parts.contains(ReportPart::Staffing)) {
        section.emplace_back(
            Paragraph{TeamWording(m_findings.team->scenario).sentences(m_findings.team->search), Style::Lead});
    }
    if (subject() && subject()->choices().notes.size() <= longestNotesUpFront)
        addNotes(section);
    section.emplace_back(Paragraph{MethodSections::provenance(m_findings), Style::Note});
    return section;
}

Section Report::laterNotes() const
{
    Section section;
    if (subject() && subject()->choices().notes.size() > longestNotesUpFront)
        addNotes(section);
    return section;
}

void Report::addOutlook(Section& section) const
{
    const Document& document = *m_findings.document;
    const Series& series = *document.reading.series;
    const ModelFit& forecast = m_findings.judged.entry;
    const QString lead = tr("Testing found %1.").arg(DataWording::summary(series));
    if (!forecast.curve()) {
        section.emplace_back(
            Paragraph{lead + ' ' + tr("This model gives no forecast. %1").arg(Wording::sentences(forecast.fit->notes)),
                      Style::Lead});
        section.emplace_back(ChartRow({{DataCharts::of(&series, DataChart::Failures)}}, 300));
        return;
    }
    const OutlookWording wording(m_findings.judged, document.whatIf());
    section.emplace_back(Paragraph{wording.sentences(), Style::Lead});
    section.emplace_back(Paragraph{lead});
    ChangeSections::addSummary(section, m_findings);
    section.emplace_back(wording.tiles());
    MeetingSections::addCriteria(section, m_findings);
    const bool hasPlans = !m_findings.scenarios.empty() || m_findings.team;
    section.emplace_back(
        ChartRow({{ForecastCharts::outlook(series, forecast, planningHorizon(series, document.whatIf().releaseTime)),
                   ModelSections(m_findings).chartsOf({forecast}).marker(ChartKind::Failures, forecast.model)}},
                 m_findings.readiness ? 240 : (hasPlans ? 340 : 420)));
}

void Report::addDemonstration(Section& section) const
{
    if (!m_options.parts.contains(ReportPart::Demonstration) || !DemonstrationSections::applies(m_findings.content))
        return;
    section.emplace_back(Paragraph{tr("Demonstration"), Style::Subheading});
    DemonstrationSections::addDecision(section, m_findings, Style::Body);
}

void Report::addPlans(Section& section) const
{
    Section plans;
    const ScenarioFindings& judged = m_findings.judged;
    const QString plan = ReleaseWording(judged).plan();
    if (judged.scenario.hasTerms() && m_options.parts.contains(ReportPart::Release) && !plan.isEmpty())
        plans.emplace_back(Paragraph{tr("%1: %2").arg(ReleaseWording::nameOf(judged.scenario), plan)});
    if (m_findings.team && m_options.parts.contains(ReportPart::Staffing))
        plans.emplace_back(Paragraph{TeamWording(m_findings.team->scenario).sentences(m_findings.team->search)});
    if (!plans.empty())
        section.emplace_back(Paragraph{tr("The plan"), Style::Subheading});
    std::ranges::move(plans, std::back_inserter(section));
}

void Report::addCaveats(Section& section) const
{
    const Document& document = *m_findings.document;
    if (isAboutBacklog(document)) {
        MeetingSections::addCaveats(section, m_findings, m_options.isForMeeting ? mostWarningsForMeeting : SIZE_MAX);
        return;
    }
    section.emplace_back(Paragraph{tr("What to keep in mind"), Style::Subheading});
    for (const std::vector<Text>& warnings : {m_findings.judged.verdict.notes, document.warnings()}) {
        for (const Text& warning : warnings)
            section.emplace_back(Paragraph{translated(warning), Style::Warning});
    }
    if (m_findings.judged.entry.curve())
        section.emplace_back(Paragraph{OutlookWording::recipe(m_findings.judged.entry)});
    if (!m_findings.fits.empty())
        section.emplace_back(Paragraph{ModelSections(m_findings).headline()});
    section.emplace_back(Paragraph{
        tr("Every figure counts only the faults that testing like this can find, and takes use to be like testing.")});
}

void Report::addNotes(Section& section) const
{
    const QStringList lines = toQString(subject()->choices().notes).split('\n', Qt::SkipEmptyParts);
    if (!lines.isEmpty())
        section.emplace_back(Paragraph{tr("Notes"), Style::Subheading});
    // A paragraph cannot break over pages, so a very long one is cut into several.
    constexpr int longest = 2000;
    for (const QString& line : lines) {
        for (qsizetype start = 0; start < line.size(); start += longest)
            section.emplace_back(Paragraph{line.mid(start, longest)});
    }
}

} // namespace plateau
