#include "core/forecast/model_search.h"

#include "core/data/base/parallel.h"
#include "core/forecast/ranking.h"

#include <cmath>

namespace plateau {

std::optional<ModelSearchResult> findModelsThatFit(const Series& series,
                                                   const std::function<FitOptions(const Model&)>& optionsFor,
                                                   const Progress& progress)
{
    constexpr double fittingShare = 0.2;
    const auto run = [&](const Model& model, const Fitter& fitter, double fraction) {
        FitOptions options = optionsFor(model);
        options.intervalLevel.reset();
        return fitter(series, options, partOf(progress, fraction, fraction));
    };
    std::vector<const Model*> models = allModels();
    std::erase_if(models, [](const Model* model) { return !model->fitAndTest; });
    std::vector<ModelFit> fits;
    for (std::size_t i = 0; i < models.size(); ++i) {
        std::optional<Fit> fit = run(*models[i], models[i]->fit, fittingShare * i / models.size());
        if (!fit)
            return std::nullopt;
        if (fit->curve)
            fits.push_back({models[i], std::make_shared<const Fit>(std::move(*fit))});
    }
    fits = ranked(weighted(std::move(fits)));

    ModelSearchResult result{{}, static_cast<int>(fits.size())};
    for (std::size_t i = 0; i < fits.size() && result.passed.size() < mostModelsFound; ++i) {
        const Model& model = *fits[i].model;
        if (fits[i].copyOf)
            continue;
        const std::optional<Fit> fit =
            run(model, model.fitAndTest, std::lerp(fittingShare, 1.0, 1.0 * i / fits.size()));
        if (!fit)
            return std::nullopt;
        if (fit->goodness && !fit->isRejected())
            result.passed.push_back(&model);
    }
    return result;
}

} // namespace plateau
