#pragma once

#include "core/data/progress.h"
#include "core/fitting/fit.h"

namespace plateau {

/// Anything that turns a series into a fitted curve.
struct Model {
    ModelInfo info;
    /// A pure function, safe on any thread. Absent only if the progress callback stopped it.
    std::function<std::optional<Fit>(const Series&, const FitOptions&, const Progress&)> fit;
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

    const Curve* curve() const { return fit ? fit->curve.get() : nullptr; }
};

} // namespace plateau
