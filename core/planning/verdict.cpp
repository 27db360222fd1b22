#include "core/planning/verdict.h"

#include "core/data/series/test_progress.h"
#include "core/planning/queries.h"
#include "core/planning/verdict_notes.h"

#include <algorithm>

namespace plateau {
namespace {

/// Whether the targets are met by this rate of failures, with this many faults left.
bool areMetBy(const ReleaseProblem& problem, double rate, double left)
{
    const auto found = static_cast<double>(problem.series()->failures());
    return std::ranges::all_of(problem.scenario().targets, [&](const auto& target) {
        switch (target.first) {
        case Goal::Intensity:
            return rate <= target.second;
        case Goal::Mtbf:
            return rate * target.second <= 1;
        case Goal::Reliability:
            return std::exp(-rate * problem.mission()) >= target.second;
        case Goal::FoundFraction:
            return found >= target.second * (found + left);
        case Goal::Remaining:
            break;
        }
        return left <= target.second;
    });
}

/// A model that can only fall misses a rebound or a level rate, so unless failures are slowing the targets are held
/// against the data too. At least the failures of another such quarter are then left, and no end is in sight if they
/// rise.
bool recentFailuresMeetTargets(const ReleaseProblem& problem, TrendNow trend)
{
    const Series& series = *problem.series();
    const double rate = intensityLately(series, trend);
    return areMetBy(problem, rate,
                    trend == TrendNow::Rising ? std::numeric_limits<double>::infinity() : rate * series.end / 4);
}

/// Looks as far ahead as testing has run, because before its peak an S-shaped curve meets a target that it will miss.
bool targetsStayMet(const ReleaseProblem& problem, double today)
{
    const std::vector<double> times = today > 0 ? timesAhead(today, today) : problem.times();
    return std::ranges::all_of(times, [&](double t) { return problem.meetsTargets(t); });
}

VerdictReason reasonOfTargets(const ReleaseProblem& problem, double today, const Verdict& verdict)
{
    const ReleaseScenario& scenario = problem.scenario();
    if (problem.series() && problem.series()->failures() < fewestFailuresToJudge)
        return VerdictReason::TooFewFailures;
    const bool isBeliedByData =
        problem.series() && verdict.trend != TrendNow::Slowing && !recentFailuresMeetTargets(problem, verdict.trend);
    if (isBeliedByData && verdict.trend == TrendNow::Rising)
        return VerdictReason::MissedLately;
    if (scenario.needsTotal() && !problem.valueOf(Goal::Remaining, today))
        return VerdictReason::NoTotal;
    if (verdict.chance ? *verdict.chance < scenario.confidence : !problem.meetsTargets(today))
        return VerdictReason::Unlikely;
    if (isBeliedByData)
        return VerdictReason::MissedLately;
    return problem.meetsTargets(today) && !targetsStayMet(problem, today) ? VerdictReason::MissedLater
                                                                          : VerdictReason::Met;
}

std::vector<CriterionToday> criteriaOf(const Evidence& evidence)
{
    if (evidence.reading)
        return criteriaToday(evidence.scenario.criteria, *evidence.dataset, *evidence.reading, evidence.context);
    return {evidence.scenario.criteria.size(), {.remark = Text::tr("Criteria need data.")}};
}

/// Whether the targets still hold if the records that may be bugs are bugs, and came in the last quarter of the time.
bool targetsBearMore(const ReleaseProblem& problem, double records)
{
    const Series& series = *problem.series();
    const double moreOften = 4 * records / series.end;
    const double rate = problem.valueOf(Goal::Intensity, series.end).value_or(0) + moreOften;
    const double left = problem.valueOf(Goal::Remaining, series.end).value_or(0) + records;
    return areMetBy(problem, rate, left);
}

/// The doubts whose answers could turn a go into a wait.
std::vector<Question> doubtsAgainstGo(const Evidence& evidence, const Verdict& verdict)
{
    std::vector<Question> questions;
    for (const CriterionToday& state : verdict.criteria) {
        if (state.isInDoubt)
            merge(questions, state.bugs->doubts);
    }
    const BugList* list = evidence.reading ? evidence.reading->bugs.get() : nullptr;
    if (!list || !evidence.series || !evidence.problem || !evidence.scenario.hasOwnTarget())
        return questions;
    const std::vector<Question> onSeries =
        doubtsAboutSeries(*list, dayAt(*evidence.series->calendar, 0.75 * evidence.series->end));
    double records = 0;
    for (const Question& question : onSeries)
        records += static_cast<double>(question.rows.size());
    if (records > 0 && !targetsBearMore(evidence.problem->withoutTool(), records))
        merge(questions, onSeries);
    return questions;
}

/// The statuses that are only guessed to be open, if every criterion would hold were they closed.
std::vector<Question> guessesAgainstWait(const Evidence& evidence, const Verdict& verdict)
{
    std::vector<Question> questions;
    for (std::size_t i = 0; i < verdict.criteria.size(); ++i) {
        const CriterionToday& state = verdict.criteria[i];
        if (!state.fails())
            continue;
        if (!state.bugs || !evidence.scenario.criteria[i].isMetBy(*state.value - state.bugs->guessed))
            return {};
        merge(questions, state.bugs->guesses);
    }
    return questions;
}

bool isReasonToWait(VerdictReason reason)
{
    return reason == VerdictReason::CriterionUnmet || reason == VerdictReason::Unlikely
           || reason == VerdictReason::MissedLately || reason == VerdictReason::MissedLater;
}

/// A table of periods may end with one that is under way, and a day is allowed for the zones of the world.
bool endsInTheFuture(const Evidence& evidence, Day asOf)
{
    const Day today = evidence.context.today;
    if (evidence.dataset->selection.end)
        return asOf > today;
    const Series* series = evidence.series;
    const bool isPeriods = series && evidence.dataset->layout.kind() == TableKind::Periods;
    return (isPeriods ? dayAt(*series->calendar, series->periodStart(series->times.size() - 1)) : asOf) > today + 1;
}

/// Joins the reason that the targets gave with the criteria, and with what the data may hide.
void weighAll(const Evidence& evidence, Verdict& verdict)
{
    const bool hasTarget = evidence.scenario.hasOwnTarget();
    const bool restsOnCriteria =
        !hasTarget && !verdict.criteria.empty() && verdict.reason != VerdictReason::ChoicesSetAside;
    const SeriesReading* reading = evidence.reading;
    if (std::ranges::any_of(verdict.criteria, &CriterionToday::fails)) {
        if (!isReasonToWait(verdict.reason))
            verdict.questions = guessesAgainstWait(evidence, verdict);
        verdict.reason = VerdictReason::CriterionUnmet;
        return;
    }
    if (isReasonToWait(verdict.reason))
        return;
    if (std::ranges::any_of(verdict.criteria, [](const CriterionToday& each) { return !each.value; }))
        verdict.reason = VerdictReason::CriterionUnanswered;
    else if (restsOnCriteria)
        verdict.reason = VerdictReason::Met;
    if (verdict.reason != VerdictReason::Met || !reading)
        return;

    verdict.questions = doubtsAgainstGo(evidence, verdict);
    if (std::optional<Question> gap = questionOnGap(*evidence.dataset))
        verdict.questions.insert(verdict.questions.begin(), std::move(*gap));
    if (verdict.asOf && endsInTheFuture(evidence, *verdict.asOf))
        verdict.reason = VerdictReason::EndInTheFuture;
    else if (reading->bugs && reading->bugs->cutAt)
        verdict.reason = VerdictReason::ExportCut;
    else if (hasTarget && reading->tests && reading->tests->stalledSince)
        verdict.reason = VerdictReason::TestingStalled;
    else if (!verdict.questions.empty())
        verdict.reason = VerdictReason::OpenQuestions;
}

int countWaived(const std::vector<CriterionToday>& criteria)
{
    std::set<int> rows;
    for (const CriterionToday& state : criteria) {
        for (const Bug& bug : state.bugs ? state.bugs->waived : std::vector<Bug>())
            rows.insert(bug.row);
    }
    return static_cast<int>(rows.size());
}

Decision decisionFor(VerdictReason reason)
{
    if (reason == VerdictReason::Met)
        return Decision::Go;
    return isReasonToWait(reason) ? Decision::Wait : Decision::Unknown;
}

} // namespace

double intensityLately(const Series& series, TrendNow trend)
{
    return trend == TrendNow::Rising ? recentIntensity(series) : lastQuarterIntensity(series);
}

Verdict verdictOn(const Evidence& evidence)
{
    Verdict verdict;
    if (evidence.series)
        verdict.trend = trendNow(evidence.reading ? *seriesForTrend(*evidence.reading) : *evidence.series);
    if (evidence.problem) {
        const ReleaseProblem soFar = evidence.problem->withoutTool();
        const double today = evidence.series ? evidence.series->end : soFar.now();
        verdict.chance = soFar.chanceAt(today);
        verdict.reason = reasonOfTargets(soFar, today, verdict);
    }
    if (evidence.lacksChoices)
        verdict.reason = VerdictReason::ChoicesSetAside;
    else if (evidence.scenario.hasExampleTarget)
        verdict.reason = VerdictReason::ExampleTarget;
    else if (evidence.scenario.targets.empty())
        verdict.reason = VerdictReason::NoTarget;
    verdict.criteria = criteriaOf(evidence);
    verdict.waived = countWaived(verdict.criteria);
    if (evidence.reading) {
        verdict.asOf = asOfDay(*evidence.reading);
        verdict.notes = notesOn(evidence);
    }
    weighAll(evidence, verdict);
    for (Question& question : verdict.questions) {
        if (question.text.isEmpty())
            phrase(question, *evidence.dataset, evidence.reading->bugs.get());
    }
    verdict.decision = decisionFor(verdict.reason);
    return verdict;
}

std::optional<Question> questionOnGap(const Dataset& dataset)
{
    const bool isCap = dataset.origin.gap == ExportGap::RowCap;
    if (!dataset.origin.gap
        || dataset.selection.answers.accepted.contains(isCap ? Acceptance::RowCap : Acceptance::MissingRecords))
        return std::nullopt;
    Question question{isCap ? Doubt::RowCap : Doubt::MissingRecords};
    phrase(question, dataset, nullptr);
    return question;
}

} // namespace plateau
