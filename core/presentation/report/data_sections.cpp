#include "core/presentation/report/data_sections.h"

#include "core/presentation/charts/data_charts.h"
#include "core/presentation/wording/data_wording.h"

namespace plateau {

std::vector<report::Section> DataSections::of(const Findings& findings)
{
    const Document& document = *findings.document;
    report::Table table = report::Table::ofFacts();
    for (const QStringList& fact : DataWording::facts(document.dataset, document.reading))
        table.rows.push_back({fact});
    std::vector<report::Chart> charts;
    for (const DataChart chart : {DataChart::Rate, DataChart::Laplace, DataChart::RunningMean})
        charts.push_back({DataCharts::of(document.reading.series.get(), chart)});
    return {
        {report::Paragraph{tr("The data"), report::Style::Heading}, table, report::ChartRow(std::move(charts), 140)}};
}

} // namespace plateau
