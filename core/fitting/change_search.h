#pragma once

#include "core/fitting/problem.h"

namespace plateau {

/// `model` is that of ChangePoint. Unless tau is held, it is the best end of a period, or failure time. The
/// intervals of the rest take tau as known. Absent only if `progress` stopped it.
std::optional<Fit> estimateChange(const ParametricModel& model, const Series& series, FitOptions options,
                                  const Progress& progress);

/// The same, followed by the test of fit, in which each sample searches for a change of its own unless tau is held.
std::optional<Fit> estimateAndTestChange(const ParametricModel& model, const Series& series, const FitOptions& options,
                                         const Progress& progress);

/// What a change was worth by some later time, against carrying on at the earlier rate.
struct ChangeGain {
    /// σ: the detection rate, as a multiple.
    double rate = 1;
    /// P: the extra fraction of faults found.
    double found = 0;
};

/// Absent for a fit without a change or a total, and up to the change.
std::optional<ChangeGain> gainOf(const Fit& fit, double t);

} // namespace plateau
