#pragma once

#include "core/data/series/series.h"

namespace plateau {

/// The forecast for a series that is too young to speak for itself. It goes as its earlier data sets did, times an
/// uncertain factor. Refers to the series.
class FirstForecast {
public:
    explicit FirstForecast(const Series& series);

    /// The weight beside the trained forecast. It is 1 before the third failure and in the first tenth of the earlier
    /// data sets' time, and 0 from four tenths on. Without any, 0; nothing else may then be asked.
    double weight() const;
    /// How strongly it follows the series' own failures, beside 1 for the earlier data sets'.
    double ownInfluence() const;
    /// The rate at a time, in the outcome with this deviate.
    double rateAt(double t, double deviate) const;
    /// Enough to draw it by, from the end of the series on.
    std::vector<double> times() const;

private:
    const Series& m_series;
    double m_factor = 1;
};

} // namespace plateau
