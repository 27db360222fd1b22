#pragma once

#include "core/models/jet.h"

#include <algorithm>

namespace plateau {

/// A short run of Jets, with each of their ten numbers in a column of its own. A loop can fill this with several
/// Jets at once, which it cannot do to an array of them.
class JetColumns {
public:
    static constexpr std::size_t rows = 128;

    void set(std::size_t row, const Jet& jet)
    {
        m_values[row] = jet.value;
        for (std::size_t i = 0; i < jet.gradient.size(); ++i)
            m_gradients[i][row] = jet.gradient[i];
        for (std::size_t k = 0; k < jet.hessian.size(); ++k)
            m_hessians[k][row] = jet.hessian[k];
    }

    Jet at(std::size_t row) const
    {
        Jet jet(m_values[row]);
        for (std::size_t i = 0; i < jet.gradient.size(); ++i)
            jet.gradient[i] = m_gradients[i][row];
        for (std::size_t k = 0; k < jet.hessian.size(); ++k)
            jet.hessian[k] = m_hessians[k][row];
        return jet;
    }

private:
    using Column = std::array<double, rows>;

    Column m_values;
    std::array<Column, Jet::variables> m_gradients;
    std::array<Column, Jet::rowOf.size()> m_hessians;
};

/// out[i] = formula(i), in loops that vectorise within a PLATEAU_VECTORISED function.
template <typename Formula>
void tabulate(double* __restrict out, std::size_t count, Formula formula)
{
    for (std::size_t i = 0; i < count; ++i)
        out[i] = formula(i);
}

template <typename Formula>
void tabulate(Jet* __restrict out, std::size_t count, Formula formula)
{
    JetColumns columns;
    for (std::size_t first = 0; first < count; first += JetColumns::rows) {
        const std::size_t rows = std::min(JetColumns::rows, count - first);
        for (std::size_t row = 0; row < rows; ++row)
            columns.set(row, formula(first + row));
        for (std::size_t row = 0; row < rows; ++row)
            out[first + row] = columns.at(row);
    }
}

} // namespace plateau
