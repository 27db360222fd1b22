#include "core/presentation/report/meeting_sections.h"

#include "core/io/translation.h"
#include "core/presentation/charts/backlog_charts.h"
#include "core/presentation/charts/test_chart.h"
#include "core/presentation/report/change_sections.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/tables/bug_tables.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/meeting_wording.h"
#include "core/presentation/wording/readiness_wording.h"

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

namespace {

/// Together these keep the report for the meeting within two pages of either paper.
constexpr std::size_t mostRowsInPrint = 28;
constexpr std::size_t mostCriteriaInPrint = 10;
constexpr std::size_t mostWaiversInPrint = 6;
constexpr std::size_t mostQuestionsInPrint = 3;
constexpr int longestTitleInPrint = 76;
constexpr int longestParagraphInPrint = 330;

void addSentences(Section& section, const QString& text, Style style = Style::Body)
{
    if (!text.isEmpty())
        section.emplace_back(Paragraph{BugTables::shortened(text.toStdString(), longestParagraphInPrint), style});
}

void addCountOfRest(Section& section, std::size_t all, std::size_t shown)
{
    if (all > shown)
        section.emplace_back(Paragraph{
            MeetingSections::tr("And %Ln more. The workbook has them all.", nullptr, static_cast<int>(all - shown)),
            Style::Note});
}

} // namespace

void MeetingSections::addOpening(Section& section, const Findings& findings)
{
    const Readiness& readiness = *findings.readiness;
    const ReleaseToday& today = *readiness.today;
    const MeetingWording wording(readiness, findings.judged);
    section.emplace_back(
        Paragraph{.text = wording.headline(), .style = Style::Lead, .decision = findings.judged.verdict.decision});
    section.emplace_back(Paragraph{wording.grounds(), Style::Lead});
    addSentences(section, wording.shipment());
    ChangeSections::addSummary(section, findings);
    addCriteria(section, findings);
    addBlockers(section, readiness,
                mostRowsInPrint - std::min(today.criteria.size(), mostCriteriaInPrint)
                    - std::min(today.context.waivers.size(), mostWaiversInPrint));
    addWaivers(section, today);
    addChart(section, findings);
}

void MeetingSections::addCriteria(Section& section, const Findings& findings)
{
    const std::vector<Question>& questions = findings.judged.verdict.questions;
    for (const Question& question : std::span(questions).first(std::min(questions.size(), mostQuestionsInPrint)))
        addSentences(section, translated(question.text), Style::Warning);
    if (questions.size() > mostQuestionsInPrint)
        addSentences(
            section,
            tr("%Ln more question(s) are open.", nullptr, static_cast<int>(questions.size() - mostQuestionsInPrint)),
            Style::Warning);
    if (!findings.readiness || findings.readiness->today->criteria.empty())
        return;
    const Readiness& readiness = *findings.readiness;
    const std::vector<CriterionToday>& states = readiness.today->states;
    TextTable table = ReadinessTables::criteria(readiness);
    // Criteria that hold give way first, from the last on.
    std::size_t shown = states.size();
    for (const bool dropsFailing : {false, true}) {
        for (std::size_t i = dropsFailing ? shown : states.size(); i-- > 0 && shown > mostCriteriaInPrint;) {
            if (dropsFailing || (states[i].isMet && !states[i].isInDoubt)) {
                table.rows.erase(table.rows.begin() + static_cast<std::ptrdiff_t>(i));
                --shown;
            }
        }
    }
    section.emplace_back(std::move(table));
    addCountOfRest(section, states.size(), shown);
    const ReadinessWording wording(readiness, findings.judged);
    addSentences(section, ReadinessWording::joined(wording.remarks()), Style::Warning);
    if (readiness.today->areExamples)
        addSentences(section, tr("These criteria are examples, and give no verdict."), Style::Note);
    else
        addSentences(section, wording.whatIf());
}

void MeetingSections::addBlockers(Section& section, const Readiness& readiness, std::size_t most)
{
    const ReleaseToday& today = *readiness.today;
    const auto end =
        std::ranges::find_if(today.listed, [](const ListedBug& each) { return each.why >= ListedBug::Why::Waived; });
    const std::span<const ListedBug> blocking(today.listed.begin(), end);
    if (!blocking.empty()) {
        section.emplace_back(Paragraph{
            today.areExamples ? tr("Bugs that the example criteria count") : tr("Bugs that block"), Style::Subheading});
        section.emplace_back(
            BugTables::listed(readiness, blocking.first(std::min(blocking.size(), most)), longestTitleInPrint));
        addCountOfRest(section, blocking.size(), most);
    }
    std::vector<int> deferred;
    for (const ListedBug& each : today.listed) {
        if (each.why == ListedBug::Why::Deferred)
            deferred.push_back(each.bug.row);
    }
    if (!deferred.empty())
        addSentences(section, tr("Planned for a later release, and so not counted: %1.")
                                  .arg(translated(keysOfRows(deferred, *today.reading.bugs))));
}

