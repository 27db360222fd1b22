#include "core/fitting/search.h"

#include <Eigen/Eigenvalues>

#include <algorithm>
#include <utility>

namespace plateau {
namespace {

using Vector = Eigen::Matrix<double, Jet::variables, 1>;
using Matrix = Eigen::Matrix<double, Jet::variables, Jet::variables>;

/// Done when a step promises less than this. Tight, so that a flat ridge is followed to its edge.
constexpr double smallestGain = 1e-11;
/// Done when the trust region has shrunk below this: rounding hides any further gain.
constexpr double smallestRadius = 1e-9;
constexpr double largestRadius = 8;
constexpr int mostSteps = 400;
/// Done when a whole lap of steps gains less than `stalledGain`: a crawl along the cap on the total.
constexpr int lapSteps = 25;
constexpr double stalledGain = 1e-5;
/// Both gains are for costs up to this. The cost of a longer series is rounded more coarsely, and its ridges are
/// narrower, so they grow with it.
constexpr double usualCost = 1000;
/// A descent is hopeless when it trails its rival by more than this many times the gain still in sight.
constexpr double hopelessLead = 300;

/// The cost near a point, to second order.
struct Quadratic {
    Vector gradient;
    Matrix hessian;

    explicit Quadratic(const Jet& jet) : gradient(jet.gradient.data())
    {
        for (int i = 0; i < hessian.rows(); ++i) {
            for (int j = 0; j < hessian.cols(); ++j)
                hessian(i, j) = jet.secondDerivative(i, j);
        }
    }

    double gain(const Vector& step) const { return -gradient.dot(step) - step.dot(hessian * step) / 2; }

    void hold(int axis)
    {
        gradient[axis] = 0;
        hessian.row(axis).setZero();
        hessian.col(axis).setZero();
        hessian(axis, axis) = 1;
    }

    /// Newton's step, damped to fit the radius. Taking curvatures by their size turns it downhill at a saddle.
    Vector step(double radius) const
    {
        const Eigen::SelfAdjointEigenSolver<Matrix> solver(hessian);
        const Eigen::Array3d slope = solver.eigenvectors().transpose() * gradient;
        const Eigen::Array3d curvature = solver.eigenvalues().cwiseAbs();
        double damping = std::max(1e-14, (slope.abs() / radius - curvature).maxCoeff());
        while ((slope / (curvature + damping)).matrix().norm() > 1.2 * radius)
            damping += 0.2 * (damping + curvature.minCoeff());
        return -solver.eigenvectors() * (slope / (curvature + damping)).matrix();
    }
};

bool leavesTheBounds(const SearchAxis& axis, double x, double direction)
{
    return (x <= axis.lower && direction < 0) || (x >= axis.upper && direction > 0);
}

/// A step that holds still each coordinate that is on a bound and pressing against it.
Vector stepAlongBounds(Quadratic quadratic, std::span<const SearchAxis> axes, const Coordinates& x, double radius)
{
    Vector step = -quadratic.gradient;
    std::array<bool, Jet::variables> held{};
    for (bool first = true;; first = false) {
        bool changed = false;
        for (int i = 0; i < step.size(); ++i) {
            if (!held.at(i) && (i >= std::ssize(axes) || leavesTheBounds(axes[i], x.at(i), step[i]))) {
                quadratic.hold(i);
                held.at(i) = changed = true;
            }
            if (held.at(i))
                step[i] = 0;
        }
        if (!changed && !first)
            return step;
        step = quadratic.step(radius);
    }
}

/// x + step, cut short at the first bound in its way. Clipping each coordinate alone would leave a narrow ridge.
Coordinates advance(std::span<const SearchAxis> axes, Coordinates x, const Vector& step)
{
    double share = 1;
    for (int i = 0; i < std::ssize(axes); ++i) {
        if (step[i] != 0)
            share = std::min(share, ((step[i] < 0 ? axes[i].lower : axes[i].upper) - x.at(i)) / step[i]);
    }
    for (int i = 0; i < std::ssize(axes); ++i) {
        x.at(i) += share * step[i];
        if (x.at(i) < axes[i].lower + smallestRadius)
            x.at(i) = axes[i].lower;
        if (x.at(i) > axes[i].upper - smallestRadius)
            x.at(i) = axes[i].upper;
    }
    return x;
}

/// `agreement` is the gain made over the gain promised.
double nextRadius(double radius, double stepLength, double agreement)
{
    if (agreement < 0.25)
        return stepLength / (agreement == 0 ? 4 : 2);
    return agreement > 0.75 ? std::clamp(2 * stepLength, radius, largestRadius) : radius;
}

bool cannotBeat(const Minimum& rival, const Minimum& own, double gainInSight)
{
    const double lead = own.cost - rival.cost;
    const bool isJoiningIt = (Vector(own.at.data()) - Vector(rival.at.data())).norm() < 0.05;
    return lead > 0 && (isJoiningIt || lead > hopelessLead * gainInSight);
}

} // namespace

std::optional<Minimum> descend(const Objective& objective, std::span<const SearchAxis> axes, const Coordinates& start,
                               const Progress& progress, const std::optional<Minimum>& rival)
{
    Minimum best{start, objective.cost(start)};
    if (!std::isfinite(best.cost))
        return std::nullopt;
    Quadratic quadratic(objective.costWithDerivatives(start));
    double radius = 1;
    double lapStart = best.cost;
    for (int steps = 0; steps < mostSteps && radius > smallestRadius; ++steps) {
        if (progress(static_cast<double>(steps) / mostSteps) == Proceed::Stop)
            return std::nullopt;
        const double size = std::max(std::abs(best.cost) / usualCost, 1.0);
        const bool stalled =
            steps % lapSteps == lapSteps - 1 && std::exchange(lapStart, best.cost) - best.cost < size * stalledGain;
        if (stalled || !quadratic.gradient.allFinite() || !quadratic.hessian.allFinite())
            break;
        if (rival && cannotBeat(*rival, best, quadratic.gain(stepAlongBounds(quadratic, axes, best.at, 1))))
            break;
        const Vector step = stepAlongBounds(quadratic, axes, best.at, radius);
        const Coordinates next = advance(axes, best.at, step);
        const double cost = objective.cost(next);
        const bool gained = std::isfinite(cost) && cost < best.cost;
        const Vector taken = Vector(next.data()) - Vector(best.at.data());
        const double agreement = gained ? (best.cost - cost) / quadratic.gain(taken) : 0;
        if (gained)
            best = {next, cost};
        if (quadratic.gain(step) < size * smallestGain)
            break;
        if (gained)
            quadratic = Quadratic(objective.costWithDerivatives(next));
        radius = nextRadius(radius, taken.norm(), agreement);
    }
    return best;
}

} // namespace plateau
