#include "core/presentation/report/backlog_sections.h"

#include "core/presentation/charts/backlog_charts.h"
#include "core/presentation/charts/test_chart.h"
#include "core/presentation/report/change_sections.h"
#include "core/presentation/tables/readiness_tables.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

namespace {

constexpr std::size_t mostGroupsInPrint = 25;

} // namespace

std::vector<Section> BacklogSections::of(const Findings& findings)
{
    const Readiness& readiness = *findings.readiness;
    const ReleaseToday& today = *readiness.today;
    const ReadinessWording wording(readiness, findings.judged);
    const BacklogCharts charts(readiness);
    std::vector<Section> sections{{ChartRow({{charts.foundAndClosed(), charts.markerOnFound()}}, 220)}};
    if (today.open > 0)
        sections.push_back(
            {Paragraph{tr("Ages"), Style::Subheading}, Paragraph{wording.ages()}, ChartRow({{charts.ages()}}, 170)});
    for (const std::shared_ptr<const Split>& split : readiness.splits) {
        Section section{Paragraph{tr("By %1").arg(CriteriaWording::fieldValue(split->field)), Style::Subheading},
                        ChartRow({{charts.stacked(*split)}}, 190),
                        ReadinessTables::groups(*split, readiness, mostGroupsInPrint)};
        QStringList notes{tr("The last two columns are forecasts for %1, with 90% ranges. A bug with several values "
                             "counts under each.")
                              .arg(ReadinessWording::date(readiness.releaseDay()))};
        if (split->groups.size() > mostGroupsInPrint)
            notes += tr("%Ln more group(s) are left out.", nullptr,
                        static_cast<int>(split->groups.size() - mostGroupsInPrint));
        section.emplace_back(Paragraph{ReadinessWording::joined(notes), Style::Note});
        sections.push_back(std::move(section));
    }
    if (today.reading.tests)
        sections.push_back({Paragraph{tr("Test progress"), Style::Subheading}, Paragraph{wording.tests()},
                            ChartRow({{TestChart::of(today)}}, 260)});
    if (readiness.backtest)
        sections.push_back({Paragraph{tr("The backlog forecast, replayed"), Style::Subheading},
                            Paragraph{wording.backtest()}, ChartRow({{charts.backtest()}}, 220)});
    sections.front().insert(sections.front().begin(), Paragraph{tr("The backlog"), Style::Heading});
    return sections;
}

} // namespace plateau
