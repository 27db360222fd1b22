#include "core/io/keys.h"

#include "core/io/translation.h"

namespace plateau {

QString keyOf(ColumnRole choice)
{
    switch (choice) {
    case ColumnRole::Other:
        return "other";
    case ColumnRole::Time:
        return "time";
    case ColumnRole::Interval:
        return "gap";
    case ColumnRole::Date:
        return "date";
    case ColumnRole::PeriodStart:
        return "period-start";
    case ColumnRole::Count:
        return "count";
    case ColumnRole::CumulativeCount:
        return "cumulative";
    case ColumnRole::Effort:
        return "effort";
    case ColumnRole::CumulativeEffort:
        return "cumulative-effort";
    case ColumnRole::Fixed:
        return "fixed";
    case ColumnRole::CumulativeFixed:
        return "cumulative-fixed";
    case ColumnRole::Resolved:
        return "resolved";
    case ColumnRole::Key:
        return "key";
    case ColumnRole::Type:
        return "type";
    case ColumnRole::Labels:
        return "labels";
    case ColumnRole::Status:
        return "status";
    case ColumnRole::Resolution:
        return "resolution";
    case ColumnRole::Severity:
        return "severity";
    case ColumnRole::Level:
        return "level";
    case ColumnRole::Message:
        return "message";
    case ColumnRole::PullRequest:
        return "pull-request";
    case ColumnRole::Priority:
        return "priority";
    case ColumnRole::StatusCategory:
        return "status-category";
    case ColumnRole::FoundIn:
        return "found-in";
    case ColumnRole::FixVersion:
        return "fix-version";
    case ColumnRole::Component:
        return "component";
    case ColumnRole::Assignee:
        return "assignee";
    case ColumnRole::LeftOut:
        return "left-out";
    }
    return {};
}

QString keyOf(Acceptance choice)
{
    switch (choice) {
    case Acceptance::MissingRecords:
        return "missing-records";
    case Acceptance::RowCap:
        return "row-cap";
    case Acceptance::Filter:
        return "filter";
    case Acceptance::AbsentValue:
        return "absent-value";
    }
    return {};
}

QString keyOf(CriterionKind choice)
{
    switch (choice) {
    case CriterionKind::Open:
        return "open";
    case CriterionKind::New:
        return "new";
    case CriterionKind::TestsRun:
        return "tests_run";
    case CriterionKind::TestsPassed:
        return "tests_passed";
    case CriterionKind::DataAge:
        return "data_age";
    case CriterionKind::SignOff:
        return "sign_off";
    }
    return {};
}

QString keyOf(ExportGap choice)
{
    switch (choice) {
    case ExportGap::MissingRecords:
        return "missing-records";
    case ExportGap::RowCap:
        return "row-cap";
    }
    return {};
}

QString keyOf(DateOrder choice)
{
    switch (choice) {
    case DateOrder::DayFirst:
        return "dmy";
    case DateOrder::MonthFirst:
        return "mdy";
    case DateOrder::YearFirst:
        return "ymd";
    }
    return {};
}

QString keyOf(FitMethod choice)
{
    switch (choice) {
    case FitMethod::MaximumLikelihood:
        return "mle";
    case FitMethod::LeastSquares:
        return "lse";
    }
    return {};
}

QString keyOf(FitStatus choice)
{
    switch (choice) {
    case FitStatus::Ok:
        return "ok";
    case FitStatus::Limit:
        return "limit";
    case FitStatus::Unbounded:
        return "unbounded";
    case FitStatus::NotApplicable:
        return "not-applicable";
    case FitStatus::Failed:
        return "failed";
    }
    return {};
}

QString keyOf(FixTimeKind choice)
{
    switch (choice) {
    case FixTimeKind::Exponential:
        return "exponential";
    case FixTimeKind::Constant:
        return "constant";
    case FixTimeKind::LogNormal:
        return "log-normal";
    case FixTimeKind::Weibull:
        return "weibull";
    case FixTimeKind::Gamma:
        return "gamma";
    case FixTimeKind::Resampled:
        return "resampled";
    }
    return {};
}

QString keyOf(Goal choice)
{
    switch (choice) {
    case Goal::FoundFraction:
        return "found_fraction";
    case Goal::Remaining:
        return "remaining";
    case Goal::Intensity:
        return "intensity";
    case Goal::Mtbf:
        return "mtbf";
    case Goal::Reliability:
        return "reliability";
    }
    return {};
}

QString keyOf(Grouping choice)
{
    switch (choice) {
    case Grouping::Automatic:
        return "auto";
    case Grouping::Second:
        return "second";
    case Grouping::Minute:
        return "minute";
    case Grouping::Hour:
        return "hour";
    case Grouping::Day:
        return "day";
    case Grouping::Week:
        return "week";
    case Grouping::Month:
        return "month";
    case Grouping::ExactTimes:
        return "exact";
    }
    return {};
}

QString keyOf(ModelFamily choice)
{
    switch (choice) {
    case ModelFamily::Classic:
        return "classic";
    case ModelFamily::Distribution:
        return "distribution";
    case ModelFamily::Flexible:
        return "flexible";
    case ModelFamily::Endless:
        return "no-total";
    case ModelFamily::Gaps:
        return "gaps";
    case ModelFamily::Effort:
        return "effort";
    case ModelFamily::Covariate:
        return "covariate";
    case ModelFamily::Correction:
        return "correction";
    case ModelFamily::Recommended:
        return "recommended";
    case ModelFamily::Learned:
        return "learned";
    case ModelFamily::Hybrid:
        return "hybrid";
    }
    return {};
}

QString keyOf(Rule choice)
{
    switch (choice) {
    case Rule::PullRequests:
        return "pull-requests";
    case Rule::NotDefects:
        return "non-defects";
    case Rule::Enhancements:
        return "enhancements";
    case Rule::Rejected:
        return "rejected";
    case Rule::BelowError:
        return "below-error";
    case Rule::Repeats:
        return "repeats";
    }
    return {};
}

QString keyOf(TimeUnit choice)
{
    return choice == TimeUnit::Unspecified ? QStringLiteral("none") : toQString(key(choice).value_or(""));
}

QString keyOf(TrendNow choice)
{
    switch (choice) {
    case TrendNow::Slowing:
        return "slowing";
    case TrendNow::Steady:
        return "steady";
    case TrendNow::Rising:
        return "rising";
    case TrendNow::Unknown:
        return "unknown";
    }
    return {};
}

QString keyOf(Decision choice)
{
    switch (choice) {
    case Decision::Go:
        return "go";
    case Decision::Wait:
        return "wait";
    case Decision::Unknown:
        return "unknown";
    }
    return {};
}

QString keyOf(TestOutcome choice)
{
    switch (choice) {
    case TestOutcome::NotRun:
        return "not-run";
    case TestOutcome::Passed:
        return "passed";
    case TestOutcome::Unknown:
        return "unknown";
    case TestOutcome::Failed:
        return "failed";
    }
    return {};
}

QString keyOf(BugState choice)
{
    switch (choice) {
    case BugState::Absent:
        return "absent";
    case BugState::Open:
        return "open";
    case BugState::Closed:
        return "closed";
    }
    return {};
}

QString keyOf(TestDecision choice)
{
    switch (choice) {
    case TestDecision::Accept:
        return "accept";
    case TestDecision::Continue:
        return "continue";
    case TestDecision::Reject:
        return "reject";
    }
    return {};
}

QString keyOf(BacklogDirection choice)
{
    switch (choice) {
    case BacklogDirection::Shrinking:
        return "shrinking";
    case BacklogDirection::Level:
        return "level";
    case BacklogDirection::Growing:
        return "growing";
    }
    return {};
}

const QStringList& separatorKeys()
{
    static const QStringList keys{"comma", "semicolon", "tab", "pipe", "spaces", "none"};
    return keys;
}

const QStringList& weekdayKeys()
{
    static const QStringList keys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    return keys;
}

} // namespace plateau
