#pragma once

#include "core/data/base/text.h"

namespace plateau {

enum class ModelFamily {
    Classic,
    Distribution,
    Flexible,
    Endless,
    Gaps,
    Effort,
    Covariate,
    Correction,
    Recommended,
    Learned,
    Hybrid
};

/// How a model presents itself, whatever its kind.
struct ModelInfo {
    /// The id never changes, because commands and files refer to it.
    std::string_view id;
    Text name;
    ModelFamily family = ModelFamily::Classic;
    /// What it assumes, in words for a test manager.
    Text description;
    Text formula;
    /// Where it was published, or what else it is called. May be empty.
    Text source = {};
    /// What else users know it by, to be found under. May be empty.
    Text otherNames = {};
};

/// A fitted parameter, or a figure that follows from the parameters.
struct Estimate {
    std::string_view name;
    double value = 0;
    Text meaning;
    /// Given by the user, and not fitted.
    bool isHeld = false;
    /// Whether it is a total that the data do not bound. Its value then says only where the search stopped.
    bool isWithheld = false;
};

} // namespace plateau
