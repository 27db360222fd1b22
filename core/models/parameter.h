#pragma once

#include "core/data/base/text.h"

namespace plateau {

enum class Dimension {
    None,
    Time,    ///< a length of time
    Instant, ///< a point in time
    PerTime,
    LogTime,
    PerEffort,
    PowerOfTime, ///< a factor that is applied once in each unit of time
};

/// The values that a parameter can take, and so the coordinate x by which it is searched.
enum class Domain {
    Positive, ///< e^x
    Real,     ///< x
    Location, ///< x times the next parameter, a spread; the likelihood is far rounder that way
    Share,    ///< exp(-e^x), in (0, 1)
};

/// A model's parameter. The search measures time so that the last failure falls at 1, and the edges and the
/// grid are coordinates on that scale.
struct Parameter {
    std::string_view name;
    Text meaning;
    Dimension dimension = Dimension::None;
    Domain domain = Domain::Positive;
    double lowerEdge = -40;
    double upperEdge = 40;
    /// Where the search looks first.
    std::vector<double> grid = {};
    /// What the model turns into at an edge, where that has a name.
    Text atLowerEdge = {};
    Text atUpperEdge = {};

    /// Makes a parameter that is measured per unit of time.
    static Parameter rate(std::string_view name, Text meaning);
    /// A span of time.
    static Parameter scale(std::string_view name, Text meaning);
    /// A point in time, after the start.
    static Parameter instant(std::string_view name, Text meaning);
    /// A power of time, in [0.02, 50].
    static Parameter shape(std::string_view name, Text meaning);
    /// A power of a share, in about [1e-6, 1e6].
    static Parameter exponent(std::string_view name, Text meaning);
    /// The weight of a slow start, from next to none up to e^60.
    static Parameter inflection(std::string_view name, Text meaning);
    /// The pair `mu` and `sigma` of a distribution that is cut at zero; mu may lie this many sigmas before or after.
    static std::vector<Parameter> peakAndSpread(double before, double after);

    Parameter whenSmall(Text becomes) const;
    Parameter whenLarge(Text becomes) const;
    Parameter searchedFrom(std::vector<double> coordinates) const;

    bool admits(double value) const;
    /// The value when time is measured in units of `timeScale`.
    double rescaled(double value, double timeScale) const;
};

} // namespace plateau
