#pragma once

#include "core/forecast/recommended/features.h"
#include "core/learning/random.h"

namespace plateau {

/// A finished history to learn from: a tracker's export, or any other series, which is taken for a planned test.
struct TrainingHistory {
    std::string name;
    /// Histories that share people or dates are of one family, and are held out together.
    std::string family;
    Series series;
    /// Where it was read from. Scores are also given for each folder.
    std::string folder = {};

    bool isProduct() const { return series.related && series.related->product; }
};

/// What came after a cut.
struct Sequel {
    /// How far ahead the sequel ends, in spans.
    double ahead = 0;
    double failures = 0;
    double weight = 1;
    /// The price of a miss in the interval score. At 20 the loss aims at a range that holds 90% of the training cases.
    /// Whole numbers widen a range of few failures, and unseen products stray further in the long run, so training
    /// departs from that.
    double missPrice = 20;
};

/// A history as it stood at one cut.
struct CutExample {
    Features features;
    std::vector<Sequel> sequels;
};

/// The examples for the networks, and for the regressions.
struct CutExamples {
    std::vector<CutExample> forTrackers;
    std::vector<CutExample> forTests;
};

/// Cuts at random times: of the whole, and of each release. A release, taken by itself, also stands in for a test.
CutExamples examplesOf(const TrainingHistory& history, Random& random);

/// The time itself; or for counts, the last end of a period by then.
double possibleCut(const Series& test, double time);

/// One release of a product as the chosen one.
RelatedHistories withReleaseChosen(const TrainingHistory& product, std::size_t release);

} // namespace plateau
