#include "core/learning/dlib_learners.h"
#include "core/learning/expert_prior.h"
#include "core/learning/functional_link.h"
#include "core/learning/fuzzy.h"
#include "core/learning/perceptron.h"
#include "core/learning/random.h"
#include "tests/support/data/test_data.h"

using namespace plateau;
using namespace plateau::test;

namespace {

using Function = std::function<double(const Vector&)>;

Examples sampled(const Function& function, int count, std::uint64_t seed = 3)
{
    Random random(seed);
    Examples examples;
    for (int i = 0; i < count; ++i) {
        examples.inputs.push_back(random.point(2, 1));
        examples.targets.push_back(function(examples.inputs.back()));
    }
    return examples;
}

/// On fresh points, the squared error as a share of that of answering 0.
double unexplained(const Predictor& predictor, const Function& function)
{
    const Examples fresh = sampled(function, 200, 4);
    Vector answers(fresh.size());
    std::ranges::transform(fresh.inputs, answers.begin(), predictor.predict);
    return squaredDistance(answers, fresh.targets) / dot(fresh.targets, fresh.targets);
}

/// No linear model explains any of it.
double saddle(const Vector& x)
{
    return x[0] * x[1];
}

double bowl(const Vector& x)
{
    return x[0] * x[0] + 0.5 * x[1];
}

Estimate numbered(std::size_t first, std::size_t last, double answer)
{
    return {"rule", answer, Text::verbatim(std::to_string(first) + std::to_string(last))};
}

} // namespace

class LearnersTest : public QObject {
    Q_OBJECT

private slots:
    void ridgeMatchesItsClosedForm()
    {
        // Σxy / (Σx² + penalty) = 28 / 16.
        VERIFY_NEAR(ridgeWeights({{{1}, {2}, {3}}, {2, 4, 6}}, 2).at(0), 1.75, 1e-12);
    }

    void eachPopulationFindsTheBottomOfARoughBowl()
    {
        const Vector bottom{0.4, -0.7, 1.3};
        const auto loss = [&](const Vector& x) {
            return squaredDistance(x, bottom) + 0.05 * (1 - std::cos(20 * (x[0] - 0.4)));
        };
        for (const PopulationTrainer trainer : {particleSwarm, geneticAlgorithm, greyWolf}) {
            const WeightSearch search{.loss = loss, .weights = 3, .generations = 200};
            QVERIFY(squaredDistance(trainer(search, {}), bottom) < 1e-3);
            QCOMPARE(trainer(search, {.seed = 5}), trainer(search, {.seed = 5}));
            QVERIFY(trainer(search, {.seed = 5}) != trainer(search, {.seed = 6}));
        }
    }

    void backPropagationGivesTheGradient()
    {
        const Perceptron network{2, 3, 0.5};
        const Examples examples = sampled(saddle, 10);
        const Vector weights = Random(1).point(network.weights(), 1);
        const Vector slopes = network.gradient(weights, examples, 0.1);
        for (std::size_t j = 0; j < weights.size(); ++j) {
            const auto lossAt = [&](double step) {
                Vector moved = weights;
                moved[j] += step;
                return network.loss(moved, examples, 0.1);
            };
            VERIFY_NEAR(slopes[j], (lossAt(1e-5) - lossAt(-1e-5)) / 2e-5, 1e-6);
        }
    }

    void eachLearnerLearnsACurvedFunction()
    {
        const Training training{.penalty = 1e-3};
        const Examples ofSaddle = sampled(saddle, 150);
        const Examples ofBowl = sampled(bowl, 150);
        QVERIFY(unexplained(trainByGradient({2, 6}, ofSaddle, 1000, training), saddle) < 0.02);
        QVERIFY(unexplained(trainExtreme({2, 8}, ofSaddle, 20, training), saddle) < 0.02);
        QVERIFY(unexplained(trainRadialBasis(ofSaddle, 16, training), saddle) < 0.02);
        QVERIFY(unexplained(trainSupportVectors(ofSaddle, 1, {.penalty = 0.1}), saddle) < 0.02);
        QVERIFY(unexplained(trainForest(ofBowl, 100, 1, training), bowl) < 0.1);
        QVERIFY(unexplained(trainFunctionalLink(ofBowl, 4, training), bowl) < 0.01);
        QVERIFY(unexplained(trainFunctionalLinkBySwarm(ofBowl, 2, 200, training), bowl) < 0.02);
        // A plane leaves 22% of the bowl.
        for (const PopulationTrainer trainer : {particleSwarm, geneticAlgorithm, greyWolf})
            QVERIFY(unexplained(trainByPopulation({2, 3}, ofBowl, trainer, 300, training), bowl) < 0.1);
    }