void MeetingSections::addWaivers(Section& section, const ReleaseToday& today)
{
    if (today.context.waivers.empty())
        return;
    section.emplace_back(Paragraph{tr("Waivers"), Style::Subheading});
    section.emplace_back(BugTables::waivers(today, mostWaiversInPrint));
    addCountOfRest(section, today.context.waivers.size(), mostWaiversInPrint);
}

void MeetingSections::addChart(Section& section, const Findings& findings)
{
    constexpr double height = 215;
    const Readiness& readiness = *findings.readiness;
    const ReleaseToday& today = *readiness.today;
    if (today.history) {
        const BacklogCharts charts(readiness);
        const report::Chart chart = today.knowsWhenClosed()
                                        ? report::Chart{charts.open(), charts.markerOnOpen()}
                                        : report::Chart{charts.foundAndClosed(), charts.markerOnFound()};
        section.emplace_back(ChartRow({chart}, height));
    } else if (today.reading.tests) {
        section.emplace_back(ChartRow({{TestChart::of(today)}}, height));
    }
    const ReadinessWording wording(readiness, findings.judged);
    addSentences(section, ReadinessWording::joined({wording.backlog(), wording.tests()}));
}

void MeetingSections::addCaveats(Section& section, const Findings& findings, std::size_t most)
{
    const std::vector<Text> warnings = caveatsOf(*findings.document, findings.judged.verdict);
    section.emplace_back(Paragraph{tr("What to keep in mind"), Style::Subheading});
    for (const Text& warning : std::span(warnings).first(std::min(warnings.size(), most)))
        addSentences(section, translated(warning), Style::Warning);
    if (warnings.size() > most)
        addSentences(section,
                     tr("The full report has %Ln more warning(s).", nullptr, static_cast<int>(warnings.size() - most)),
                     Style::Warning);
    const QString answers = MeetingWording(*findings.readiness, findings.judged).answers();
    if (most == SIZE_MAX && !answers.isEmpty())
        section.emplace_back(Paragraph{answers});
    else
        addSentences(section, answers);
    addSentences(section, DataWording::provenance(findings.document->dataset, findings.document->reading));
    section.emplace_back(Paragraph{ReadinessWording(*findings.readiness, findings.judged).recipe()});
}

std::vector<OutputSheet> MeetingSections::sheets(const Readiness& readiness)
{
    const ReleaseToday& today = *readiness.today;
    if (!today.reading.bugs)
        return {};
    const BugList& list = *today.reading.bugs;
    const Field* severity = list.fields->severity();
    std::vector<SheetRow> bugs;
    std::vector<bool> isListed(today.dataset.table.rowCount());
    const auto add = [&](const Bug& bug, const QString& why, const QString& criterion) {
        const auto cell = [&](ColumnRole role) { return toQString(list.fields->cell(bug.row, role)); };
        const std::optional<int> worst = severity ? severity->worstOf(bug.row) : std::nullopt;
        bugs.push_back({translated(list.keyOf(bug.row)), cell(ColumnRole::Message),
                        worst ? toQString(severity->values()[*worst]) : QString(), cell(ColumnRole::Status),
                        cell(ColumnRole::Assignee), bug.isDated ? SheetParts::day(bug.created) : SheetCell(), why,
                        criterion});
        isListed[bug.row] = true;
    };
    for (const ListedBug& each : today.listed)
        add(each.bug, BugTables::reason(each, readiness), CriteriaWording::name(today.criteria[each.criterion]));
    for (const Bug& bug : today.bugs) {
        if (today.open && bug.isOpen() && !isListed[bug.row])
            add(bug, BugTables::relation(bug, list), {});
    }
    std::vector<SheetRow> waivers;
    for (const Waiver& waiver : today.context.waivers)
        waivers.push_back(
            {toQString(waiver.key), toQString(waiver.reason), toQString(waiver.by), SheetParts::day(waiver.until)});
    return {OutputSheet::of(tr("Open bugs"),
                            {tr("Key"), tr("Title"), tr("Severity"), tr("Status"), tr("Owner"), tr("Created"),
                             tr("Why it counts"), tr("Criterion")},
                            std::move(bugs)),
            OutputSheet::of(tr("Waivers"), {tr("Key"), tr("Reason"), tr("By"), tr("Until")}, std::move(waivers))};
}

std::vector<Section> MeetingSections::products(const Findings& findings)
{
    return {{Paragraph{tr("All products"), Style::Heading}, BugTables::products(findings.products)}};
}

} // namespace plateau
