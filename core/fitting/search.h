#pragma once

#include "core/data/base/progress.h"
#include "core/models/jet.h"

#include <optional>
#include <span>
#include <vector>

namespace plateau {

/// A place in the search; entries beyond the number of axes stay 0.
using Coordinates = std::array<double, Jet::variables>;

/// A smooth cost to minimise, on the scale of a negative log-likelihood so that one set of tolerances
/// serves all. Where it is undefined it may answer NaN or infinity.
class Objective {
public:
    virtual ~Objective() = default;
    virtual double cost(const Coordinates& x) const = 0;
    virtual Jet costWithDerivatives(const Coordinates& x) const = 0;
};

struct SearchAxis {
    double lower = 0;
    double upper = 0;
    std::vector<double> grid = {0};
};

struct SearchEffort {
    std::size_t mostStarts = 1;
    /// A descent goes on while it may still come within this of the best so far.
    double leadOfInterest = 0;
};

struct Minimum {
    Coordinates at{};
    double cost = 0;
};

/// Newton's method in a trust region, kept inside the axes' bounds. Absent if the cost is undefined at
/// the start, or if `progress` stops it. Gives up early once it clearly cannot beat `rival`.
std::optional<Minimum> descend(const Objective& objective, std::span<const SearchAxis> axes, const Coordinates& start,
                               const Progress& progress, const std::optional<Minimum>& rival = std::nullopt);

/// The distinct minima reached from the most promising cells of the axes' grid, lowest first.
std::vector<Minimum> findMinima(const Objective& objective, std::span<const SearchAxis> axes,
                                const SearchEffort& effort, const Progress& progress);

} // namespace plateau
