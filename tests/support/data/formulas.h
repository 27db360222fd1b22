#pragma once

#include "core/fitting/fit.h"

#include <functional>
#include <random>

/// The textbook forms, written plainly in long double and sharing no code with the models under test.
namespace plateau::test {

using MeanValue = std::function<long double(long double)>;

/// `p` holds the parameters in the order in which a fit reports them.
MeanValue textbookCurve(std::string_view model, const std::vector<double>& p);

/// After this many failures; absent unless the model gives each gap a known rate.
std::optional<double> textbookGapRate(std::string_view model, const std::vector<double>& p, std::size_t found);

/// Up to time 20: failure times for a model of gaps, and otherwise counts in 40 periods.
Series simulatedSeries(std::string_view model, const std::vector<double>& p, std::mt19937& random);

double textbookLogLikelihood(std::string_view model, const std::vector<double>& p, const Series& series);
double textbookSse(const MeanValue& m, const Series& series);

std::vector<double> valuesOf(const std::vector<Estimate>& estimates);

} // namespace plateau::test
