#include "core/assessment/shipment.h"

namespace plateau {

std::optional<double> Shipment::shareCaught() const
{
    const double all = foundBefore + static_cast<double>(escaped.size());
    return all > 0 ? std::optional(foundBefore / all) : std::nullopt;
}

Shipment shipmentOf(const Dataset& dataset, const SeriesReading& reading, Day day, const Arrivals::CurveOf& curveOf)
{
    const BugList& list = *reading.bugs;
    Shipment shipment{day};
    for (const Bug& bug : list.inSeries()) {
        if (bug.created > day)
            shipment.escaped.push_back(bug);
        else
            ++shipment.foundBefore;
    }
    if (day >= list.asOf())
        return shipment;
    Dataset then = dataset;
    then.selection.end = endOfDay(day);
    const SeriesReading readingThen = readSeries(then, list.fields->lexicon(), reading.today);
    if (const std::optional<Arrivals> arrivals =
            readingThen.series ? Arrivals::of(readingThen, curveOf) : std::nullopt) {
        const Forecast forecast = arrivals->within(list.asOf() - day);
        shipment.forecast = {forecast.expected, forecast.range};
    }
    return shipment;
}

} // namespace plateau
