#include "core/forecast/learned_models.h"

#include "core/fitting/problem.h"
#include "core/learning/dlib_learners.h"
#include "core/learning/expert_prior.h"
#include "core/learning/functional_link.h"
#include "core/learning/fuzzy.h"
#include "core/learning/perceptron.h"
#include "core/learning/rolling.h"
#include "core/models/extended_log_logistic.h"

namespace plateau {
namespace {

using enum SettingKind;

const Setting lags{"lags", Text::tr("earlier periods or gaps that it looks at"), Whole, 3, 1, 8};
const Setting penalty{"penalty", Text::tr("price of large weights; more gives a smoother model"), Number, 1, 0.001,
                      1000};
const Setting units{"units", Text::tr("units in the hidden layer"), Whole, 4, 1, 32};
const Setting epochs{"epochs", Text::tr("passes over the data"), Whole, 200, 1, 5000};
const Setting tuning{"epochs", Text::tr("steps that tune the membership functions"), Whole, 15, 1, 500};
const Setting generations{"generations", Text::tr("generations of the search"), Whole, 60, 1, 2000};
const Setting degree{"degree", Text::tr("highest degree of the polynomials"), Whole, 2, 1, 8};
const Setting sharpness{"gamma", Text::tr("sharpness of the kernel"), Number, 0.3, 0.001, 100};
const Setting trees{"trees", Text::tr("trees in the forest"), Whole, 100, 1, 2000};
const Setting leaf{"leaf", Text::tr("fewest examples in a leaf"), Whole, 3, 1, 20};
const Setting restraint{"restraint", Text::tr("price of straying from the curve"), Number, 1, 0, 1000};

/// One training's examples and settings.
struct Lesson {
    const Examples& examples;
    const HeldValues& held;
    Training training;

