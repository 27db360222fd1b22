#include "core/data/series/related_histories.h"

#include "core/data/tracker/bugs.h"

#include <algorithm>
#include <numeric>

namespace plateau {
namespace {

/// `places` are in order. Each day's reports are spread over it, as far as it lies before the end.
History historyOfBugs(const BugList& bugs, std::vector<int> places, const Series& series)
{
    std::erase_if(places, [&bugs](int place) { return !bugs.all[place].isDated; });
    History history;
    for (auto first = places.begin(); first != places.end();) {
        const Day day = bugs.all[*first].created;
        const auto last = std::find_if(first, places.end(), [&](int place) { return bugs.all[place].created != day; });
        history.append(std::min(series.calendar->timeOf(startOfDay(day)), series.end),
                       std::min(series.calendar->timeOf(startOfDay(day + 1)), series.end),
                       static_cast<double>(last - first));
        first = last;
    }
    return history;
}

std::optional<ChosenReleases> chosenReleasesOf(const BugList& bugs, const Selection& selection, const Series& series)
{
    const Releases& releases = bugs.releases;
    const auto filter = std::ranges::find_if(selection.filters, [&](const Filter& each) {
        return releases.seriesField && equalButForCase(each.field, releases.seriesField->name());
    });
    const auto isChosen = [&](const Version& version) {
        if (filter == selection.filters.end())
            return bugs.chosen
                   && VersionName(version.name, bugs.fields->lexicon()).key() == bugs.release()->version.key();
        return std::ranges::any_of(filter->values,
                                   [&](const std::string& value) { return equalButForCase(value, version.name); });
    };
    ChosenReleases chosen;
    std::vector<int> places;
    for (std::size_t i = 0; i < releases.versions.size(); ++i) {
        const Version& version = releases.versions[i];
        if (!isChosen(version))
            continue;
        chosen.places.push_back(i);
        places.insert(places.end(), version.bugs.begin(), version.bugs.end());
    }
    // All the releases together are just the product again.
    if (chosen.places.empty() || (chosen.places.size() > 1 && chosen.places.size() == releases.versions.size()))
        return std::nullopt;
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    chosen.history = historyOfBugs(bugs, places, series);
    return chosen;
}

} // namespace

std::shared_ptr<const RelatedHistories> relatedHistoriesOf(const BugList& bugs, const Selection& selection,
                                                           const Series& series)
{
    if (!series.calendar || series.calendar->hasTimeOfDay())
        return nullptr;
    std::vector<int> places(bugs.all.size());
    std::iota(places.begin(), places.end(), 0);
    ProductHistory product{historyOfBugs(bugs, places, series), {}};
    for (const Version& version : bugs.releases.versions)
        product.releases.push_back({version.name, historyOfBugs(bugs, version.bugs, series)});

    RelatedHistories related;
    std::erase_if(places, [&bugs](int place) { return !bugs.all[place].isInSeries; });
    related.daily = historyOfBugs(bugs, places, series);
    related.product = std::make_shared<const ProductHistory>(std::move(product));
    related.chosen = chosenReleasesOf(bugs, selection, series);
    return std::make_shared<const RelatedHistories>(std::move(related));
}

std::shared_ptr<const RelatedHistories> relatedHistoriesOfLog()
{
    RelatedHistories related;
    related.isOfRunningSystem = true;
    return std::make_shared<const RelatedHistories>(std::move(related));
}

double longestEarlier(const Series& series)
{
    if (!series.related || series.related->earlier.empty())
        return 0;
    return std::ranges::max(series.related->earlier, {}, &EarlierHistory::end).end;
}

} // namespace plateau
