#pragma once

#include "core/presentation/charts/chart_spec.h"

namespace plateau {

class Document;

/// A data set's code drops, and where they fall on a chart: one over the times of the series, or over dates.
class PhaseMarks {
public:
    /// None, if the document is null or has no series.
    explicit PhaseMarks(const Document* document = nullptr);

    /// The times are on the clock of the series.
    const std::vector<double>& times() const { return m_times; }
    /// Whether the chart runs over time.
    bool suits(const ChartSpec& spec) const;
    /// Sets its `codeDrops`: one for each of the times if the chart suits, and otherwise none.
    void mark(ChartSpec& spec) const;
    /// The time of the series at a place on the axis of a chart that suits.
    double timeAt(const Axis& axis, double x) const;

    bool operator==(const PhaseMarks&) const = default;

private:
    bool m_hasSeries = false;
    std::optional<Calendar> m_calendar;
    std::vector<double> m_times;
};

} // namespace plateau
