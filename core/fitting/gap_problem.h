#pragma once

#include "core/fitting/fit.h"

// What all models of the gaps between failures share.
namespace plateau {

std::optional<Text> objectionToCounts(SeriesKind kind, FitMethod method);

/// What a log-likelihood of the times divided by `timeScale` lacks, to compare with those of the growth models.
double gapLikelihoodConstant(const Series& series, double timeScale);

} // namespace plateau
