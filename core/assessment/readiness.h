#pragma once

#include "core/assessment/release_today.h"
#include "core/assessment/shipment.h"
#include "core/planning/readiness/backlog_backtest.h"
#include "core/planning/readiness/groups.h"

namespace plateau {

/// The groups of one field.
struct Split {
    std::string field;
    std::vector<BugGroup> groups;
};

/// What a release meeting is told beside the verdict. A part that is not known, or not yet, is null.
struct Readiness {
    std::shared_ptr<const ReleaseToday> today;
    double confidence = 0.5;
    /// The days from the export to the release date, which lies within the days of the paths.
    int daysAhead = usualDaysAhead;
    BacklogWhatIf whatIf = {};

    /// The days that a forecast was asked for, whether or not the data gave one; 0 before that.
    int daysCovered = 0;
    std::shared_ptr<const BacklogForecast> forecast = nullptr;
    /// The futures as things stand. Present with the forecast.
    std::shared_ptr<const BacklogPaths> paths = nullptr;
    /// Null if the what-if changes nothing.
    std::shared_ptr<const BacklogPaths> whatIfPaths = nullptr;
    std::optional<FixingNeeded> fixingNeeded = {};
    std::vector<std::shared_ptr<const Split>> splits = {};
    /// Whether the backtest has been tried. It is null even then if the history is too short.
    bool hasReplayed = false;
    std::shared_ptr<const BacklogBacktest> backtest = nullptr;

    /// Null unless the release is marked as shipped.
    std::shared_ptr<const Shipment> shipment = nullptr;

    /// Needs dates.
    Day releaseDay() const { return *today->asOf + daysAhead; }
    /// The outlook of one criterion, or of all, as things stand.
    std::optional<CriterionOutlook> outlook(std::optional<std::size_t> criterion = {}) const;
    std::optional<CriterionOutlook> outlookIfChanged(std::optional<std::size_t> criterion = {}) const;
};

/// The days from the export to the document's release date. Data that have none ahead are forecast for the usual days.
int daysToRelease(const Document& document);

/// Null if it was stopped, or the data have no such field.
std::shared_ptr<const Split> splitBy(const std::string& field, const Readiness& readiness, const Progress& progress);

} // namespace plateau
