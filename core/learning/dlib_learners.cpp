#include "core/learning/dlib_learners.h"

#include <dlib/random_forest.h>
#include <dlib/svm/kernel.h>
#include <dlib/svm/kkmeans.h>
#include <dlib/svm/svr_trainer.h>

namespace plateau {
namespace {

using Column = dlib::matrix<double, 0, 1>;

Column columnOf(const Vector& input)
{
    return dlib::mat(input);
}

std::vector<Column> columnsOf(const Examples& examples)
{
    std::vector<Column> columns(examples.size());
    std::ranges::transform(examples.inputs, columns.begin(), columnOf);
    return columns;
}

template <typename Function>
Predictor predictorOf(Function function)
{
    return {[function = std::move(function)](const Vector& input) { return function(columnOf(input)); }};
}

} // namespace

Predictor trainRadialBasis(const Examples& examples, std::size_t units, const Training& training)
{
    const std::vector<Column> columns = columnsOf(examples);
    std::vector<Column> found;
    units = std::min(units, columns.size());
    for (std::size_t i = 0; i < units; ++i)
        found.push_back(columns[i * columns.size() / units]);
    dlib::find_clusters_using_kmeans(columns, found);

    std::vector<Vector> centres;
    double widest = 0.1;
    for (const Column& centre : found) {
        centres.emplace_back(centre.begin(), centre.end());
        for (const Vector& other : centres)
            widest = std::max(widest, squaredDistance(centres.back(), other));
    }
    // Wide enough for neighbours to overlap well, and narrower the more of them there are.
    const auto layer = [centres, sharpness = std::sqrt(units) / widest](const Vector& input) {
        Vector values{1};
        for (const Vector& centre : centres)
            values.push_back(std::exp(-sharpness * squaredDistance(input, centre)));
        return values;
    };
    return ridgeOn(layer, examples, training.penalty);
}

Predictor trainSupportVectors(const Examples& examples, double gamma, const Training& training)
{
    using Kernel = dlib::radial_basis_kernel<Column>;
    dlib::svr_trainer<Kernel> trainer;
    trainer.set_kernel(Kernel(gamma));
    trainer.set_c(1 / training.penalty);
    trainer.set_epsilon_insensitivity(0.02);
    trainer.set_cache_size(1);
    return predictorOf(trainer.train(columnsOf(examples), examples.targets));
}

Predictor trainForest(const Examples& examples, std::size_t trees, std::size_t leafSize, const Training& training)
{
    dlib::random_forest_regression_trainer<dlib::dense_feature_extractor> trainer;
    trainer.set_seed(std::to_string(training.seed));
    trainer.set_num_trees(trees);
    trainer.set_min_samples_per_leaf(leafSize);
    trainer.set_feature_subsampling_fraction(0.6);
    return predictorOf(trainer.train(columnsOf(examples), examples.targets));
}

} // namespace plateau
