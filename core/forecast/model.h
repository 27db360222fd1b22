#pragma once

#include "core/fitting/window.h"
#include "core/models/parameter.h"

namespace plateau {

/// What a model's curve advances with.
enum class Clock { Time, Effort };

/// Anything that turns a series into a fitted curve.
struct Model {
    ModelInfo info;
    /// The parameters that can be held at a known value.
    std::vector<Parameter> parameters;
    /// A pure function, safe on any thread. Absent only if the progress callback stopped it.
    Fitter fit;
    /// Their values travel among the held ones.
    std::vector<Setting> settings = {};
    /// Builds the curve from a value in range for each parameter. It is null for a model that cannot do without data.
    std::function<std::shared_ptr<const Curve>(const HeldValues&)> curveAt = nullptr;
    Clock clock = Clock::Time;
    /// Fits as `fit` does, and then runs the test of fit. It is null for a model that has no test.
    Fitter fitAndTest = nullptr;
    /// Whether `FitOptions::phases` matters to it.
    bool readsPhases = false;

    /// Returns the fitter that includes the test of fit, if the model has one.
    const Fitter& testingFitter() const { return fitAndTest ? fitAndTest : fit; }
};

} // namespace plateau
