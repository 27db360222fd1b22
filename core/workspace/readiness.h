#pragma once

#include "core/document/refresh_history.h"
#include "core/planning/readiness/backlog_backtest.h"
#include "core/planning/readiness/backlog_history.h"
#include "core/planning/readiness/criteria_today.h"
#include "core/planning/readiness/groups.h"

namespace plateau {

/// Whether the data are a tracker's, or follow a test plan: then the Overview and page one are about the backlog.
bool isAboutBacklog(const Document& document);

/// Without the caveat on totals, of which a backlog shows none.
std::vector<Text> warningsOnBacklog(const Document& document);

/// A release on the day of its export.
struct ReleaseToday {
    enum class Examples { Never, WithoutCriteria };

    ReleaseToday(const Document& document, std::vector<Criterion> own, Examples examples);

    Dataset dataset;
    SeriesReading reading;
    /// Empty unless one release is chosen.
    std::string release;
    std::optional<Day> asOf;
    /// The selected ones, and their history. Empty and absent for a table.
    std::vector<Bug> bugs;
    std::optional<BacklogHistory> history;
    std::int64_t found = 0;
    std::optional<std::int64_t> open;
    /// The worst severity in the export, and the open bugs that have it. Empty if that is not known.
    std::string worstSeverity;
    std::int64_t openAndWorst = 0;
    /// Since the last refresh.
    std::optional<BugChanges> changes;
    /// Those of `fieldsToSplitBy`.
    std::vector<std::string> splitFields;

    /// The scenario's, or else examples, which give no verdict.
    std::vector<Criterion> criteria;
    bool areExamples = false;
    std::vector<CriterionToday> states;

    bool knowsWhenClosed() const { return reading.bugs && reading.bugs->closing == Closing::Dated; }
};

/// The groups of one field.
struct Split {
    std::string field;
    std::vector<BugGroup> groups;
};

/// All that a release meeting is told beside the verdict. What is not known, or not yet, is null.
struct Readiness {
    std::shared_ptr<const ReleaseToday> today;
    double confidence = 0.5;
    /// From the export to the release date. Within the days of the paths.
    int daysAhead = usualDaysAhead;
    BacklogWhatIf whatIf = {};

    std::shared_ptr<const BacklogForecast> forecast = nullptr;
    /// As things stand. Present with the forecast.
    std::shared_ptr<const BacklogPaths> paths = nullptr;
    /// Null if the what-if changes nothing.
    std::shared_ptr<const BacklogPaths> whatIfPaths = nullptr;
    std::optional<FixingNeeded> fixingNeeded = {};
    std::vector<std::shared_ptr<const Split>> splits = {};
    std::shared_ptr<const BacklogBacktest> backtest = nullptr;

    /// Needs dates.
    Day releaseDay() const { return *today->asOf + daysAhead; }
    /// Of one criterion, or of all, as things stand.
    std::optional<CriterionOutlook> outlook(std::optional<std::size_t> criterion = {}) const;
    std::optional<CriterionOutlook> outlookIfChanged(std::optional<std::size_t> criterion = {}) const;
};

/// To the release date that the user chose, or else the usual days.
int daysToRelease(const Document& document);

/// The curves that forecast new bugs: `entry`'s for its own series, and for any other a fit of the same model, or of
/// the recommended one where time is not the clock. It owns all that it reads.
Arrivals::CurveOf curvesLike(const ModelFit& entry, const Document& document, const FitOptions& options);

/// Null if it was stopped, or the data have no such field. `forecast` may be null.
std::shared_ptr<const Split> splitBy(const std::string& field, const ReleaseToday& today,
                                     const BacklogForecast* forecast, const BacklogWhatIf& whatIf, int daysAhead,
                                     const Progress& progress);

/// The fields that split the bugs, the most telling first: severity, then component.
std::vector<std::string> fieldsToSplitBy(const ReleaseToday& today);

struct ReadinessRequest {
    const Document& document;
    const ReleaseScenario& scenario;
    Arrivals::CurveOf curveOf;
    std::uint64_t seed = 1;
    ReleaseToday::Examples examples = ReleaseToday::Examples::Never;
    /// By default to the document's release date.
    std::optional<int> daysAhead = {};
    /// By default the two most telling.
    std::optional<std::vector<std::string>> fields = {};
    bool wantsBacktest = false;
};

/// All at once, for the terminal and the report. Incomplete if `progress` stopped it.
Readiness readinessFor(const ReadinessRequest& request, const Progress& progress);

} // namespace plateau
