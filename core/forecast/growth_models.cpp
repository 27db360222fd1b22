#include "core/forecast/growth_models.h"

#include "core/fitting/estimation.h"
#include "core/fitting/goodness.h"
#include "core/fitting/littlewood_verrall_fit.h"
#include "core/models/constant_rate.h"
#include "core/models/delayed_s.h"
#include "core/models/extended_log_logistic.h"
#include "core/models/frechet.h"
#include "core/models/gamma.h"
#include "core/models/geometric.h"
#include "core/models/goel_okumoto.h"
#include "core/models/gompertz.h"
#include "core/models/inflection_s.h"
#include "core/models/jelinski_moranda.h"
#include "core/models/littlewood_verrall.h"
#include "core/models/log_logistic.h"
#include "core/models/log_normal.h"
#include "core/models/logistic.h"
#include "core/models/loglog.h"
#include "core/models/musa_okumoto.h"
#include "core/models/pareto.h"
#include "core/models/power_law.h"
#include "core/models/removal_efficiency.h"
#include "core/models/removal_efficiency_exact.h"
#include "core/models/testing_coverage.h"
#include "core/models/truncated_gumbel_max.h"
#include "core/models/truncated_gumbel_min.h"
#include "core/models/truncated_normal.h"
#include "core/models/weibull.h"

namespace plateau {
namespace {

Fitter testerOf(const ParametricModel& model, GapLawOf gapLawOf = nullptr)
{
    return std::bind_front(estimateAndTest, model, gapLawOf);
}

Model testedModel(ModelInfo info, const ParametricModel& model, Fitter tester)
{
    Model tested = modelOf(std::move(info), model);
    tested.fitAndTest = std::bind_front(fitInWindow, std::move(tester));
    return tested;
}

template <typename Formulas>
Model growthModel()
{
    const ParametricModel model = parametric(std::make_shared<GrowthModelOf<Formulas>>());
    return testedModel(Formulas::info(), model, testerOf(model));
}

/// A curve that does not start at zero, and that becomes another model if it is cut there.
template <typename Formulas, typename Cut>
Model uncutModel()
{
    ParametricModel model = parametric(std::make_shared<GrowthModelOf<Formulas>>());
    model.objection = [general = model.objection](SeriesKind kind, FitMethod method) -> std::optional<Text> {
        if (!general(kind, method))
            return std::nullopt;
        return Text::tr("This curve does not start at zero, so failure times have no likelihood under it. Fit by least "
                        "squares, or use %1, which is the same curve cut at zero.")
            .arg(Cut::info().name);
    };
    return testedModel(Formulas::info(), model, testerOf(model));
}

Model powerLawModel()
{
    const ParametricModel model = parametric(std::make_shared<GrowthModelOf<PowerLaw>>());
    const auto withHandbookStatistic = [tester = testerOf(model)](const Series& series, const FitOptions& options,
                                                                  const Progress& progress) {
        std::optional<Fit> fit = tester(series, options, progress);
        if (fit && fit->goodness)
            fit->goodness->cramerVonMises = handbookStatistic(series);
        return fit;
    };
    return testedModel(PowerLaw::info(), model, withHandbookStatistic);
}

template <typename Formulas>
Model gapModel()
{
    const ParametricModel model = parametric(std::make_shared<GapModelOf<Formulas>>());
    return testedModel(Formulas::info(), model, testerOf(model, Formulas::gapLaw));
}

Model littlewoodVerrall()
{
    const ParametricModel model = littlewoodVerrallModel();
    const auto wrapped = [](Fitter fitter) -> Fitter {
        return std::bind_front(fitLittlewoodVerrall, std::move(fitter));
    };
    Model tested = testedModel(LittlewoodVerrall::info(), model, wrapped(testerOf(model, LittlewoodVerrall::gapLaw)));
    tested.fit = std::bind_front(fitInWindow, wrapped(std::bind_front(estimate, model)));
    return tested;
}

} // namespace

Model modelOf(ModelInfo info, const ParametricModel& model)
{
    return {std::move(info),
            model.parameters,
            std::bind_front(fitInWindow, Fitter(std::bind_front(estimate, model))),
            {},
            std::bind_front(curveAt, model)};
}

std::vector<Model> makeGrowthModels()
{
    // clang-format off
    return {
        growthModel<GoelOkumoto>(),
        growthModel<DelayedS>(),
        growthModel<InflectionS>(),
        growthModel<Weibull>(),
        growthModel<Gamma>(),
        growthModel<Pareto>(),
        growthModel<LogNormal>(),
        growthModel<LogLogistic>(),
        growthModel<Frechet>(),
        growthModel<TruncatedNormal>(),
        growthModel<TruncatedGumbelMax>(),
        growthModel<TruncatedGumbelMin>(),
        uncutModel<Gompertz, TruncatedGumbelMax>(),
        uncutModel<Logistic, InflectionS>(),
        growthModel<Loglog>(),
        growthModel<TestingCoverage>(),
        growthModel<ExtendedLogLogistic>(),
        growthModel<RemovalEfficiency>(),
        growthModel<RemovalEfficiencyExact>(),
        growthModel<MusaOkumoto>(),
        powerLawModel(),
        growthModel<ConstantRate>(),
        gapModel<JelinskiMoranda>(),
        gapModel<Geometric>(),
        littlewoodVerrall(),
    };
    // clang-format on
}

} // namespace plateau
