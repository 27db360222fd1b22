#include "core/planning/readiness/closing_hazard.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace plateau {
namespace {

using ByBand = ClosingHazard::ByBand;

/// The edges of the age bands, in days.
constexpr std::array<double, ClosingHazard::bands + 1> bandEdges{0, 1, 3, 7, 14, 30, 60, 120, 240, 480, 960, 1920, 1e9};
constexpr Day daysLearnedFrom = 365;
constexpr Day daysLearnedFromForPlanned = 56;

// How many closings it takes for an estimate to lie half way from what it borrows from.
constexpr double closingsPerProductBand = 2;
constexpr double closingsPerGroup = 4;
constexpr double closingsPerGroupBand = 8;
constexpr double closingsPerSeverity = 10;

// The standard deviation of the logarithm of the future hazard, for bugs of a week and of a year.
constexpr double strayOfYoungBugs = 0.35;
constexpr double strayOfOldBugs = 0.6;
constexpr double strayOfPlannedBugs = 1;

double middleOfBand(std::size_t band)
{
    return std::min((bandEdges.at(band) + bandEdges.at(band + 1)) / 2, 3000.0);
}

std::size_t bandOfAge(double age)
{
    std::size_t band = 0;
    while (age >= bandEdges[band + 1])
        ++band;
    return band;
}

/// The closings of a recent stretch, and the days for which bugs were open in it.
struct ClosingTally {
    ByBand closings{};
    ByBand exposure{};

    void add(const TrackedBug& tracked, Day asOf, Day days = daysLearnedFrom)
    {
        const Bug& bug = tracked.bug;
        const Day from = asOf - days + 1;
        if (!bug.hasHistory || bug.resolved < from)
            return;
        const double firstAge = std::max(from - bug.created, 0);
        const double lastAge = bug.isOpen() ? asOf + 1 - bug.created : bug.resolved - bug.created + 0.5;
        for (std::size_t band = bandOfAge(firstAge); bandEdges[band] < lastAge; ++band)
            exposure[band] +=
                tracked.pace * (std::min(lastAge, bandEdges[band + 1]) - std::max(firstAge, bandEdges[band]));
        if (!bug.isOpen())
            ++closings[bandOfAge(lastAge)];
    }

    double allClosings() const { return std::reduce(closings.begin(), closings.end()); }

    /// The closings seen over those that these rates expect, drawn towards 1.
    double ratioTo(const ByBand& rates, double borrowed) const
    {
        return (allClosings() + borrowed) / std::inner_product(rates.begin(), rates.end(), exposure.begin(), borrowed);
    }

    /// The mean of a gamma posterior for each band, after scaling the prior to the level of all bands.
    ByBand ratesFrom(ByBand rates, double borrowedInAll, double borrowedPerBand) const
    {
        const double level = ratioTo(rates, borrowedInAll);
        for (std::size_t band = 0; band < rates.size(); ++band)
            rates[band] =
                (closings[band] + borrowedPerBand) / (exposure[band] + borrowedPerBand / (level * rates[band]));
        return rates;
    }
};

ClosingTally closingTallyOf(std::span<const TrackedBug> bugs, Day asOf, Day days = daysLearnedFrom)
{
    ClosingTally tally;
    for (const TrackedBug& bug : bugs)
        tally.add(bug, asOf, days);
    return tally;
}

} // namespace

ClosingHazard::ClosingHazard(const ByBand& rates, double closings) : m_rates(rates), m_closings(closings)
{
    std::partial_sum(rates.rbegin(), rates.rend(), m_highestFrom.rbegin(),
                     [](double a, double b) { return std::max(a, b); });
}

ClosingHazard ClosingHazard::ofProduct(std::span<TrackedBug> bugs, Day asOf)
{
    // Before any data, the hazard falls as one over the age.
    ByBand prior{};
    for (std::size_t band = 0; band < bands; ++band)
        prior.at(band) = 0.25 / (middleOfBand(band) + 2);
    const ClosingTally tally = closingTallyOf(bugs, asOf);
    const ByBand rates = tally.ratesFrom(prior, closingsPerProductBand, closingsPerProductBand);

    std::map<int, ClosingTally> bySeverity;
    for (const TrackedBug& bug : bugs)
        bySeverity[bug.severity].add(bug, asOf);
    std::map<int, double> paces;
    for (const auto& entry : bySeverity)
        paces[entry.first] = entry.second.ratioTo(rates, closingsPerSeverity);
    for (TrackedBug& bug : bugs)
        bug.pace = paces[bug.severity];
    return {rates, tally.allClosings()};
}

ClosingHazard ClosingHazard::narrowedTo(std::span<const TrackedBug> bugs, Day asOf) const
{
    const ClosingTally tally = closingTallyOf(bugs, asOf);
    return {tally.ratesFrom(m_rates, closingsPerGroup, closingsPerGroupBand), tally.allClosings()};
}

ClosingHazard ClosingHazard::ofPlanned(std::span<const TrackedBug> planned, std::span<const TrackedBug> ofRelease,
                                       Day asOf) const
{
    const ClosingTally tally = closingTallyOf(ofRelease, asOf, daysLearnedFromForPlanned);
    ClosingHazard hazard(tally.ratesFrom(narrowedTo(planned, asOf).m_rates, closingsPerGroup, closingsPerGroupBand),
                         tally.allClosings());
    hazard.m_isOfPlanned = true;
    return hazard;
}

ClosingHazard ClosingHazard::level(double closings, double daysOpen)
{
    ByBand rates{};
    rates.fill((closings + 0.5) / (daysOpen + 1));
    return {rates, closings};
}

double ClosingHazard::rateAt(double age) const
{
    return m_rates[bandOfAge(age)];
}

ClosingHazard ClosingHazard::strayed(double deviate, double factor) const
{
    static const ByBand strays = [] {
        ByBand byBand{};
        for (std::size_t band = 0; band < bands; ++band) {
            const double oldness = std::log(middleOfBand(band) / 7) / std::log(365.0 / 7);
            byBand.at(band) = std::lerp(strayOfYoungBugs, strayOfOldBugs, std::clamp(oldness, 0.0, 1.0));
        }
        return byBand;
    }();
    const double varianceOfEstimate = 1 / (m_closings + closingsPerGroup);
    ByBand rates = m_rates;
    for (std::size_t band = 0; band < bands; ++band) {
        const double stray =
            m_isOfPlanned ? strayOfPlannedBugs : std::sqrt(strays[band] * strays[band] + varianceOfEstimate);
        rates[band] *= factor * std::exp(deviate * stray);
    }
    return {rates, m_closings};
}

double ClosingHazard::daysToReach(double amount, double age, double limit) const
{
    double days = 0;
    for (std::size_t band = bandOfAge(age); band < bands && days <= limit; ++band) {
        const double length = bandEdges[band + 1] - (age + days);
        if (amount < m_rates[band] * length)
            return days + amount / m_rates[band];
        amount -= m_rates[band] * length;
        days += length;
    }
    return days;
}

double ClosingHazard::highestFrom(double age) const
{
    return m_highestFrom[bandOfAge(age)];
}

} // namespace plateau
