#pragma once

#include "core/assessment/readiness.h"
#include "core/presentation/charts/chart_spec.h"

#include <QCoreApplication>

namespace plateau {

/// Describes the charts of a release's bugs. Their horizontal axis counts days from `origin`. Refers to the readiness.
class BacklogCharts {
    Q_DECLARE_TR_FUNCTIONS(BacklogCharts)

public:
    /// The data are a tracker's.
    explicit BacklogCharts(const Readiness& readiness);

    /// Running totals, with their forecasts.
    ChartSpec foundAndClosed() const;
    /// With the forecast's range, and the day on which closing overtook finding. Needs resolved dates.
    ChartSpec open() const;
    /// The marker at the release date. It is absent without a forecast.
    std::optional<ChartMarker> markerOnFound() const;
    std::optional<ChartMarker> markerOnOpen() const;
    /// A bar for each band of `ageBandStarts`.
    ChartSpec ages() const;
    /// The open bugs, or without resolved dates those found, of the largest groups and of the rest.
    ChartSpec stacked(const Split& split) const;
    /// The same count for one group, at even steps over the past that the charts show.
    std::vector<double> sparkline(const BugGroup& group) const;
    /// Needs the backtest.
    ChartSpec backtest() const;

    /// The days ahead that the charts show.
    int daysShown() const { return m_daysShown; }
    /// The days after the export at a place on the horizontal axis, within those shown.
    int daysAheadAt(double x) const;

    static Ink foundInk() { return Ink::numbered(0); }
    static Ink openInk() { return Ink::numbered(1); }
    static Ink closedInk() { return Ink::numbered(2); }

private:
    /// The end of that day.
    double xOf(Day day) const { return day + 1 - m_origin; }
    ChartSpec frame(const QString& title, int daysAhead) const;
    std::vector<Day> pastDays(int most) const;
    Trace past(Ink ink, const QString& label, int (BacklogHistory::*count)(Day) const) const;
    void addPrecedents(ChartSpec& spec, const Series& series) const;
    /// Adds the median, and the range, of `start` plus a count of the paths.
    void addFuture(ChartSpec& spec, Ink ink, double start, CountForecast (BacklogPaths::*count)(int) const) const;
    std::vector<double> countsOf(std::span<const Bug> bugs, const std::vector<Day>& days) const;

    const Readiness& m_readiness;
    const BacklogHistory& m_history;
    const BacklogPaths* m_paths;
    Day m_origin;
    int m_daysShown;
};

} // namespace plateau
