#pragma once

#include "core/data/tracker/bugs.h"

#include <span>

namespace plateau {

/// A bug as the forecast sees it.
struct TrackedBug {
    Bug bug;
    /// The rank of the bug's severity, from the worst on. The last rank is for a bug without one.
    int severity = 0;
    /// Multiplies its hazard of closing: severe bugs are taken up sooner.
    double pace = 1;
    /// Bit i is set if criterion i counts it, or would count a new bug like it.
    std::uint32_t criteria = 0;
    /// The bug's key, if it is open.
    std::string key = {};
};

/// The rate at which open bugs close, per day, by their age. It is constant within each band of age.
class ClosingHazard {
public:
    /// The hazard of a whole product, from the last year. It also sets each bug's pace.
    static ClosingHazard ofProduct(std::span<TrackedBug> bugs, Day asOf);

    /// The hazard of some of the bugs. The fewer of them closed, the nearer it stays to this one.
    ClosingHazard narrowedTo(std::span<const TrackedBug> bugs, Day asOf) const;
    /// The hazard of the bugs that are planned for one release. It is drawn from this one to that of all planned bugs,
    /// and on to how the release's own have closed in the last eight weeks. Their future is far less certain.
    ClosingHazard ofPlanned(std::span<const TrackedBug> planned, std::span<const TrackedBug> ofRelease, Day asOf) const;
    /// The same rate at every age, for data that do not tell single bugs apart.
    static ClosingHazard level(double closings, double daysOpen);

    /// One possible future, `deviate` standard deviations from the past. Old bugs stray more: they go in clear-outs.
    ClosingHazard strayed(double deviate, double factor) const;

    /// The days from `age` until the hazard has added up to `amount`; above `limit` if that takes longer.
    double daysToReach(double amount, double age, double limit) const;
    /// The highest rate at this age or any later one.
    double highestFrom(double age) const;

    /// The rate at this age.
    double rateAt(double age) const;

    static constexpr std::size_t bands = 12;
    using ByBand = std::array<double, bands>;

private:
    ClosingHazard(const ByBand& rates, double closings);

    ByBand m_rates;
    ByBand m_highestFrom{};
    /// The number of closings that it rests on.
    double m_closings;
    bool m_isOfPlanned = false;
};

} // namespace plateau
