#include "core/learning/fuzzy.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

constexpr std::size_t grades = 3;

/// The partitions of the first input and the last.
using Premises = std::array<FuzzyPartition, 2>;

/// Centred on the input's 10th, 50th and 90th percentiles, kept apart.
FuzzyPartition partitionOf(const Examples& examples, std::size_t input)
{
    Vector values(examples.size());
    std::ranges::transform(examples.inputs, values.begin(), [input](const Vector& row) { return row[input]; });
    std::ranges::sort(values);
    const double middle = values[values.size() / 2];
    return FuzzyPartition::around(std::min(values[values.size() / 10], middle - 0.1), middle,
                                  std::max(values[values.size() * 9 / 10], middle + 0.1));
}

/// Expands the inputs into each rule's strength times 1 and times each input.
Expansion rulesOf(const Premises& premises)
{
    return [premises](const Vector& input) {
        Vector features;
        features.reserve(grades * grades * (input.size() + 1));
        const std::array<double, grades> ofLast = premises[1].memberships(input.back());
        for (const double first : premises[0].memberships(input.front())) {
            for (const double last : ofLast) {
                features.push_back(first * last);
                for (const double value : input)
                    features.push_back(first * last * value);
            }
        }
        return features;
    };
}

using RuleAnswers = std::array<double, grades * grades>;
using Memberships = std::vector<std::array<double, grades>>;

/// What each rule would answer to an input, were it the only one.
RuleAnswers answersOfRules(const Vector& input, const Vector& consequents)
{
    RuleAnswers answers{};
    auto weights = consequents.begin();
    for (double& answer : answers) {
        answer = std::inner_product(input.begin(), input.end(), weights + 1, *weights);
        weights += std::ssize(input) + 1;
    }
    return answers;
}

Memberships membershipsOf(const Examples& examples, const Premises& premises, std::size_t premise)
{
    Memberships all;
    all.reserve(examples.size());
    for (const Vector& input : examples.inputs)
        all.push_back(premises.at(premise).memberships(premise == 0 ? input.front() : input.back()));
    return all;
}

double squaredErrorOfRules(const std::vector<RuleAnswers>& answers, const std::array<Memberships, 2>& memberships,
                           const Vector& targets)
{
    double sum = 0;
    for (std::size_t i = 0; i < targets.size(); ++i) {
        double miss = -targets[i];
        for (std::size_t rule = 0; rule < grades * grades; ++rule)
            miss += memberships[0][i][rule / grades] * memberships[1][i][rule % grades] * answers[i][rule];
        sum += miss * miss;
    }
    return sum;
}

/// A step of this length down the gradient of the error, with the consequents held.
Premises improved(Premises premises, const Examples& examples, const Vector& consequents, double length)
{
    constexpr double nudge = 1e-6;
    std::vector<RuleAnswers> answers;
    answers.reserve(examples.size());
    for (const Vector& input : examples.inputs)
        answers.push_back(answersOfRules(input, consequents));
    const std::array before{membershipsOf(examples, premises, 0), membershipsOf(examples, premises, 1)};
    const double now = squaredErrorOfRules(answers, before, examples.targets);
    std::vector<double*> knobs;
    Vector slopes;
    for (std::size_t premise = 0; premise < premises.size(); ++premise) {
        FuzzyPartition& partition = premises.at(premise);
        std::array nudged = before;
        for (std::size_t grade = 0; grade < grades; ++grade) {
            for (double* knob : {&partition.centres.at(grade), &partition.logWidths.at(grade)}) {
                *knob += nudge;
                nudged.at(premise) = membershipsOf(examples, premises, premise);
                *knob -= nudge;
                knobs.push_back(knob);
                slopes.push_back((squaredErrorOfRules(answers, nudged, examples.targets) - now) / nudge);
            }
        }
    }
    const double steepness = std::sqrt(dot(slopes, slopes)) + 1e-12;
    for (std::size_t i = 0; i < knobs.size(); ++i)
        *knobs[i] -= length * slopes[i] / steepness;
    return premises;
}

std::vector<Estimate> inWords(const Premises& premises, const Vector& consequents, const RuleWording& wording)
{
    const std::size_t stride = consequents.size() / (grades * grades);
    std::vector<Estimate> rules;
    for (std::size_t rule = 0; rule < grades * grades; ++rule) {
        const std::size_t first = rule / grades;
        const std::size_t last = rule % grades;
        rules.push_back(wording(first, last,
                                consequents[rule * stride]
                                    + consequents[rule * stride + 1] * premises[0].centres.at(first)
                                    + consequents[rule * stride + stride - 1] * premises[1].centres.at(last)));
    }
    return rules;
}

} // namespace

FuzzyPartition FuzzyPartition::around(double low, double medium, double high)
{
    return {{low, medium, high},
            {std::log((medium - low) / 2), std::log((high - low) / 4), std::log((high - medium) / 2)}};
}

std::array<double, 3> FuzzyPartition::memberships(double value) const
{
    std::array<double, grades> shares{};
    // The outer sets are shoulders: whatever lies beyond Low is Low.
    const double inside = std::max(std::min(value, centres[2]), centres[0]);
    for (std::size_t grade = 0; grade < grades; ++grade)
        shares.at(grade) =
            std::exp(-std::pow((inside - centres.at(grade)) / std::exp(logWidths.at(grade)), 2) / 2) + 1e-12;
    const double sum = shares[0] + shares[1] + shares[2];
    for (double& share : shares)
        share /= sum;
    return shares;
}

Predictor trainFuzzyRules(Examples examples, int epochs, const RuleWording& wording, const Training& training)
{
    // The penalty pulls each rule towards the mean, which is all that a rule with few examples can go by.
    const double mean = std::accumulate(examples.targets.begin(), examples.targets.end(), 0.0) / examples.size();
    for (double& target : examples.targets)
        target -= mean;
    Premises premises{partitionOf(examples, 0), partitionOf(examples, examples.width() - 1)};
    const auto solved = [&] { return ridgeWeights(expanded(examples, rulesOf(premises)), training.penalty); };
    for (int epoch = 0; epoch < epochs && training.progress(1.0 * epoch / epochs) == Proceed::Continue; ++epoch)
        premises = improved(premises, examples, solved(), 0.05 * (epochs - epoch) / epochs);
    Vector consequents = solved();
    for (std::size_t constant = 0; constant < consequents.size(); constant += examples.width() + 1)
        consequents[constant] += mean;
    Predictor predictor = linearOn(rulesOf(premises), consequents);
    predictor.rules = inWords(premises, consequents, wording);
    return predictor;
}

} // namespace plateau