    void theLossOfANetworkIsThatOfItsOutputs()
    {
        const Perceptron network{2, 3, 0.5};
        const Examples examples = sampled(saddle, 21);
        for (const double reach : {1e-3, 1.0, 1e3}) {
            const Vector weights = Random(1).point(network.weights(), reach);
            double loss = 0.1 * dot(weights, weights);
            for (std::size_t i = 0; i < examples.size(); ++i) {
                const double answer = network.output(weights, examples.inputs[i]);
                loss += std::pow(answer - examples.targets[i], 2) + 0.5 * answer * answer;
            }
            VERIFY_NEAR(network.loss(weights, examples, 0.1), loss, 1e-12);
        }
    }

    void aForestLearnsAndFollowsItsSeed()
    {
        const Examples examples = sampled(bowl, 300);
        const auto answer = [&examples](std::uint64_t seed) {
            return trainForest(examples, 20, 3, {.seed = seed}).predict(examples.inputs.front());
        };
        QVERIFY(unexplained(trainForest(examples, 50, 3, {}), bowl) < 0.2);
        QCOMPARE(answer(1), answer(1));
        QVERIFY(answer(1) != answer(2));
    }

    void fuzzyRulesSayWhatTheyLearned()
    {
        const Predictor rules = trainFuzzyRules(sampled(saddle, 300), 0, numbered, {.penalty = 1e-2});
        QVERIFY(unexplained(rules, saddle) < 0.02);
        // Low and High lie near ∓0.8.
        VERIFY_NEAR(rules.rules.at(0).value, 0.64, 0.25);
        VERIFY_NEAR(rules.rules.at(2).value, -0.64, 0.25);
        QVERIFY(std::abs(rules.rules.at(4).value) < 0.05);
    }

    void tuningMovesTheMembershipsToAStep()
    {
        const auto step = [](const Vector& x) { return std::tanh(12 * (x[0] - 0.4)); };
        const auto errorAfter = [&](int epochs) {
            return unexplained(trainFuzzyRules(sampled(step, 200), epochs, numbered, {.penalty = 1e-2}), step);
        };
        QVERIFY(errorAfter(40) < 0.5 * errorAfter(0));
    }

    void aJudgementBetweenTwoGradesFiresTheRulesOfBoth()
    {
        QCOMPARE(membershipsOfGrade(1), (std::array{0.0, 1.0, 0.0}));
        QCOMPARE(membershipsOfGrade(1.25), (std::array{0.0, 0.75, 0.25}));
        const auto priorAt = [](double grade) { return priorFrom({{"experience", grade}}, 50); };
        VERIFY_NEAR(priorAt(0.5).logMedian, (priorAt(0).logMedian + priorAt(1).logMedian) / 2, 1e-12);
        VERIFY_NEAR(priorAt(0.5).spread, (priorAt(0).spread + priorAt(1).spread) / 2, 1e-12);
        QVERIFY(expertPriorSettings().front().admits(1.25));
    }

    void expertGradesMoveThePrior()
    {
        VERIFY_NEAR(std::exp(priorFrom({}, 50).logMedian), 100, 1e-9);
        VERIFY_NEAR(std::exp(priorFrom({{"guess", 300}}, 50).logMedian), 300, 1e-9);
        QVERIFY(priorFrom({{"size", 2}}, 50).logMedian > priorFrom({}, 50).logMedian);
        QVERIFY(priorFrom({{"experience", 2}}, 50).logMedian < priorFrom({}, 50).logMedian);
        // Early data say nothing of the total, so the guess decides.
        VERIFY_NEAR(fitted("fuzzy-ell", weekly({5, 6, 5, 6, 5, 6}), {.held = {{"guess", 400}}}).total, 400, 0.15);
    }
};

PLATEAU_TEST(LearnersTest)
#include "learners_test.moc"
