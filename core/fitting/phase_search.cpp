#include "core/fitting/phase_search.h"

#include "core/data/series/series_reading.h"
#include "core/fitting/dispersion.h"
#include "core/fitting/phase_curve.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace plateau {
namespace {

constexpr std::size_t mostPhases = 12;
/// If there are more rows than this, an even pick is tried as boundaries, and each then moves to the best row near it.
constexpr std::size_t mostCandidateRows = 128;
/// The dispersion is taken from no fit that leaves it fewer degrees of freedom.
constexpr int leastFreedomOfDispersion = 3;
constexpr double impossiblePhase = -std::numeric_limits<double>::infinity();

/// The moments of the density in proportion to e^(-x s) on (0, 1).
struct DecayMoments {
    double mean = 0;
    double variance = 0;

    explicit DecayMoments(double x)
    {
        if (x < 0.01) {
            mean = 0.5 - x / 12;
            variance = 1.0 / 12;
            return;
        }
        const double odds = 1 / std::expm1(x);
        mean = 1 / x - odds;
        variance = 1 / (x * x) - odds * (1 + odds);
    }
};

/// The integral of e^(-x s) over (0, 1).
double decayArea(double x)
{
    return x > 0 ? -std::expm1(-x) / x : 1;
}

/// The most likely b times the length of a phase. As shares of that length, its failures fell in periods of this width,
/// whose middles lie at `centre` on average. Solves the likelihood equation from below, where Newton's method is safe.
double mostLikelyDecay(double centre, double width)
{
    const double most = std::min(30 / width, 1e6);
    double x = 0;
    for (int round = 0; round < 50 && x < most; ++round) {
        const DecayMoments whole(x);
        const DecayMoments period(x * width);
        const double step =
            (whole.mean + width * (0.5 - period.mean) - centre) / (whole.variance - width * width * period.variance);
        if (!(step > 1e-4 * x))
            break;
        x = std::min(x + step, most);
    }
    return x;
}

/// Fits a phase to any run of rows in constant time, from running sums. That is exact for failure times and for equal
/// periods; unequal ones are taken to have their mean width.
class PhaseScorer {
public:
    struct Scored {
        Phase phase;
        /// The log-likelihood without the terms that are the same for any boundaries.
        double logLikelihood = impossiblePhase;
    };

    explicit PhaseScorer(const Series& series) : m_series(series), m_sums(1)
    {
        m_sums.reserve(rows() + 1);
        for (std::size_t i = 0; i < rows(); ++i) {
            const double count = isCounts() ? series.counts[i] : 1;
            const double width = isCounts() ? series.times[i] - series.periodStart(i) : 0;
            const Sums before = m_sums.back();
            m_sums.push_back({before.failures + count, before.middles + count * (series.times[i] - width / 2),
                              before.widths + count * width});
        }
    }

    std::size_t rows() const { return m_series.times.size(); }
    std::size_t fewestRows() const { return isCounts() ? 3 : 5; }

    /// Where a phase begins that has this row as its first. Among failure times, one of its own gaps before that.
    double startOf(std::size_t row) const
    {
        const std::vector<double>& times = m_series.times;
        if (row == rows())
            return m_series.end;
        if (row == 0 || isCounts())
            return m_series.periodStart(row);
        const double halfGap = (times[row] - times[row - 1]) / 2;
        const double ownGap = (times[std::min(row + fewestRows(), rows() - 1)] - times[row]) / fewestRows();
        return times[row] - (ownGap > 0 ? std::min(ownGap, halfGap) : halfGap);
    }

    /// The first row from this one on that does not share its time with the one before.
    std::size_t untied(std::size_t row) const
    {
        const std::vector<double>& times = m_series.times;
        return row == 0 ? 0 : std::upper_bound(times.begin() + row, times.end(), times[row - 1]) - times.begin();
    }

    /// Scores the rows from `first` up to `last`. The last phase must have enough failures to forecast from.
    Scored score(std::size_t first, std::size_t last) const
    {
        const double n = m_sums[last].failures - m_sums[first].failures;
        Phase phase{startOf(first), startOf(last)};
        const double length = phase.to - phase.from;
        if (last < first + fewestRows() || !(length > 0) || (last == rows() && n < fewestFailures))
            return {phase};
        if (n == 0)
            return {phase, 0};
        const double centre = std::max((m_sums[last].middles - m_sums[first].middles) / n - phase.from, 0.0) / length;
        const double width = std::min((m_sums[last].widths - m_sums[first].widths) / n / length, 2 * centre);
        const double x = centre < 0.5 ? mostLikelyDecay(centre, width) : 0;
        phase.b = x / length;
        phase.rate = n / length / decayArea(x);
        return {phase, n * (std::log(phase.rate * decayArea(x * width)) - 1 - x * (centre - width / 2))};
    }

private:
    /// Running sums over the failures before a row: their number, and the middles and the widths of their periods.
    struct Sums {
        double failures = 0;
        double middles = 0;
        double widths = 0;
    };

