#pragma once

#include "core/io/project/project_content.h"
#include "core/io/samples.h"

namespace plateau {

/// Where in the window an example is to be looked at.
enum class ExampleView {
    ParametersAndMeasures, ///< the overlay of m(t), above a table of parameters and measures of fit
    SevenCurves,           ///< every curve that follows from one model's m(t)
    AllFamilies,           ///< the overlay, above the measures that learned models have too
    NewTool,
    TeamCurves,
    TeamsCompared,
    CostMap,
};

/// One table or figure of a paper, as a project that is set up to show it.
struct ExamplePart {
    Text name;
    Text whatToSee;
    ExampleView view = ExampleView::ParametersAndMeasures;
    /// Null for a part that needs no data.
    const Sample* data = nullptr;
    /// The ids of the models to tick. If there are none, the starting models are ticked.
    std::vector<std::string_view> models = {};
    FitMethod method = FitMethod::MaximumLikelihood;
    /// A release or team scenario in datasets/scenarios.
    std::string_view scenario = {};
};

struct PaperExample {
    std::string_view id;
    Text name;
    Text summary;
    Text source;
    /// Where Plateau's figures differ from the published ones, and why.
    Text differences;
    std::vector<ExamplePart> parts;
};

std::span<const PaperExample> paperExamples();

ProjectContent contentOf(const ExamplePart& part);

} // namespace plateau
