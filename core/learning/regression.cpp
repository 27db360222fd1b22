#include "core/learning/regression.h"

#include <Eigen/Cholesky>

#include <numeric>

namespace plateau {

double dot(const Vector& a, const Vector& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

double squaredDistance(const Vector& a, const Vector& b)
{
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0, std::plus(),
                              [](double x, double y) { return (x - y) * (x - y); });
}

Vector ridgeWeights(const Examples& examples, double penalty)
{
    const auto width = static_cast<Eigen::Index>(examples.width());
    Eigen::MatrixXd inputs(std::ssize(examples.inputs), width);
    for (Eigen::Index i = 0; i < inputs.rows(); ++i)
        inputs.row(i) = Eigen::Map<const Eigen::RowVectorXd>(examples.inputs[i].data(), width);
    // The factorisation reads only the lower triangle.
    Eigen::MatrixXd normal = penalty * Eigen::MatrixXd::Identity(width, width);
    normal.triangularView<Eigen::Lower>() += inputs.transpose().lazyProduct(inputs);
    const Eigen::Map<const Eigen::VectorXd> targets(examples.targets.data(), inputs.rows());
    const Eigen::VectorXd moments = inputs.transpose().lazyProduct(targets);
    const Eigen::VectorXd weights = normal.llt().solve(moments);
    return {weights.begin(), weights.end()};
}

double ridgeLoss(const Examples& examples, const Vector& weights, double penalty)
{
    double loss = penalty * dot(weights, weights);
    for (std::size_t i = 0; i < examples.size(); ++i)
        loss += std::pow(dot(weights, examples.inputs[i]) - examples.targets[i], 2);
    return loss;
}

Examples expanded(const Examples& examples, const Expansion& expansion)
{
    Examples result{{}, examples.targets};
    std::ranges::transform(examples.inputs, std::back_inserter(result.inputs), expansion);
    return result;
}

Predictor linearOn(Expansion expansion, Vector weights)
{
    return {[expansion = std::move(expansion), weights = std::move(weights)](const Vector& input) {
        return dot(weights, expansion(input));
    }};
}

Predictor ridgeOn(const Expansion& expansion, const Examples& examples, double penalty)
{
    return linearOn(expansion, ridgeWeights(expanded(examples, expansion), penalty));
}

} // namespace plateau
