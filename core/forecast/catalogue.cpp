#include "core/forecast/catalogue.h"

#include "core/forecast/blend.h"
#include "core/forecast/growth_models.h"
#include "core/forecast/learned_models.h"
#include "core/forecast/process_models.h"
#include "core/forecast/recommended/recommended.h"

namespace plateau {
namespace {

std::vector<Model> makeCatalogue()
{
    std::vector<Model> models = makeGrowthModels();
    const auto named = [&models](std::string_view id) {
        return *std::ranges::find(models, id, [](const Model& model) { return model.info.id; });
    };
    std::ranges::move(processModels(), std::back_inserter(models));
    const std::vector members{named("goel-okumoto"), named("gamma"), named("log-normal"), named("log-logistic")};
    models.push_back(recommendedModel(members));
    models.push_back(blendModel(members));
    std::ranges::move(learnedModels(named("extended-log-logistic").fit), std::back_inserter(models));
    return models;
}

std::vector<const Model*> pointersTo(std::span<const Model> models)
{
    std::vector<const Model*> pointers;
    for (const Model& model : models)
        pointers.push_back(&model);
    return pointers;
}

} // namespace

std::span<const Model> catalogue()
{
    static const std::vector<Model> models = makeCatalogue();
    return models;
}

std::span<const Model> growthCatalogue()
{
    return {catalogue().data(), findModel("logistic-effort")};
}

std::vector<const Model*> allModels()
{
    return pointersTo(catalogue());
}

std::vector<const Model*> growthModels()
{
    return pointersTo(growthCatalogue());
}

const Model* recommended()
{
    return findModel("recommended");
}

std::vector<const Model*> startingModels(SeriesKind kind)
{
    return {findModel("goel-okumoto"),
            findModel("delayed-s"),
            findModel("inflection-s"),
            findModel("weibull"),
            findModel("log-logistic"),
            findModel("extended-log-logistic"),
            findModel(kind == SeriesKind::Counts ? "removal-efficiency" : "removal-efficiency-exact")};
}

std::vector<const Model*> suitedTo(SeriesKind kind, std::vector<const Model*> ticked)
{
    if (ticked == startingModels(SeriesKind::Counts) || ticked == startingModels(SeriesKind::Times))
        return startingModels(kind);
    return ticked;
}

const Model* findModel(std::string_view id)
{
    const std::span<const Model> models = catalogue();
    const auto found = std::ranges::find(models, id, [](const Model& model) { return model.info.id; });
    return found == models.end() ? nullptr : &*found;
}

} // namespace plateau
