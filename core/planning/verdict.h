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
    OpenQuestions,  ///< all holds under the best reading, but a doubt could change that
    EndInTheFuture, ///< the data are judged as of a day that has not come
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
    /// The chance that every target is met today. Absent without data, a target or a forecast.
    std::optional<double> chance = {};
    /// The state of each of the scenario's criteria.
    std::vector<CriterionToday> criteria = {};
    /// The day that it is for. Absent for data without dates.
    std::optional<Day> asOf = {};
    /// The doubts whose answers could change it, and no others.
    std::vector<Question> questions = {};
    /// The guesses that it rests on, and what else the reader should know.
    std::vector<Text> notes = {};
    /// The number of bugs that a criterion would count but for a waiver.
    int waived = 0;
};

/// The evidence on which a release is judged.
struct Evidence {
    const ReleaseScenario& scenario;
    /// Null if the model gave no curve.
    const ReleaseProblem* problem = nullptr;
    /// Null for a scenario that gives its own parameters and has no data, and for bugs that are too few to fit.
    const Series* series = nullptr;
    /// Whether something that the user chose for this judgement is not in use.
    bool lacksChoices = false;
    /// What the series was read from. Both are null without data.
    const Dataset* dataset = nullptr;
    const SeriesReading* reading = nullptr;
    CriteriaContext context = {};
};

/// The observed rate that targets are held against while failures are not slowing.
double intensityLately(const Series& series, TrendNow trend);

/// It is go only if every criterion and target holds under every plausible reading of the data. Targets are judged at
/// the end of the data, whenever the scenario plans from. `assess` gathers the evidence.
Verdict verdictOn(const Evidence& evidence);

/// The sign that the data are incomplete, unless the user has accepted it. It has its words.
std::optional<Question> questionOnGap(const Dataset& dataset);

} // namespace plateau
