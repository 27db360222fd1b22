#include "core/forecast/training/training.h"

#include "core/data/base/number.h"
#include "core/data/base/parallel.h"
#include "core/forecast/training/descent.h"
#include "core/forecast/training/quantile_regression.h"

#include <algorithm>
#include <map>

namespace plateau {
namespace {

/// One history, made ready once for all the trainings.
struct Material {
    bool isProduct = false;
    std::size_t fold = 0;
    CutExamples examples;
    std::vector<Trial> trials;
};

/// Products and tests are each spread evenly over the folds, the largest families first.
void dealIntoFolds(const std::vector<TrainingHistory>& histories, std::size_t folds, std::vector<Material>& materials)
{
    std::map<std::string, std::size_t> foldOf;
    for (const bool ofProducts : {true, false}) {
        std::map<std::string, std::size_t> sizes;
        for (std::size_t i = 0; i < histories.size(); ++i) {
            if (materials[i].isProduct == ofProducts && !foldOf.contains(histories[i].family))
                sizes[histories[i].family] += materials[i].trials.size() + 1;
        }
        std::vector<std::pair<std::string, std::size_t>> families(sizes.begin(), sizes.end());
        std::ranges::stable_sort(families, std::greater(), [](const auto& family) { return family.second; });
        std::vector<std::size_t> loads(folds);
        for (const auto& [family, size] : families) {
            const auto lightest = std::ranges::min_element(loads);
            *lightest += size;
            foldOf[family] = lightest - loads.begin();
        }
    }
    for (std::size_t i = 0; i < histories.size(); ++i)
        materials[i].fold = foldOf.at(histories[i].family);
}

/// The examples that the networks, or the regressions, learn from.
struct Syllabus {
    std::vector<const CutExample*> examples;
    /// The real histories of its own kind among them.
    int histories = 0;

    void add(const std::vector<CutExample>& more)
    {
        for (const CutExample& example : more)
            examples.push_back(&example);
    }
};

NetworkEnsemble trainEnsemble(const Syllabus& syllabus, const TrainingOptions& options)
{
    TrainingRecipe recipe = recipeForTrackers;
    recipe.steps = std::max(static_cast<int>(recipe.steps * options.effort), 1);
    NetworkEnsemble ensemble{syllabus.histories, scalesOf(syllabus.examples), {}};
    for (std::size_t i = 0; i < options.networks; ++i)
        ensemble.networks.push_back(trainNetwork(syllabus.examples, ensemble.scales, recipe, 1000 * options.seed + i));
    return ensemble;
}

/// A training, and which of its halves had anything to learn from.
struct Trained {
    TrainedForecast forecast;
    bool hasProducts = false;
    bool hasTests = false;
};

Trained trainWithout(std::size_t fold, const std::vector<Material>& materials, const TrainedForecast& before,
                     const TrainingOptions& options)
{
    Syllabus trackers;
    Syllabus tests;
    for (const Material& material : materials) {
        if (material.fold == fold)
            continue;
        trackers.add(material.examples.forTrackers);
        tests.add(material.examples.forTests);
        trackers.histories += material.examples.forTrackers.empty() ? 0 : 1;
        tests.histories += material.isProduct || material.examples.forTests.empty() ? 0 : 1;
    }
    Trained trained{before, trackers.histories > 0, tests.histories > 0};
    if (trained.hasProducts)
        trained.forecast.trackers = trainEnsemble(trackers, options);
    if (trained.hasTests) {
        trained.forecast.tests = regressionOn(tests.examples);
        trained.forecast.tests.histories = tests.histories;
    }
    return trained;
}

} // namespace

std::optional<TrainingResult> trainForecast(const std::vector<TrainingHistory>& histories,
                                            const TrainedForecast& before, const TrainingOptions& options,
                                            const Progress& progress)
{
    Random random(options.seed);
    std::vector<Material> materials;
    materials.reserve(histories.size());
    for (const TrainingHistory& history : histories)
        materials.push_back({history.isProduct(), 0, examplesOf(history, random), trialsOf(history)});
    dealIntoFolds(histories, std::max<std::size_t>(options.folds, 1), materials);

    // The last training leaves out a fold that nothing is in.
    const std::size_t folds =
        options.folds == 0 || materials.empty() ? 0 : std::ranges::max(materials, {}, &Material::fold).fold + 1;
    std::vector<Trained> trainings(folds + 1);
    const bool isDone = inParallel(trainings.size(), options.threads, progress, [&](std::size_t fold, const Progress&) {
        trainings[fold] = trainWithout(fold < folds ? fold : std::string::npos, materials, before, options);
    });
    if (!isDone)
        return std::nullopt;

    TrainingResult result{trainings.back().forecast, {}, {}, {}, {}};
    for (std::size_t i = 0; i < materials.size(); ++i) {
        const Material& material = materials[i];
        const Trained& without = trainings[material.fold];
        if (folds > 0 && (material.isProduct ? without.hasProducts : without.hasTests)) {
            const TrialScores heldOut = scoresOf(without.forecast, material.trials);
            result.heldOut += heldOut;
            result.heldOutByFolder[histories[i].folder] += heldOut;
        }
        result.trainedOn += scoresOf(result.trained, material.trials);
        result.before += scoresOf(before, material.trials);
    }
    const std::vector<Trial> ofSimulated = simulatedTrials(options.simulatedTests, random);
    result.heldOut += scoresOf(result.trained, ofSimulated);
    result.before += scoresOf(before, ofSimulated);
    return result;
}

std::vector<std::string> familiesByName(const std::vector<std::string>& names)
{
    std::vector<std::string> families;
    for (const std::string& name : names) {
        std::string family = name;
        for (const std::string& other : names) {
            if (family.starts_with(other + '-'))
                family = other;
        }
        const std::size_t hyphen = family.rfind('-');
        const auto isNumeric = [](char c) { return isDigit(c) || c == '.'; };
        if (hyphen != std::string::npos && std::ranges::all_of(family.substr(hyphen + 1), isNumeric))
            family.resize(hyphen);
        families.push_back(family);
    }
    return families;
}

} // namespace plateau
