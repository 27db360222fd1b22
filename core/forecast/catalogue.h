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

/// A few models that differ in character, to tick at first. Failure times have no likelihood under the published form
/// of removal efficiency, so they get its exact form.
std::vector<const Model*> startingModels(SeriesKind kind = SeriesKind::Counts);

/// Returns the starting models for this kind of series if `ticked` is those for either kind, and otherwise `ticked`.
std::vector<const Model*> suitedTo(SeriesKind kind, std::vector<const Model*> ticked);

/// Null if no model has this id.
const Model* findModel(std::string_view id);

struct ModelFit {
    const Model* model = nullptr;
    /// Null until the fit has arrived.
    std::shared_ptr<const Fit> fit;
    /// The fit's share of the evidence among the fits that it is compared with.
    std::optional<double> weight = {};
    /// The compared model whose curve this fit only repeats, so that it gets no weight. Usually null.
    const Model* copyOf = nullptr;

    const Curve* curve() const { return fit ? fit->curve.get() : nullptr; }
};

} // namespace plateau
