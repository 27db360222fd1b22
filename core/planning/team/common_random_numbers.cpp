#include "core/planning/team/common_random_numbers.h"

#include "core/models/functions.h"

#include <boost/math/tools/roots.hpp>
#include <boost/random/exponential_distribution.hpp>
#include <boost/random/gamma_distribution.hpp>
#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <numeric>

namespace plateau {
namespace {

// Boost's distributions give the same numbers on every platform, which the standard library's do not.
double exponential(std::mt19937_64& engine)
{
    return boost::random::exponential_distribution<double>()(engine);
}

/// Solves Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + variation².
double weibullShape(double variation)
{
    const auto excess = [variation](double k) {
        return logGamma(1 + 2 / k) - 2 * logGamma(1 + 1 / k) - log1p(variation * variation);
    };
    return boost::math::tools::bisect(excess, 0.1, 100.0, boost::math::tools::eps_tolerance<double>(40)).first;
}

/// The finaliser of SplitMix64.
std::uint64_t scrambled(std::uint64_t x)
{
    x = (x ^ x >> 30U) * 0xbf58476d1ce4e5b9U;
    x = (x ^ x >> 27U) * 0x94d049bb133111ebU;
    return x ^ x >> 31U;
}

} // namespace

FixTimes::FixTimes(const FixTime& shape) : m_shape(shape)
{
    const double square = shape.variation * shape.variation;
    if (shape.kind == FixTimeKind::LogNormal) {
        m_form = std::sqrt(log1p(square));
        m_scale = 1 / std::sqrt(1 + square);
    } else if (shape.kind == FixTimeKind::Weibull) {
        m_form = weibullShape(shape.variation);
        m_scale = exp(-logGamma(1 + 1 / m_form));
    } else if (shape.kind == FixTimeKind::Gamma) {
        m_form = 1 / square;
        m_scale = square;
    } else if (shape.kind == FixTimeKind::Resampled) {
        m_scale = shape.samples.size() / std::reduce(shape.samples.begin(), shape.samples.end());
    }
}

double FixTimes::draw(std::mt19937_64& engine) const
{
    switch (m_shape.kind) {
    case FixTimeKind::Exponential:
        return exponential(engine);
    case FixTimeKind::LogNormal:
        return m_scale * exp(m_form * boost::random::normal_distribution<double>()(engine));
    case FixTimeKind::Weibull:
        return m_scale * std::pow(exponential(engine), 1 / m_form);
    case FixTimeKind::Gamma:
        return m_scale * boost::random::gamma_distribution<double>(m_form)(engine);
    case FixTimeKind::Resampled:
        return m_scale * m_shape.samples[engine() % m_shape.samples.size()];
    case FixTimeKind::Constant:
        break;
    }
    return 1;
}

void CommonRandomNumbers::startRun(std::uint64_t seed, Stream stream, int run)
{
    m_engine.seed(
        scrambled(scrambled(seed) + 2 * static_cast<std::uint64_t>(run) + static_cast<std::uint64_t>(stream)));
    m_fixes.clear();
    m_finds.clear();
    // With n hidden, the next is found after an exponential time of rate n.
    double time = 0;
    for (int hidden = m_faults > 0 ? boost::random::poisson_distribution<int>(m_faults)(m_engine) : 0; hidden > 0;
         --hidden) {
        time += exponential(m_engine) / hidden;
        m_finds.push_back(time);
    }
}

void CommonRandomNumbers::drawFix()
{
    m_fixes.push_back({m_fixTimes.draw(m_engine), 0x1p-53 * (m_engine() >> 11U), exponential(m_engine)});
}

} // namespace plateau
