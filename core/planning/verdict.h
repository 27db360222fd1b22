#pragma once

#include "core/data/series/trend.h"
#include "core/planning/readiness/criteria_today.h"
#include "core/planning/release_problem.h"

namespace plateau {

enum class Decision { Go, Wait, Unknown };

/// What decided.
enum class VerdictReason {
    Met, ///< the only reason to go
    CriterionUnmet,
    Unlikely,     ///< the chance that the targets are met is below the scenario's confidence
    MissedLately, ///< failures are not slowing, and what was lately seen misses a target
    MissedLater,  ///< the model has the targets met today, but missed again before long
    CriterionUnanswered,
    ExportCut,      ///< the export may lack its newest records
    TestingStalled, ///< a target is met, but hardly any test has been run lately
    NoTarget,
    ExampleTarget,
    ChoicesSetAside, ///< it rests on choices that were made on another clock
    NoForecast,
    NoTotal, ///< a target counts the faults left, and the model has no total
    TooFewFailures,
};

/// Whether to release today.
struct Verdict {
    Decision decision = Decision::Unknown;
    VerdictReason reason = VerdictReason::NoForecast;
    TrendNow trend = TrendNow::Unknown;
    /// That every target is met today. Absent without data, a target or a forecast.
    std::optional<double> chance = {};
    /// One for each of the scenario's.
    std::vector<CriterionToday> criteria = {};
};

/// All that a release is judged on.
struct Evidence {
    const ReleaseScenario& scenario;
    /// Null if the model gave no curve.
    const ReleaseProblem* problem = nullptr;
    /// Null for a scenario that gives its own parameters and has no data.
    const Series* series = nullptr;
    /// Whether something that the user chose for this judgement is not in use.
    bool lacksChoices = false;
    /// What the series was read from. Both are null without data.
    const Dataset* dataset = nullptr;
    const SeriesReading* reading = nullptr;
};

/// The observed rate that targets are held against while failures are not slowing.
double intensityLately(const Series& series, TrendNow trend);

/// The one judge of a release: the Overview, the Release page, the report and the gate all show its result. Today is
/// the end of the data, whenever the scenario plans from.
Verdict verdictOn(const Evidence& evidence);

} // namespace plateau
