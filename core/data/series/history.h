#pragma once

#include "core/data/series/series.h"

namespace plateau {

/// A running count of failures that can be read at any time, whatever form the data had. It runs straight from point
/// to point; two points at one time make a step.
class History {
public:
    History() = default;
    /// Neither times nor values ever fall, and the first value is 0.
    explicit History(std::vector<Point> points) : m_points(std::move(points)) {}
    /// A period's failures are spread evenly over it.
    explicit History(const Series& series);

    const std::vector<Point>& points() const { return m_points; }
    double total() const { return m_points.empty() ? 0 : m_points.back().value; }
    /// Up to and including time t.
    double by(double t) const;
    double between(double from, double to) const { return by(to) - by(from); }
    /// The first time by which there were this many, which is above 0 and at most the total.
    double timeOf(double failures) const;

    /// Adds failures that are spread over a stretch after all the others.
    void append(double from, double to, double failures);
    /// Returns a copy with the failures between two times multiplied by a factor.
    History weighted(double from, double to, double factor) const;
    /// Returns a copy on a clock that reads (t − origin) · scale.
    History onClock(double origin, double scale) const;

private:
    std::vector<Point> m_points;
};

} // namespace plateau
