#include "widgets/report/report.h"

#include "core/io/translation.h"
#include "core/presentation/charts/data_charts.h"
#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/release_wording.h"
#include "core/presentation/wording/team_wording.h"
#include "widgets/report/method_sections.h"
#include "widgets/report/model_sections.h"
#include "widgets/report/plan_sections.h"

#include <QDate>

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

namespace {

/// Longer notes would push the verdict's caveats off the first page.
constexpr std::size_t longestNotesUpFront = 400;

} // namespace

report::Document Report::compose() const
{
    const OpenDataset* open = m_findings.open ? &*m_findings.open : nullptr;
    report::Document document;
    document.title =
        open && !open->reportTitle.empty() ? toQString(open->reportTitle).simplified().left(200) : usualTitle(open);
    document.paper = m_options.paper;
    document.sections = {opening(document.title)};
    if (open && open->notes.size() > longestNotesUpFront)
        addNotes(document.sections.emplace_back());
    for (const ReportPart part : m_options.parts)
        std::ranges::move(sectionsOf(part), std::back_inserter(document.sections));
    return document;
}

QString Report::usualTitle(const OpenDataset* open)
{
    return open ? tr("Reliability report: %1").arg(toQString(open->dataset.name).simplified().left(200))
                : tr("Team plan");
}

std::vector<Section> Report::sectionsOf(ReportPart part) const
{
    if (part == ReportPart::Methods)
        return MethodSections::of(m_findings);
    if (part == ReportPart::Staffing)
        return m_findings.team ? PlanSections::team(*m_findings.team) : std::vector<Section>();
    if (!m_findings.open)
        return {};
    switch (part) {
    case ReportPart::Data:
        return {data()};
    case ReportPart::Comparison:
        return ModelSections(m_findings).compared();
    case ReportPart::Models:
        return ModelSections(m_findings).oneByOne();
    case ReportPart::Backtest:
        return ModelSections(m_findings).backtest();
    default:
        return PlanSections::release(m_findings);
    }
}

Section Report::opening(const QString& title) const
{
    QStringList byline{m_options.author.simplified().left(200),
                       QLocale().toString(QDate::currentDate(), tr("d MMMM yyyy"))};
    byline.removeAll(QString());
    Section section{report::Letterhead{title, byline.join("  ·  "), m_options.logo()}};
    if (m_findings.open) {
        addOutlook(section);
        addPlans(section);
        addCaveats(section);
        if (m_findings.open->notes.size() <= longestNotesUpFront)
            addNotes(section);
    } else if (m_findings.team && !m_options.parts.contains(ReportPart::Staffing)) {
        section.emplace_back(
            Paragraph{TeamWording(m_findings.team->scenario).sentences(m_findings.team->search), Style::Lead});
    }
    section.emplace_back(Paragraph{MethodSections::provenance(m_findings), Style::Note});
    return section;
}

void Report::addOutlook(Section& section) const
{
    const OpenDataset& open = *m_findings.open;
    const Series& series = *open.reading.series;
    const ModelFit& forecast = m_findings.forecast;
    const QString lead = tr("Testing found %1.").arg(DataWording::summary(series));
    if (!forecast.curve()) {
        section.emplace_back(
            Paragraph{lead + ' ' + tr("This model gives no forecast. %1").arg(Wording::sentences(forecast.fit->notes)),
                      Style::Lead});
        section.emplace_back(ChartRow({{DataCharts::of(&series, DataChart::Failures)}}, 300));
        return;
    }
    const OutlookWording wording(*forecast.curve(), series, open.whatIf(), open.intensityTarget());
    section.emplace_back(Paragraph{lead + ' ' + wording.sentences(), Style::Lead});
    section.emplace_back(wording.tiles());
    const bool hasPlans = !m_findings.scenarios.empty() || m_findings.team;
    section.emplace_back(
        ChartRow({{ForecastCharts::outlook(series, forecast, planningHorizon(series, open.whatIf().releaseTime)),
                   ModelSections(m_findings).chartsOf({forecast}).marker(ChartKind::Failures, forecast.model)}},
                 hasPlans ? 340 : 420));
}

void Report::addPlans(Section& section) const
{
    Section plans;
    if (!m_findings.scenarios.empty() && m_options.parts.contains(ReportPart::Release)) {
        const ScenarioFindings& shown = m_findings.scenarios.at(m_findings.open->scenarioOnShow);
        plans.emplace_back(
            Paragraph{tr("%1: %2").arg(ReleaseWording::nameOf(shown.scenario), ReleaseWording(shown).sentences())});
    }
    if (m_findings.team && m_options.parts.contains(ReportPart::Staffing))
        plans.emplace_back(Paragraph{TeamWording(m_findings.team->scenario).sentences(m_findings.team->search)});
    if (!plans.empty())
        section.emplace_back(Paragraph{tr("The plan"), Style::Subheading});
    std::ranges::move(plans, std::back_inserter(section));
}

void Report::addCaveats(Section& section) const
{
    const OpenDataset& open = *m_findings.open;
    section.emplace_back(Paragraph{tr("What to keep in mind"), Style::Subheading});
    for (const Text& warning : allWarnings(open.dataset, open.reading))
        section.emplace_back(Paragraph{translated(warning), Style::Warning});
    if (m_findings.forecast.curve())
        section.emplace_back(Paragraph{OutlookWording::recipe(m_findings.forecast)});
    if (!m_findings.fits.empty())
        section.emplace_back(Paragraph{ModelSections(m_findings).headline()});
    section.emplace_back(Paragraph{
        tr("Every figure counts only the faults that testing like this can find, and takes use to be like testing.")});
}

void Report::addNotes(Section& section) const
{
    const QStringList lines = toQString(m_findings.open->notes).split('\n', Qt::SkipEmptyParts);
    if (!lines.isEmpty())
        section.emplace_back(Paragraph{tr("Notes"), Style::Subheading});
    // A paragraph cannot break over pages, so a very long one is cut into several.
    constexpr int longest = 2000;
    for (const QString& line : lines) {
        for (qsizetype start = 0; start < line.size(); start += longest)
            section.emplace_back(Paragraph{line.mid(start, longest)});
    }
}

Section Report::data() const
{
    const OpenDataset& open = *m_findings.open;
    report::Table table = report::Table::ofFacts();
    for (const QStringList& fact : DataWording::facts(open.dataset, open.reading))
        table.rows.push_back({fact});
    std::vector<report::Chart> charts;
    for (const DataChart chart : {DataChart::Rate, DataChart::Laplace, DataChart::RunningMean})
        charts.push_back({DataCharts::of(open.reading.series.get(), chart)});
    return {Paragraph{tr("The data"), Style::Heading}, table, ChartRow(std::move(charts), 140)};
}

} // namespace plateau
