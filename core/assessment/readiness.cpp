#include "core/assessment/readiness.h"

#include <algorithm>

namespace plateau {

std::optional<CriterionOutlook> Readiness::outlook(std::optional<std::size_t> criterion) const
{
    return paths ? forecast->outlook(*paths, daysAhead, confidence, criterion) : std::nullopt;
}

std::optional<CriterionOutlook> Readiness::outlookIfChanged(std::optional<std::size_t> criterion) const
{
    return whatIfPaths ? forecast->outlook(*whatIfPaths, daysAhead, confidence, criterion) : std::nullopt;
}

int daysToRelease(const Document& document)
{
    const Series* series = document.reading.series.get();
    if (!series || !series->calendar || !(document.choices().releaseTime || document.awaitsDate()))
        return usualDaysAhead;
    return std::clamp(dayAt(*series->calendar, document.whatIf().releaseTime) - *asOfDay(document.reading), 0,
                      mostDaysAhead);
}

std::shared_ptr<const Split> splitBy(const std::string& field, const Readiness& readiness, const Progress& progress)
{
    const SeriesReading& reading = readiness.today->reading;
    const Field* values = reading.bugs ? reading.bugs->fields->named(field) : nullptr;
    if (!values)
        return nullptr;
    Split split{values->name(), groupsBy(*values, reading)};
    if (readiness.forecast
        && !forecastGroups(split.groups, *readiness.forecast, readiness.whatIf, readiness.daysAhead, progress))
        return nullptr;
    return std::make_shared<const Split>(std::move(split));
}

} // namespace plateau
