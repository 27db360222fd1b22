#include "core/planning/release_scenario.h"

#include "core/data/number.h"

#include <algorithm>
#include <utility>

namespace plateau {

void ReleaseScenario::chooseModel(const Model* chosen)
{
    if (std::exchange(model, chosen) != chosen)
        parameters.clear();
}

ReleaseScenario exampleScenario(const Series& series, double target)
{
    ReleaseScenario scenario;
    scenario.cost = {500, 5000, 0, roundedUpToStep(600.0 * series.failures() / series.end)};
    scenario.targets[Goal::Intensity] = target;
    return scenario;
}

ReleaseScenario converted(ReleaseScenario scenario, const Calendar& from, const Calendar& to)
{
    const double stretch = to.dayLength() / from.dayLength();
    std::optional<double> none;
    for (std::optional<double>* time :
         {&scenario.now, &scenario.lifetime, scenario.tool ? &scenario.tool->start : &none}) {
        if (*time)
            *time = std::max(to.timeOf(from.timestampAt(**time)), 0.0);
    }
    scenario.cost.perTime /= stretch;
    if (scenario.mission)
        *scenario.mission *= stretch;
    if (scenario.targets.contains(Goal::Intensity))
        scenario.targets[Goal::Intensity] /= stretch;
    if (scenario.targets.contains(Goal::Mtbf))
        scenario.targets[Goal::Mtbf] *= stretch;
    // Effort that is measured keeps its own unit; where there is none, time stands for it.
    if (!scenario.model || scenario.model->clock == Clock::Time) {
        scenario.cost.perEffort /= stretch;
        if (scenario.tool)
            scenario.tool->perEffort /= std::pow(stretch, scenario.tool->exponent);
    }
    return scenario;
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
