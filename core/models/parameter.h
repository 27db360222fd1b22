#pragma once

#include "core/data/text.h"

namespace plateau {

enum class Dimension { None, Time, PerTime };

/// A positive parameter that shapes a growth curve. It is searched as its logarithm, with time
/// measured so that the last failure falls at 1; every number here is such a logarithm.
struct Parameter {
    std::string_view name;
    Text meaning;
    Dimension dimension = Dimension::None;
    double lowerEdge = 0;
    double upperEdge = 0;
    /// Where the search looks first.
    std::vector<double> grid;
    /// What the model turns into at an edge, where that has a name.
    Text atLowerEdge;
    Text atUpperEdge;

    /// Per unit of time.
    static Parameter rate(std::string_view name, Text meaning);
    /// A span of time.
    static Parameter scale(std::string_view name, Text meaning);
    /// A power of time, in [0.02, 50].
    static Parameter shape(std::string_view name, Text meaning);
    /// A power of a share, in about [1e-6, 1e6].
    static Parameter exponent(std::string_view name, Text meaning);
    /// The weight of a slow start, from next to none up to e^60.
    static Parameter inflection(std::string_view name, Text meaning);

    Parameter whenSmall(Text becomes) const;
    Parameter whenLarge(Text becomes) const;
    Parameter searchedFrom(std::vector<double> logarithms) const;
};

} // namespace plateau
