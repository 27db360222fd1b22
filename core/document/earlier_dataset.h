#pragma once

#include "core/data/series/series_reading.h"

namespace plateau {

/// A copy of a finished data set's series, which guides the forecast of another. So it outlasts closing that data set.
struct EarlierDataset {
    std::string name;
    TimeUnit unit = TimeUnit::Unspecified;
    /// The column of effort that stands in for time; empty if time does.
    std::string clock;
    /// The running total at the end of each period, and at the end of observation. Never empty.
    std::vector<Point> failures;

    static EarlierDataset of(const Dataset& dataset, const Series& series);

    bool operator==(const EarlierDataset&) const = default;
};

/// Why it cannot guide this data set's series. Absent if it can.
std::optional<Text> obstacleToGuiding(const EarlierDataset& earlier, const Dataset& dataset, const Series& series);

/// The series with those of the earlier data sets that can guide it, in place of any that it had.
std::shared_ptr<const Series> guidedBy(std::shared_ptr<const Series> series, const Dataset& dataset,
                                       const std::vector<EarlierDataset>& earlier);

} // namespace plateau
