#pragma once

#include "core/fitting/problem.h"

namespace plateau {

/// The search for one model's best parameters on one series, under holds that may change.
class OptimumSearch {
public:
    OptimumSearch(const ParametricModel& model, const Series& series, FitMethod method);

    double timeScale() const { return m_timeScale; }
    const Problem& problem() const { return *m_problem; }
    void hold(const Holds& holds);

    /// Searches from the whole grid. The result is absent if no point has a finite cost, or if `progress` stopped it.
    std::optional<Minimum> best(const Progress& progress) const;
    /// Searches only the valley in which `start` lies.
    std::optional<Minimum> near(Coordinates start, const Progress& progress) const;

private:
    double m_timeScale;
    std::unique_ptr<Problem> m_problem;
    /// The same failures in a few periods, on which the valleys are found. Null for a short series.
    std::unique_ptr<Problem> m_sketch;
    /// In many periods, on which a valley is followed nearly to its bottom. Null unless the series is very long.
    std::unique_ptr<Problem> m_fineSketch;
};

} // namespace plateau