    bool isCounts() const { return m_series.kind == SeriesKind::Counts; }

    const Series& m_series;
    std::vector<Sums> m_sums;
};

/// The first row of each phase, and then the number of rows.
using PhaseRows = std::vector<std::size_t>;

PhaseRows candidateRows(const PhaseScorer& scorer, std::size_t stride)
{
    PhaseRows rows{0};
    for (std::size_t row = stride; rows.back() < scorer.rows(); row += stride) {
        if (const std::size_t next = scorer.untied(std::min(row, scorer.rows())); next > rows.back())
            rows.push_back(next);
    }
    return rows;
}

/// The best division at these rows into one phase, two, and so on, for as long as there is one.
std::vector<PhaseRows> bestDivisions(const PhaseScorer& scorer, const PhaseRows& rows, std::size_t most)
{
    struct Best {
        double logLikelihood = impossiblePhase;
        std::size_t lastStart = 0;
    };
    // The best split for each candidate, and each number of phases that end there.
    std::vector<std::array<Best, mostPhases + 1>> best(rows.size());
    best[0][0].logLikelihood = 0;
    for (std::size_t to = 1; to < rows.size(); ++to) {
        for (std::size_t from = 0; from < to; ++from) {
            const double own = scorer.score(rows[from], rows[to]).logLikelihood;
            for (std::size_t k = 1; k <= most; ++k) {
                if (const double sum = best[from][k - 1].logLikelihood + own; sum > best[to][k].logLikelihood)
                    best[to][k] = {sum, from};
            }
        }
    }
    std::vector<PhaseRows> divisions;
    for (std::size_t count = 1; count <= most && best.back()[count].logLikelihood > impossiblePhase; ++count) {
        PhaseRows& division = divisions.emplace_back(count + 1);
        for (std::size_t k = count, at = rows.size() - 1; k > 0; --k) {
            division[k] = rows[at];
            at = best[at][k].lastStart;
        }
    }
    return divisions;
}

/// Moves each boundary to the best row within reach, by ever smaller steps.
void refineBoundaries(const PhaseScorer& scorer, PhaseRows& division, std::size_t stride)
{
    for (std::size_t step = stride; step > 1;) {
        step = (step + 1) / 2;
        for (std::size_t i = 1; i + 1 < division.size(); ++i) {
            const auto around = [&](std::size_t row) {
                return scorer.score(division[i - 1], row).logLikelihood
                       + scorer.score(row, division[i + 1]).logLikelihood;
            };
            const std::size_t row = division[i];
            const std::array choices{row, scorer.untied(row - std::min(step, row)),
                                     scorer.untied(std::min(row + step, scorer.rows()))};
            division[i] = std::ranges::max(choices, {}, around);
        }
    }
}

int parametersOf(const PhaseRows& division)
{
    return 3 * (static_cast<int>(division.size()) - 1) - 1;
}

std::optional<double> dispersionUnder(const PhaseScorer& scorer, const PhaseRows& division, const Series& series)
{
    std::vector<Phase> phases;
    for (std::size_t i = 1; i < division.size(); ++i)
        phases.push_back(scorer.score(division[i - 1], division[i]).phase);
    return dispersionOf(*phaseCurve(std::move(phases)), series, parametersOf(division), leastFreedomOfDispersion);
}

} // namespace

std::vector<double> findCodeDrops(const Series& series)
{
    const PhaseScorer scorer(series);
    const std::size_t stride = (scorer.rows() + mostCandidateRows - 1) / mostCandidateRows;
    const std::size_t most = std::min(scorer.rows() / (scorer.fewestRows() + 1), mostPhases);
    std::vector<PhaseRows> divisions = bestDivisions(scorer, candidateRows(scorer, stride), most);
    for (PhaseRows& division : divisions)
        refineBoundaries(scorer, division, stride);

    std::optional<double> dispersion;
    while (divisions.size() > 1 && !dispersion) {
        dispersion = dispersionUnder(scorer, divisions.back(), series);
        if (!dispersion)
            divisions.pop_back();
    }
    if (!dispersion)
        return {};
    const auto criterion = [&, logFailures = std::log(series.failures())](const PhaseRows& division) {
        double logLikelihood = 0;
        for (std::size_t i = 1; i < division.size(); ++i)
            logLikelihood += scorer.score(division[i - 1], division[i]).logLikelihood;
        return -2 * logLikelihood / std::max(*dispersion, 1.0) + parametersOf(division) * logFailures;
    };
    const PhaseRows& chosen = *std::ranges::min_element(divisions, {}, criterion);
    std::vector<double> drops;
    for (std::size_t i = 1; i + 1 < chosen.size(); ++i)
        drops.push_back(scorer.startOf(chosen[i]));
    return drops;
}

} // namespace plateau
