#pragma once

#include <memory>
#include <optional>
#include <span>

namespace plateau {

/// What every kind of model yields. Charts, measures and plans are written against this alone.
/// Immutable, so any thread may read it. Times are at least 0, in the unit of the data.
class Curve {
public:
    virtual ~Curve() = default;

    /// m(t): the failures expected by time t.
    virtual double meanValue(double t) const = 0;
    /// λ(t) = m'(t).
    virtual double intensity(double t) const = 0;
    /// The faults there are in all; absent if the model has no total or the data do not bound it.
    virtual std::optional<double> total() const = 0;

    /// Where the curve begins to say anything: later than 0 if it was fitted to a window of the data.
    virtual double start() const { return 0; }

    /// W(t): the testing effort spent, for a model that has it.
    virtual std::optional<double> effortBy(double /*t*/) const { return std::nullopt; }
    /// The failures expected to be fixed, for a model in which fixing lags finding.
    virtual std::optional<double> fixedBy(double /*t*/) const { return std::nullopt; }

    /// A forecast that knows its own uncertainty gives the curves that may come true, as PredictiveDistribution
    /// describes them.
    virtual std::span<const std::shared_ptr<const Curve>> outcomes() const { return {}; }

    /// m(to) - m(from). Override this and the next where the difference would lose its digits.
    virtual double failuresBetween(double from, double to) const { return meanValue(to) - meanValue(from); }

    /// total - m(t).
    virtual std::optional<double> remainingFaults(double t) const
    {
        const std::optional<double> all = total();
        return all ? std::optional(*all - meanValue(t)) : std::nullopt;
    }
};

} // namespace plateau
