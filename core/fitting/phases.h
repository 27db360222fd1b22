#pragma once

#include "core/fitting/problem.h"

namespace plateau {

/// Starts a fresh Goel-Okumoto curve at each of `FitOptions::phases`, or at the code drops that it finds. The fit's
/// parameters and intervals are those of the last phase, and take the boundaries as known, as does its test.
class PhasesModel {
public:
    PhasesModel(ParametricModel goelOkumoto, ParametricModel constantRate);

    static ModelInfo info();

    /// These are absent only if `progress` stopped them.
    std::optional<Fit> fit(const Series& series, const FitOptions& options, const Progress& progress) const;
    std::optional<Fit> fitAndTest(const Series& series, const FitOptions& options, const Progress& progress) const;

private:
    /// By the curve if the failures slow, and otherwise by a constant rate. It has no curve if they are too few.
    std::optional<Fit> fitPhase(const Series& part, const FitOptions& options, const Progress& progress) const;
    /// `drops` lie within the series, and for counts at the ends of periods. Not yet assessed.
    std::optional<Fit> fitBetween(std::span<const double> drops, const Series& series, const FitOptions& options,
                                  const Progress& progress) const;

    ParametricModel m_goelOkumoto;
    ParametricModel m_constantRate;
};

} // namespace plateau
