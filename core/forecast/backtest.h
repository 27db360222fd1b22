#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// A model fitted to the data up to a cut-off, and what then came.
struct Replay {
    double cutOff = 0;
    std::shared_ptr<const Curve> curve;
    /// Failures from the cut-off to the end of the data.
    double expected = 0;
    double actual = 0;
    /// Whether they fell in the forecast's range.
    bool isCovered = false;
    /// The log-likelihood of the failures up to the next cut-off, and their mid-rank in the forecast distribution.
    double logChance = 0;
    double rank = 0;
    /// The running total at each later cut-off and at the end, and by how much the forecast missed it.
    std::vector<double> laterTotals = {};
    std::vector<double> laterMisses = {};

    /// |ln((expected + 1) / (actual + 1))|
    double error() const;
};

/// How one model would have done on a series. docs/forecasting.md defines each score. All are absent if the model
/// is scored at no cut-off.
struct Backtest {
    /// The cut-offs at which the model gave a curve.
    std::vector<Replay> replays;
    /// The cut-offs of the replays that the scores are taken over, rising.
    std::vector<double> scoredCutOffs;
    std::optional<double> error, mae, mre, nrmse, mse, r2, pp, coverage, prequential, uDistance;
    /// Sorted: where the failures up to each next cut-off fell in their forecast distribution.
    std::vector<double> ranks;
    double seconds = 0;
};

/// Up to 16, from 40% of the time observed on; for counts, at the ends of periods. Each has enough data to fit.
std::vector<double> cutOffsOf(const Series& series);

/// Ignores the window of `options`. Absent if `progress` stopped it.
std::optional<Backtest> backtest(const Model& model, const Series& series, FitOptions options,
                                 const Progress& progress);

struct ModelBacktest {
    const Model* model = nullptr;
    std::shared_ptr<const Backtest> result;
};

/// Scores all the models over the cut-offs that they share, and puts the least error first. A model that would leave
/// the others less than half of their cut-offs gets no scores, and comes last.
std::vector<ModelBacktest> bestFirst(std::vector<ModelBacktest> entries);

} // namespace plateau
