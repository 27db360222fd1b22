#include "core/presentation/report/contents.h"

namespace plateau::report {

ChartRow::ChartRow(std::vector<Chart> row, double height) : charts(std::move(row))
{
    for (Chart& chart : charts)
        chart.size = {(textWidth + chartGap) / charts.size() - chartGap, height};
}

std::vector<const Chart*> Contents::charts() const
{
    std::vector<const Chart*> all;
    for (const Section& section : sections) {
        for (const Block& block : section) {
            if (const auto* row = std::get_if<ChartRow>(&block))
                std::ranges::transform(row->charts, std::back_inserter(all), [](const Chart& chart) { return &chart; });
        }
    }
    return all;
}

} // namespace plateau::report
