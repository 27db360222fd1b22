#pragma once

#include "core/fitting/fit.h"

#include <functional>

/// The textbook forms, written plainly in long double and sharing no code with the models under test.
namespace plateau::test {

using MeanValue = std::function<long double(long double)>;

/// `p` holds the parameters in the order in which a fit reports them.
MeanValue textbookCurve(std::string_view model, const std::vector<double>& p);

/// After this many failures; absent for a model that is not one of gaps.
std::optional<double> textbookGapRate(std::string_view model, const std::vector<double>& p, std::size_t found);

double textbookLogLikelihood(std::string_view model, const std::vector<double>& p, const Series& series);
double textbookSse(const MeanValue& m, const Series& series);

std::vector<double> valuesOf(const std::vector<Estimate>& estimates);

} // namespace plateau::test
