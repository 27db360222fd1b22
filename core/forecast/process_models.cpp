#include "core/forecast/process_models.h"

#include "core/fitting/change_search.h"
#include "core/fitting/correction.h"
#include "core/fitting/covariates.h"
#include "core/fitting/effort.h"
#include "core/fitting/estimation.h"
#include "core/fitting/phases.h"
#include "core/forecast/growth_models.h"
#include "core/models/change_point.h"
#include "core/models/constant_rate.h"
#include "core/models/detection_correction.h"
#include "core/models/goel_okumoto.h"

namespace plateau {
namespace {

Fitter windowed(Fitter fitter)
{
    return std::bind_front(fitInWindow, std::move(fitter));
}

/// `fitter` fits `model`, which has effort as its time, and `tester` also tests it.
Model effortModel(ModelInfo info, const ParametricModel& model, const Fitter& fitter, const Fitter& tester)
{
    std::vector<Parameter> parameters = model.parameters;
    for (Parameter& parameter : parameters) {
        if (parameter.dimension == Dimension::PerTime)
            parameter.dimension = Dimension::PerEffort;
    }
    std::ranges::move(LogisticEffort::parameters(), std::back_inserter(parameters));
    const auto given = [model](HeldValues values) {
        const LogisticEffort effort = effortAt(values);
        if (values.contains("tau"))
            values["tau"] = effort.sinceStart(values["tau"]);
        return onEffort(effort, curveAt(model, values));
    };
    return {std::move(info), std::move(parameters), windowed(std::bind_front(estimateOnEffort, fitter)), {},
            given,           Clock::Effort,         windowed(std::bind_front(estimateOnEffort, tester))};
}

struct RatePerEffort : GoelOkumoto {
    static std::vector<Parameter> parameters()
    {
        return {Parameter::rate("r", Text::tr("rate at which a hidden fault is found, per unit of effort"))};
    }
};

Model phasesModel()
{
    const PhasesModel phases(parametric(std::make_shared<GrowthModelOf<GoelOkumoto>>()),
                             parametric(std::make_shared<GrowthModelOf<ConstantRate>>()));
    return {.info = PhasesModel::info(),
            .parameters = {},
            .fit = windowed(std::bind_front(&PhasesModel::fit, phases)),
            .fitAndTest = windowed(std::bind_front(&PhasesModel::fitAndTest, phases)),
            .readsPhases = true};
}

} // namespace

std::vector<Model> processModels()
{
    const ParametricModel steady = parametric(std::make_shared<GrowthModelOf<RatePerEffort>>());
    const ParametricModel changing = parametric(std::make_shared<GrowthModelOf<ChangePoint>>());
    const Fitter searchForChange = std::bind_front(estimateChange, changing);
    const Fitter testChange = std::bind_front(estimateAndTestChange, changing);

    std::vector<Model> models{
        effortModel(
            {"logistic-effort", Text::tr("Logistic effort"), ModelFamily::Effort,
             Text::tr("Faults are found in step with the effort spent, which rises, peaks and runs out. Needs a "
                      "column of effort."),
             Text::verbatim("m(t) = a (1 − exp(−r (W(t) − W(0))));  W(t) = N / (1 + A exp(−alpha kappa t))^(1/kappa)"),
             Text::verbatim("Huang, Lyu (2005)")},
            steady, std::bind_front(estimate, steady), std::bind_front(estimateAndTest, steady, GapLawOf())),
        effortModel(
            {"logistic-effort-change-point", Text::tr("Effort with a change"), ModelFamily::Effort,
             Text::tr("As logistic effort, but after a change each unit of effort finds faults at another rate."),
             Text::verbatim("m(t) = a (1 − exp(−r1 (W(tau) − W(0)) − r2 (W(t) − W(tau)))),  t > tau"),
             Text::verbatim("Huang, Lyu (2005)")},
            changing, searchForChange, testChange),
        modelOf(ChangePoint::info(), changing)};
    models.back().fit = windowed(searchForChange);
    models.back().fitAndTest = windowed(testChange);
    models.push_back(phasesModel());
    for (const Hazard hazard : {Hazard::Geometric, Hazard::NegativeBinomial, Hazard::DiscreteWeibull})
        models.push_back({.info = infoOf(hazard),
                          .parameters = covariateParameters(),
                          .fit = windowed(std::bind_front(estimateWithCovariates, hazard)),
                          .fitAndTest = windowed(std::bind_front(estimateAndTestWithCovariates, hazard))});
    models.push_back(modelOf(DetectionCorrection::info(), correctionModel()));
    models.back().fit = windowed(estimateCorrection);
    return models;
}

} // namespace plateau
