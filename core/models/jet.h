#pragma once

#include <array>
#include <cmath>
#include <cstddef>

namespace plateau {

/// A value with its exact first and second derivatives by up to three variables. A formula written
/// for any `Real` thus gives the search its gradient and Hessian. (Eigen's AutoDiffScalar stops at first
/// derivatives and lacks expm1 and log1p; Boost's autodiff carries every mixed derivative up to sixth order.)
struct Jet {
    static constexpr std::size_t variables = 3;

    double value = 0;
    std::array<double, variables> gradient{};
    /// The lower triangle, row by row.
    std::array<double, variables*(variables + 1) / 2> hessian{};
    /// The row and the column of each entry. A loop over the triangle itself would keep the loops around it from
    /// vectorising.
    static constexpr std::array<std::size_t, 6> rowOf{0, 1, 1, 2, 2, 2};
    static constexpr std::array<std::size_t, 6> columnOf{0, 0, 1, 0, 1, 2};

    Jet() = default;
    explicit Jet(double constant) : value(constant) {}

    static Jet variable(double value, std::size_t index)
    {
        Jet jet(value);
        jet.gradient.at(index) = 1;
        return jet;
    }

    double secondDerivative(std::size_t i, std::size_t j) const
    {
        return hessian.at(i >= j ? i * (i + 1) / 2 + j : j * (j + 1) / 2 + i);
    }

    Jet& operator+=(const Jet& other)
    {
        value += other.value;
        for (std::size_t i = 0; i < gradient.size(); ++i)
            gradient[i] += other.gradient[i];
        for (std::size_t k = 0; k < hessian.size(); ++k)
            hessian[k] += other.hessian[k];
        return *this;
    }
};

inline double valueOf(double x)
{
    return x;
}

inline double valueOf(const Jet& x)
{
    return x.value;
}

/// f(x), given f and its first two derivatives at x's value.
inline Jet chain(const Jet& x, double f, double slope, double curvature)
{
    Jet y(f);
    for (std::size_t i = 0; i < Jet::variables; ++i)
        y.gradient[i] = slope * x.gradient[i];
    for (std::size_t k = 0; k < y.hessian.size(); ++k)
        y.hessian[k] = slope * x.hessian[k] + curvature * x.gradient[Jet::rowOf[k]] * x.gradient[Jet::columnOf[k]];
    return y;
}

inline Jet operator*(const Jet& a, const Jet& b)
{
    Jet y(a.value * b.value);
    for (std::size_t i = 0; i < Jet::variables; ++i)
        y.gradient[i] = a.value * b.gradient[i] + b.value * a.gradient[i];
    for (std::size_t k = 0; k < y.hessian.size(); ++k) {
        const std::size_t i = Jet::rowOf[k];
        const std::size_t j = Jet::columnOf[k];
        y.hessian[k] = a.value * b.hessian[k] + b.value * a.hessian[k] + a.gradient[i] * b.gradient[j]
                       + a.gradient[j] * b.gradient[i];
    }
    return y;
}

inline Jet operator*(Jet a, double factor)
{
    a.value *= factor;
    for (double& derivative : a.gradient)
        derivative *= factor;
    for (double& derivative : a.hessian)
        derivative *= factor;
    return a;
}

inline Jet operator+(Jet a, double term)
{
    a.value += term;
    return a;
}

// clang-format off
inline Jet operator*(double factor, const Jet& a) { return a * factor; }
inline Jet operator+(Jet a, const Jet& b) { return a += b; }
inline Jet operator+(double term, const Jet& a) { return a + term; }
inline Jet operator-(const Jet& a) { return a * -1.0; }
inline Jet operator-(const Jet& a, const Jet& b) { return a + -b; }
inline Jet operator-(const Jet& a, double term) { return a + -term; }
inline Jet operator-(double term, const Jet& a) { return -a + term; }
// clang-format on

inline Jet operator/(const Jet& a, const Jet& b)
{
    const double inverse = 1 / b.value;
    return a * chain(b, inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
}

} // namespace plateau
