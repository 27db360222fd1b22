#include "core/presentation/wording/verdict_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

QString VerdictWording::sentence() const
{
    const Verdict& verdict = m_findings.verdict;
    const QString chance = Wording::chance(verdict.chance);
    switch (verdict.reason) {
    case VerdictReason::CriterionUnmet:
    case VerdictReason::CriterionUnanswered:
        return objectionOfCriteria();
    case VerdictReason::OpenQuestions:
        return tr("No verdict until %n question(s) are answered.", nullptr, static_cast<int>(verdict.questions.size()));
    case VerdictReason::EndInTheFuture:
        return tr("No verdict: the data are said to end on %1, which has not come yet.")
            .arg(Wording::date({startOfDay(*verdict.asOf), false}));
    case VerdictReason::ExportCut:
        return tr("No verdict: the export may be cut by creation date. Set its end.");
    case VerdictReason::TestingStalled:
        return tr("No verdict: %1 is met, but hardly any test has been run lately.").arg(target());
    case VerdictReason::Met:
        if (!m_findings.scenario.hasOwnTarget())
            return verdict.waived > 0 ? tr("Go, with %Ln bug(s) waived.", nullptr, verdict.waived)
                                      : tr("Go: your criteria hold today.");
        return verdict.chance ? tr("Go: the chance that %1 is met today is %2.").arg(target(), chance)
                              : tr("Go: %1 is met today.").arg(target());
    case VerdictReason::Unlikely:
        return verdict.chance ? tr("Wait: the chance that %1 is met today is %2, and you ask for %3.")
                                    .arg(target(), chance, Wording::chance(m_findings.scenario.confidence))
                              : tr("Wait: %1 is not met today.").arg(target());
    case VerdictReason::MissedLately:
        return tr("Wait: the rate has lately been %1 %2 and is not falling, so %3 cannot be taken as met.")
            .arg(Wording::figure(intensityLately(*m_findings.problem->series(), verdict.trend), 2),
                 Wording::perUnit(unit()), target());
    case VerdictReason::MissedLater:
        return tr("Wait: %1 is met today, but the forecast misses it again before long.").arg(target());
    case VerdictReason::NoTarget:
        return tr("No verdict: no target is set.");
    case VerdictReason::ExampleTarget:
        return countsBugs(m_findings.problem ? m_findings.problem->series() : nullptr)
                   ? tr("No verdict until you set criteria, or a target of your own.")
                   : tr("No verdict until you set a target of your own.");
    case VerdictReason::ChoicesSetAside:
        return tr("No verdict: your settings were made while time was counted in another way. Go back to that on the "
                  "Data page, or set them again.");
    case VerdictReason::NoTotal:
        return tr("No verdict: %1 counts the faults left, and the forecast gives no total.").arg(target());
    case VerdictReason::TooFewFailures:
        return tr("No verdict: it takes at least %1 failures.").arg(fewestFailuresToJudge);
    case VerdictReason::NoForecast:
        break;
    }
    return tr("No verdict: there is no forecast.");
}

QString VerdictWording::objectionOfCriteria() const
{
    QStringList unmet;
    for (std::size_t i = 0; i < m_findings.verdict.criteria.size(); ++i) {
        const Criterion& criterion = m_findings.scenario.criteria[i];
        const CriterionToday& state = m_findings.verdict.criteria[i];
        if (!state.value && m_findings.verdict.reason == VerdictReason::CriterionUnanswered)
            return tr("No verdict: the data cannot answer “%1”. %2")
                .arg(CriteriaWording::name(criterion), translated(state.remark));
        if (state.fails() && criterion.kind == CriterionKind::SignOff)
            unmet += tr("“%1” is not signed off").arg(CriteriaWording::name(criterion));
        else if (state.fails())
            unmet += tr("“%1” stands at %2")
                         .arg(CriteriaWording::name(criterion), CriteriaWording::value(criterion, state.value));
    }
    if (unmet.size() > 2)
        return tr("Wait: %1, and %2 more criteria fail.").arg(unmet.first(), QString::number(unmet.size() - 1));
    return tr("Wait: %1.").arg(unmet.join("; "));
}

QString VerdictWording::target() const
{
    const ReleaseScenario& scenario = m_findings.scenario;
    if (scenario.targets.size() == 1 && scenario.targets.contains(Goal::Intensity))
        return (scenario.hasExampleTarget ? tr("the example target of under %1 %2") : tr("the target of under %1 %2"))
            .arg(Wording::number(QString::number(scenario.targets.at(Goal::Intensity), 'g', 3).toDouble()),
                 Wording::perUnit(unit()));
    QStringList parts;
    for (const auto& each : scenario.targets)
        parts += Wording::withUnits(labelOf(each.first), unit()) + ' ' + valueOf(each.first, each.second);
    return tr("the target (%1)").arg(parts.join("; "));
}

QString VerdictWording::name(TrendNow trend, Subject subject)
{
    const bool isBugs = subject == Subject::Bugs;
    switch (trend) {
    case TrendNow::Slowing:
        return isBugs ? tr("New bugs are slowing") : tr("Failures are slowing");
    case TrendNow::Steady:
        return isBugs ? tr("New bugs come at a steady rate") : tr("Failures come at a steady rate");
    case TrendNow::Rising:
        return isBugs ? tr("New bugs are rising") : tr("Failures are rising");
    case TrendNow::Unknown:
        return tr("There is too little data to see a trend");
    }
    return {};
}

QString VerdictWording::valueOf(Goal goal, std::optional<double> value)
{
    if (goal == Goal::FoundFraction || goal == Goal::Reliability)
        return Wording::percent(value);
    return goal == Goal::Remaining ? Wording::faults(value) : Wording::figure(value, 3);
}

QString VerdictWording::labelOf(Goal goal)
{
    switch (goal) {
    case Goal::FoundFraction:
        return tr("Share found, at least");
    case Goal::Remaining:
        return tr("Faults left, at most");
    case Goal::Intensity:
        return tr("Found %1, at most");
    case Goal::Mtbf:
        return tr("MTBF in %2, at least");
    case Goal::Reliability:
        return tr("Reliability, at least");
    }
    return {};
}

TimeUnit VerdictWording::unit() const
{
    const Series* series = m_findings.problem ? m_findings.problem->series() : nullptr;
    return series ? series->unit : TimeUnit::Unspecified;
}

} // namespace plateau
