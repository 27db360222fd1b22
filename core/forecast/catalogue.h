#pragma once

#include "core/forecast/model.h"

namespace plateau {

/// Every model. They live as long as the program, so a pointer identifies one.
std::span<const Model> catalogue();

/// The growth models, with which the catalogue begins.
std::span<const Model> growthCatalogue();

std::vector<const Model*> allModels();
std::vector<const Model*> growthModels();
const Model* recommended();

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
