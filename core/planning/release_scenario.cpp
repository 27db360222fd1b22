#include "core/planning/release_scenario.h"

#include "core/data/base/number.h"
#include "core/planning/what_if.h"

#include <algorithm>

namespace plateau {

void ReleaseScenario::chooseModel(const Model* chosen)
{
    if (model != chosen)
        parameters.clear();
    model = chosen;
}

ReleaseScenario newScenario()
{
    return {.confidence = 0.8, .hasExampleTarget = true};
}

ReleaseScenario withExamples(ReleaseScenario scenario, const Series& series)
{
    if (scenario.hasExampleTarget && !scenario.mission)
        scenario.mission = defaultMission(series);
    if (scenario.hasExampleTarget)
        scenario.targets = {{Goal::Intensity, exampleTarget(series)}};
    return scenario;
}

ReleaseScenario afterEdit(const ReleaseScenario& shown, ReleaseScenario edited)
{
    if (edited.hasExampleTarget && edited.targets != shown.targets) {
        // A target that is added takes the example's place.
        std::erase_if(edited.targets,
                      [&](const auto& target) { return std::ranges::count(shown.targets, target) > 0; });
        edited.hasExampleTarget = false;
    }
    if (edited.hasExampleTarget)
        edited.targets.clear();
    return edited;
}

double exampleTarget(const Series& series)
{
    return roundedUpToStep(0.07 * std::max<double>(series.failures(), 1) / series.end);
}

std::optional<Fit> fitOrGiven(const Model& model, const Series* series, const FitOptions& options,
                              const Progress& progress)
{
    const auto missing = std::ranges::find_if(model.parameters, [&](const Parameter& parameter) {
        const auto value = options.held.find(parameter.name);
        return value == options.held.end() || !parameter.admits(value->second);
    });
    if (model.curveAt && missing == model.parameters.end()) {
        Fit fit;
        fit.status = FitStatus::Ok;
        fit.curve = model.curveAt(options.held);
        return fit;
    }
    if (series)
        return model.fit(*series, options, progress);
    return Fit::without(options.method, FitStatus::NotApplicable,
                        model.curveAt ? Text::tr("Without data, “parameters” must give %1 too.").arg(missing->name)
                                      : Text::tr("This model cannot do without data."));
}

} // namespace plateau
