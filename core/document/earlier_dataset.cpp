#include "core/document/earlier_dataset.h"

#include "core/data/series/related_histories.h"

namespace plateau {
namespace {

constexpr std::size_t mostPeriodsOfEarlier = 200;

std::string clockNameOf(const Dataset& dataset)
{
    return dataset.selection.clock ? dataset.selection.clock->column : std::string();
}

EarlierHistory historyOfEarlier(const EarlierDataset& earlier, TimeUnit unit)
{
    const double scale = static_cast<double>(secondsIn(earlier.unit)) / static_cast<double>(secondsIn(unit));
    std::vector<Point> points{{0, 0}};
    points.insert(points.end(), earlier.failures.begin(), earlier.failures.end());
    return {earlier.name, History(std::move(points)).onClock(0, scale), earlier.failures.back().time * scale};
}

} // namespace

EarlierDataset EarlierDataset::of(const Dataset& dataset, const Series& series)
{
    return {dataset.name, series.unit, clockNameOf(dataset),
            cumulativeFailures(coarsened(series, mostPeriodsOfEarlier))};
}

std::optional<Text> obstacleToGuiding(const EarlierDataset& earlier, const Dataset& dataset, const Series& series)
{
    if (!equalButForCase(earlier.clock, clockNameOf(dataset)))
        return Text::tr("The earlier data set “%1” is not in use, because it counts time in another way.")
            .arg(excerpt(earlier.name));
    if ((earlier.unit == TimeUnit::Unspecified) != (series.unit == TimeUnit::Unspecified))
        return Text::tr("The earlier data set “%1” is not in use: only one of the two has a unit of time.")
            .arg(excerpt(earlier.name));
    return std::nullopt;
}

std::shared_ptr<const Series> guidedBy(std::shared_ptr<const Series> series, const Dataset& dataset,
                                       const std::vector<EarlierDataset>& earlier)
{
    if (!series || (earlier.empty() && (!series->related || series->related->earlier.empty())))
        return series;
    RelatedHistories related = series->related ? *series->related : RelatedHistories();
    related.earlier.clear();
    for (const EarlierDataset& each : earlier) {
        if (!obstacleToGuiding(each, dataset, *series))
            related.earlier.push_back(historyOfEarlier(each, series->unit));
    }
    Series guided = *series;
    guided.related = std::make_shared<const RelatedHistories>(std::move(related));
    return std::make_shared<const Series>(std::move(guided));
}

} // namespace plateau
