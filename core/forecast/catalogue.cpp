#include "core/forecast/catalogue.h"

#include "core/fitting/growth_fit.h"
#include "core/models/delayed_s.h"
#include "core/models/extended_log_logistic.h"
#include "core/models/goel_okumoto.h"
#include "core/models/inflection_s.h"
#include "core/models/loglog.h"
#include "core/models/removal_efficiency.h"
#include "core/models/removal_efficiency_exact.h"
#include "core/models/testing_coverage.h"

namespace plateau {
namespace {

template <typename Formulas>
Model growthModel()
{
    const std::shared_ptr<const GrowthModel> model = std::make_shared<GrowthModelOf<Formulas>>();
    return {Formulas::info(), std::bind_front(fitGrowthModel, model)};
}

} // namespace

std::span<const Model> catalogue()
{
    // clang-format off
    static const std::vector<Model> models{
        growthModel<GoelOkumoto>(),
        growthModel<DelayedS>(),
        growthModel<InflectionS>(),
        growthModel<TestingCoverage>(),
        growthModel<Loglog>(),
        growthModel<ExtendedLogLogistic>(),
        growthModel<RemovalEfficiency>(),
        growthModel<RemovalEfficiencyExact>(),
    };
    // clang-format on
    return models;
}

std::vector<const Model*> allModels()
{
    std::vector<const Model*> models;
    for (const Model& model : catalogue())
        models.push_back(&model);
    return models;
}

std::vector<const Model*> startingModels()
{
    return {findModel("goel-okumoto"), findModel("delayed-s"), findModel("inflection-s"), findModel("testing-coverage"),
            findModel("loglog")};
}

const Model* findModel(std::string_view id)
{
    const std::span<const Model> models = catalogue();
    const auto found = std::ranges::find(models, id, [](const Model& model) { return model.info.id; });
    return found == models.end() ? nullptr : &*found;
}

} // namespace plateau
