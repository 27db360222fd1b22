#pragma once

#include "core/fitting/window.h"
#include "core/models/parameter.h"

namespace plateau {

/// Anything that turns a series into a fitted curve.
struct Model {
    ModelInfo info;
    /// Those that can be held at a known value.
    std::vector<Parameter> parameters;
    /// A pure function, safe on any thread. Absent only if the progress callback stopped it.
    Fitter fit;
};

/// Every model. They live as long as the program, so a pointer identifies one.
std::span<const Model> catalogue();

std::vector<const Model*> allModels();

/// A few that differ in character, to tick at first.
std::vector<const Model*> startingModels();

/// Null if no model has this id.
const Model* findModel(std::string_view id);

struct ModelFit {
    const Model* model = nullptr;
    /// Null until the fit has arrived.
    std::shared_ptr<const Fit> fit;
    /// Its share of the evidence among the fits that it is compared with.
    std::optional<double> weight = {};

    const Curve* curve() const { return fit ? fit->curve.get() : nullptr; }
};

} // namespace plateau