    int operator[](const Setting& setting) const { return static_cast<int>(setting.valueIn(held)); }
    Perceptron network() const { return {examples.width(), static_cast<std::size_t>((*this)[units])}; }
};

using Recipe = Predictor (*)(const Lesson&);

Predictor backPropagated(const Lesson& lesson)
{
    return trainByGradient(lesson.network(), lesson.examples, lesson[epochs], lesson.training);
}

Predictor restrained(const Lesson& lesson)
{
    Perceptron network = lesson.network();
    network.restraint = restraint.valueIn(lesson.held);
    return trainByGradient(network, lesson.examples, lesson[epochs], lesson.training);
}

template <PopulationTrainer trainer>
Predictor evolved(const Lesson& lesson)
{
    return trainByPopulation(lesson.network(), lesson.examples, trainer, lesson[generations], lesson.training);
}

Predictor extreme(const Lesson& lesson)
{
    return trainExtreme(lesson.network(), lesson.examples, lesson[generations], lesson.training);
}

Predictor radialBasis(const Lesson& lesson)
{
    return trainRadialBasis(lesson.examples, lesson[units], lesson.training);
}

Predictor functionalLink(const Lesson& lesson)
{
    return trainFunctionalLink(lesson.examples, lesson[degree], lesson.training);
}

Predictor swarmLink(const Lesson& lesson)
{
    return trainFunctionalLinkBySwarm(lesson.examples, lesson[degree], lesson[generations], lesson.training);
}

Estimate ruleInWords(std::size_t first, std::size_t last, double answer)
{
    constexpr std::array names{"rule 1", "rule 2", "rule 3", "rule 4", "rule 5",
                               "rule 6", "rule 7", "rule 8", "rule 9"};
    const std::array grades{Text::tr("Low"), Text::tr("Medium"), Text::tr("High")};
    const double factor = std::max(1 + answer, 0.0);
    return {names.at(3 * first + last), factor,
            Text::tr("if the last step is %1 and the trend is %2, the next is %3% of the recent level")
                .arg(grades.at(first))
                .arg(grades.at(last))
                .arg(std::lround(100 * factor))};
}

Predictor fixedRules(const Lesson& lesson)
{
    return trainFuzzyRules(lesson.examples, 0, ruleInWords, lesson.training);
}

Predictor tunedRules(const Lesson& lesson)
{
    return trainFuzzyRules(lesson.examples, lesson[tuning], ruleInWords, lesson.training);
}

Predictor supportVectors(const Lesson& lesson)
{
    return trainSupportVectors(lesson.examples, sharpness.valueIn(lesson.held), lesson.training);
}

Predictor forest(const Lesson& lesson)
{
    return trainForest(lesson.examples, lesson[trees], lesson[leaf], lesson.training);
}

Predictor committee(const Lesson& lesson)
{
    return {
        [members = std::array{backPropagated(lesson), supportVectors(lesson), forest(lesson)}](const Vector& input) {
            return (members[0].predict(input) + members[1].predict(input) + members[2].predict(input)) / 3;
        }};
}

/// `guide`, if there is one, fits the curve that the learner corrects.
Model learned(ModelInfo info, Recipe recipe, std::vector<Setting> settings, const Fitter& guide = nullptr)
{
    const auto fit = [recipe, guide](const Series& series, const FitOptions& options,
                                     const Progress& progress) -> std::optional<Fit> {
        const auto train = [&](const Examples& examples, const Progress& part) {
            return recipe({examples, options.held, {penalty.valueIn(options.held), options.seed, part}});
        };
        Learner learner{train, static_cast<std::size_t>(lags.valueIn(options.held))};
        std::vector<Text> notesOnGuide;
        if (guide) {
            std::optional<Fit> base = guide(brief(series), {}, [&](double) { return progress(0); });
            if (!base || !base->curve)
                return base;
            learner.guide = base->curve;
            if (std::ranges::find(base->parameters, "b", &Estimate::name)->isHeld)
                notesOnGuide.push_back(base->notes.back());
        }
        std::optional<Fit> result = learn(learner, series, options, progress);
        if (result && result->curve)
            result->notes.insert(result->notes.end(), notesOnGuide.begin(), notesOnGuide.end());
        return result;
    };
    settings.insert(settings.begin(), lags);
    return {std::move(info), {}, std::bind_front(fitInWindow, Fitter(fit)), std::move(settings)};
}

/// The cap on the extended log-logistic curve's b.
constexpr double steepest = 1.5;

/// Left free, the extended log-logistic curve often turns a sharp corner where the data end, and forecasts nothing.
std::optional<Fit> withGentleTail(const Fitter& model, const Series& series, FitOptions options,
                                  const Progress& progress)
{
    std::optional<Fit> fit = model(series, options, progress);
    if (!fit || !fit->curve || std::ranges::find(fit->parameters, "b", &Estimate::name)->value <= steepest)
        return fit;
    options.held["b"] = steepest;
    fit = model(series, options, progress);
    if (fit && fit->curve)
        fit->notes.push_back(Text::tr("The curve's b sits on its cap of %1, so the cap shapes its tail, and not the "
                                      "data alone.")
                                 .arg(steepest));
    return fit;
}

/// The curve of `withGentleTail`, for a search that never leaves its cap.
struct GentleLogLogistic : ExtendedLogLogistic {
    static std::vector<Parameter> parameters()
    {
        std::vector<Parameter> all = ExtendedLogLogistic::parameters();
        Parameter& b = *std::ranges::find(all, "b", &Parameter::name);
        b.upperEdge = std::log(steepest);
        std::erase_if(b.grid, [&b](double coordinate) { return coordinate >= b.upperEdge; });
        b.grid.push_back(b.upperEdge);
        return all;
    }
};

ModelInfo about(std::string_view id, Text name, Text description, std::string_view source = {},
                ModelFamily family = ModelFamily::Learned)
{
    return {id,
            std::move(name),
            family,
            std::move(description),
            Text::tr("next / level = 1 + f(last few / level, trend)"),
            Text::verbatim(source)};
}

Text otherNamesOfLearned(std::string_view id)
{
    if (id == "svr")
        return Text::tr("support vector machine, SVM");
    const bool isNetwork = id.ends_with("mlp") || id.ends_with("flann") || id == "rbf-network" || id == "pso-elm";
    return isNetwork ? Text::tr("artificial neural network, ANN") : Text();
}

} // namespace

std::vector<Model> learnedModels(const Fitter& extendedLogLogistic)
{
    const Fitter curve = std::bind_front(withGentleTail, extendedLogLogistic);
    const ParametricModel gentle = parametric(std::make_shared<GrowthModelOf<GentleLogLogistic>>());
    const std::vector<Setting> ofPopulation{units, generations, penalty};
    std::vector<Model> models{
        learned(
            about("mlp", Text::tr("Neural network"),
                  Text::tr(
                      "A network with one hidden layer learns the next step from the last few, by back-propagation."),
                  "MLP"),
            backPropagated, {units, epochs, penalty}),
        learned(
            about("rbf-network", Text::tr("Radial basis network"),
                  Text::tr("Sorts the past into typical situations, and expects what followed those most like today."),
                  "RBF"),
            radialBasis, {units, penalty}),
        learned(about("flann", Text::tr("Functional link"),
                      Text::tr("A network with no hidden layer, on Chebyshev polynomials of the last few steps."),
                      "FLANN"),
                functionalLink, {degree, penalty}),
        learned(about("pso-mlp", Text::tr("Swarm network"),
                      Text::tr("The neural network, with its weights found by a particle swarm."), "PSO-MLP"),
                evolved<particleSwarm>, ofPopulation),
        learned(about("ga-mlp", Text::tr("Genetic network"),
                      Text::tr("The neural network, with its weights found by a genetic algorithm."), "GA-MLP"),
                evolved<geneticAlgorithm>, ofPopulation),
        learned(about("gwo-mlp", Text::tr("Grey wolf network"),
                      Text::tr("The neural network, with its weights found by the grey wolf optimiser."), "GWO-MLP"),
                evolved<greyWolf>, ofPopulation),
        learned(about("pso-flann", Text::tr("Swarm functional link"),
                      Text::tr("The functional link network, with its weights found by a particle swarm."),
                      "PSO-FLANN"),
                swarmLink, {degree, generations, penalty}),
        learned(about("pso-elm", Text::tr("Extreme learning"),
                      Text::tr("A particle swarm chooses a hidden layer, and ridge regression the output."), "PSO-ELM"),
                extreme, ofPopulation),
        learned(about("takagi-sugeno", Text::tr("Fuzzy rules"),
                      Text::tr("Nine rules over Low, Medium and High, which it shows in words."), "Takagi-Sugeno"),
                fixedRules, {penalty}),
        learned(about("neuro-fuzzy", Text::tr("Neuro-fuzzy"),
                      Text::tr("The fuzzy rules, with the meaning of Low, Medium and High learned too."), "ANFIS"),
                tunedRules, {tuning, penalty}),
        learned(about("svr", Text::tr("Support vectors"),
                      Text::tr("A kernel regression that single bursts sway little."), "SVR"),
                supportVectors, {sharpness, penalty}),
        learned(about("random-forest", Text::tr("Random forest"),
                      Text::tr("The mean of many decision trees, each grown on a resample of the past.")),
                forest, {trees, leaf}),
        learned(about("ensemble", Text::tr("Ensemble"),
                      Text::tr("The mean of the neural network, the support vectors and the random forest.")),
                committee, {units, trees, penalty}),
        learned(about("ell-mlp", Text::tr("Curve and network"),
                      Text::tr("A network corrects the extended log-logistic curve, and pays for straying from it."),
                      "ELL-MLP", ModelFamily::Hybrid),
                restrained, {units, epochs, restraint, penalty}, curve),
        {{"fuzzy-ell", Text::tr("Curve and judgement"), ModelFamily::Hybrid,
          Text::tr(
              "For early testing: your judgement of the project steers the total of the extended log-logistic curve."),
          Text::verbatim("m(t) = a (1 + (t/sigma)^−b)^−theta,  ln a ~ Normal"), Text::verbatim("Fuzzy ELL")},
         {},
         std::bind_front(fitInWindow, Fitter(std::bind_front(fitWithExpertPrior, gentle, curve))),
         expertPriorSettings()},
    };
    for (Model& model : models)
        model.info.otherNames = otherNamesOfLearned(model.info.id);
    return models;
}

} // namespace plateau
