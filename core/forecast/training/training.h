#pragma once

#include "core/data/base/progress.h"
#include "core/forecast/training/trials.h"

#include <map>

namespace plateau {

struct TrainingOptions {
    /// The families are dealt into at most this many groups, and each group is held out once.
    std::size_t folds = 8;
    /// The networks for trackers, whose answers are averaged.
    std::size_t networks = 4;
    /// The share of their usual length of training.
    double effort = 1;
    /// The faults left are scored on this many simulated tests.
    std::size_t simulatedTests = 500;
    std::uint64_t seed = 1;
    /// The result does not depend on it.
    int threads = 1;
};

struct TrainingResult {
    TrainedForecast trained;
    /// Each history as forecast by a training without its family; and simulated tests that no training saw. There are
    /// no cases where a kind of history has only one family.
    TrialScores heldOut;
    /// The same cases, as forecast by `trained` itself, and by `before`.
    TrialScores trainedOn;
    TrialScores before;
    /// The held-out scores of the histories from each folder.
    std::map<std::string, TrialScores> heldOutByFolder;
};

/// Where there is no export among the histories, or no test, that half of `before` is kept. Absent if it was stopped.
std::optional<TrainingResult> trainForecast(const std::vector<TrainingHistory>& histories,
                                            const TrainedForecast& before, const TrainingOptions& options,
                                            const Progress& progress);

/// Gives the family of each of these histories, in the same order. A name that ends in a number after a hyphen loses
/// it, and one that continues another after a hyphen joins that one: "db-7" and "db-7-daily" and "db-8" are all of
/// family "db".
std::vector<std::string> familiesByName(const std::vector<std::string>& names);

} // namespace plateau
