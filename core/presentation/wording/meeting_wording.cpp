#include "core/presentation/wording/meeting_wording.h"

#include "core/data/base/number.h"
#include "core/data/series/test_progress.h"
#include "core/io/keys.h"
#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/verdict_wording.h"

namespace plateau {
namespace {

/// A bug that has been open for this many days is a cause worth naming.
constexpr Day daysUntilNeglected = 60;

/// The failing criterion on open bugs with the lowest limit.
std::optional<std::size_t> strictestFailing(const ReleaseToday& today)
{
    std::optional<std::size_t> strictest;
    for (std::size_t i = 0; i < today.criteria.size(); ++i) {
        if (today.criteria[i].kind == CriterionKind::Open && today.states[i].fails()
            && (!strictest || today.criteria[i].limit < today.criteria[*strictest].limit))
            strictest = i;
    }
    return strictest;
}

} // namespace

QString MeetingWording::name(Decision decision)
{
    switch (decision) {
    case Decision::Go:
        return tr("Go");
    case Decision::Wait:
        return tr("Wait");
    case Decision::Unknown:
        break;
    }
    return tr("No verdict");
}

QString MeetingWording::releaseName(std::string_view name)
{
    const QString own = toQString(excerpt(name));
    // A name of several words, such as "Release 3.3" or "Sprint 12", says itself what it is.
    const bool beginsWithAWord = !own.isEmpty() && own.front().isLetter()
                                 && (own.contains(' ') || own.contains("rel", Qt::CaseInsensitive)
                                     || own.front().script() != QChar::Script_Latin);
    return beginsWithAWord ? own : tr("Release %1").arg(own);
}

QString MeetingWording::verdict() const
{
    const Verdict& verdict = m_judged.verdict;
    if (verdict.decision == Decision::Go && verdict.waived > 0)
        return tr("Go, with %Ln bug(s) waived", nullptr, verdict.waived);
    return name(verdict.decision);
}

QString MeetingWording::subject() const
{
    const BugList* list = m_today.reading.bugs.get();
    QString what = toQString(excerpt(m_today.dataset.name));
    if (list && !list->releases.list.empty() && !list->chosen)
        what = m_today.release.empty() ? tr("All releases")
                                       : tr("Bugs filtered to %1").arg(toQString(excerpt(m_today.release)));
    else if (!m_today.release.empty())
        what = releaseName(m_today.release);
    if (m_today.asOf)
        return tr("%1, as of %2").arg(what, ReadinessWording::date(*m_today.asOf));
    return list ? tr("%1, as of the day of the export").arg(what) : what;
}

QString MeetingWording::headline() const
{
    return tr("%1: %2", "the verdict, and its subject").arg(verdict(), subject());
}

QString MeetingWording::grounds() const
{
    const Verdict& verdict = m_judged.verdict;
    const bool hasTarget = m_judged.scenario.hasOwnTarget();
    const bool anyFails = std::ranges::any_of(m_today.states, &CriterionToday::fails);
    if (!hasTarget && m_judged.scenario.criteria.empty() && verdict.reason != VerdictReason::ChoicesSetAside)
        return ReadinessWording::joined({openBugs(), tr("Set your criteria to get a verdict.")});
    if (verdict.reason == VerdictReason::CriterionUnmet)
        return obstacles();
    if (verdict.reason == VerdictReason::Met && !hasTarget)
        return ReadinessWording::joined(
            {m_today.criteria.size() == 1 ? tr("Your criterion holds.") : tr("All your criteria hold."), openBugs()});
    if (verdict.reason == VerdictReason::OpenQuestions)
        return tr("Nothing is known to block the release, but that depends on %n answer(s).", nullptr,
                  static_cast<int>(verdict.questions.size()));
    return ReadinessWording::joined({VerdictWording(m_judged).sentence(), anyFails ? QString() : openBugs()});
}

QString MeetingWording::obstacles() const
{
    const std::optional<std::size_t> first = strictestFailing(m_today);
    QStringList sentences;
    if (first)
        sentences << blockers(*first) << whenClosed(*first);
    QStringList others;
    QStringList signOffs;
    for (std::size_t i = 0; i < m_today.criteria.size(); ++i) {
        if (m_today.states[i].fails() && i != first)
            (m_today.criteria[i].kind == CriterionKind::SignOff ? signOffs : others) +=
                CriteriaWording::name(m_today.criteria[i]);
    }
    if (!others.isEmpty() && first)
        sentences += tr("%n more criteria fail.", nullptr, static_cast<int>(others.size()));
    else if (!others.isEmpty())
        sentences += others.size() == 1 ? tr("“%1” does not hold yet.").arg(others.front())
                                        : tr("%1 criteria do not hold yet.").arg(others.size());
    if (first || !others.isEmpty())
        sentences += whenAllHold();
    if (!signOffs.isEmpty())
        sentences += tr("Still to be signed off: %1.").arg(signOffs.join(tr(", ", "in a list")));
    return ReadinessWording::joined(sentences);
}

QString MeetingWording::blockers(std::size_t criterion) const
{
    const Criterion& own = m_today.criteria[criterion];
    const auto count = static_cast<int>(*m_today.states[criterion].value);
    QStringList values;
    for (const Filter& filter : own.where) {
        QStringList either;
        std::ranges::transform(filter.values, std::back_inserter(either), CriteriaWording::fieldValue);
        values += either.join(tr(" or "));
    }
    const QString open =
        values.isEmpty() ? tr("%Ln bug(s) are open", nullptr, count)
                         : tr("%Ln bug(s) marked %1 are open", nullptr, count).arg(values.join(tr(", ", "in a list")));
    return own.limit == 0 ? tr("%1.").arg(open)
                          : tr("%1, and the limit is %2.").arg(open, CriteriaWording::count(own.limit));
}

QString MeetingWording::whenClosed(std::size_t criterion) const
{
    const std::optional<CriterionOutlook> outlook = m_readiness.outlook(criterion);
    if (!outlook)
        return m_readiness.daysCovered > 0 || !m_today.asOf ? ReadinessWording(m_readiness, m_judged).whyNoChances()
                                                            : QString();
    if (!outlook->knownClearIn)
        return whyNoDate(criterion);
    const QString day = dayIn(*outlook->knownClearIn);
    if (m_today.criteria[criterion].limit > 0)
        return tr("Enough of them are likely to be closed by %1.").arg(day);
    return m_today.states[criterion].value == 1 ? tr("It is likely to be closed by %1.").arg(day)
                                                : tr("They are likely to be closed by %1.").arg(day);
}

QString MeetingWording::whyNoDate(std::size_t criterion) const
{
    const CriterionToday& state = m_today.states[criterion];
    const auto isNeglected = [this](const Bug& bug) {
        return bug.isDated && *m_today.asOf - bug.created >= daysUntilNeglected;
    };
    std::vector<Bug> old;
    if (state.bugs)
        std::ranges::copy_if(state.bugs->counted, std::back_inserter(old), isNeglected);
    if (old.empty())
        return tr("At the recent pace of fixing, that is unlikely to clear within a year.");
    const BugList& list = *m_today.reading.bugs;
    if (old.size() == 1)
        return tr("That is unlikely to clear within a year: %1 has been open for %2, and few such bugs ever close.")
            .arg(translated(list.keyOf(old.front().row)), ReadinessWording::age(*m_today.asOf - old.front().created));
    old.resize(std::min<std::size_t>(old.size(), 3));
    std::vector<int> rows(old.size());
    std::ranges::transform(old, rows.begin(), &Bug::row);
    return tr("That is unlikely to clear within a year: %1 have been open for %2 or more, and few such bugs ever "
              "close.")
        .arg(translated(keysOfRows(rows, list)), ReadinessWording::age(*m_today.asOf - old.back().created));
}

QString MeetingWording::whenAllHold() const
{
    const std::optional<CriterionOutlook> outlook = m_readiness.outlook();
    if (!outlook)
        return {};
    QString chance = m_readiness.daysAhead == 0
                         ? QString()
                         : tr("The chance of being ready by %1 is %2.")
                               .arg(dayIn(m_readiness.daysAhead), Wording::chance(outlook->chanceBy));
    if (outlook->firstMetIn == outlook->knownClearIn && m_today.criteria.size() == 1
        && m_today.criteria.front().kind == CriterionKind::Open)
        return chance;
    if (outlook->firstMetIn)
        return ReadinessWording::joined({tr("With the bugs still to come, the release is likely to be ready by %1.")
                                             .arg(dayIn(*outlook->firstMetIn)),
                                         chance});
    return ReadinessWording::joined(
        {outlook->knownClearIn ? tr("New bugs are likely to keep it from being ready within a year.") : QString(),
         chance});
}

QString MeetingWording::openBugs() const
{
    if (!m_today.open) {
        const QString found = tr("%Ln bug(s) found", "so far", static_cast<int>(m_today.found));
        const TrendNow trend = m_judged.verdict.trend;
        if (m_today.reading.tests && m_today.reading.tests->perTest)
            return tr("%1; the trend per test run is %2.").arg(found, ReadinessWording::name(trend));
        return trend == TrendNow::Unknown ? tr("%1.").arg(found)
                                          : tr("%1. %2.").arg(found, VerdictWording::name(trend, Subject::Bugs));
    }
    if (*m_today.open == 0)
        return m_today.release.empty() ? tr("No bug is open.") : tr("No bug of this release is open.");
    const QString open = tr("%Ln bug(s) are open", nullptr, static_cast<int>(*m_today.open));
    if (!m_today.knowsWhenClosed() || m_today.reading.bugs->cutAt)
        return tr("%1.").arg(open);
    switch (m_today.history->direction()) {
    case BacklogDirection::Shrinking:
        return tr("%1, and the backlog is shrinking.").arg(open);
    case BacklogDirection::Level:
        return tr("%1, and the backlog is level.").arg(open);
    case BacklogDirection::Growing:
        break;
    }
    return tr("%1, and the backlog is growing.").arg(open);
}

QString MeetingWording::shipment() const
{
    const Shipment* shipped = m_readiness.shipment.get();
    if (!shipped)
        return {};
    const Field* severity = m_today.reading.bugs->fields->severity();
    QStringList bySeverity;
    for (const std::string& value : severity ? severity->severities() : std::vector<std::string>()) {
        const auto count = std::ranges::count_if(shipped->escaped, [&, place = severity->find(value)](const Bug& bug) {
            return severity->worstOf(bug.row) == place;
        });
        if (count > 0)
            bySeverity += tr("%1 %2", "a count, and a severity")
                              .arg(CriteriaWording::count(count), CriteriaWording::fieldValue(value));
    }
    QString since = tr("Shipped on %1. Since then, %Ln bug(s) have been found in it", nullptr,
                       static_cast<int>(shipped->escaped.size()))
                        .arg(ReadinessWording::date(shipped->day));
    if (!bySeverity.isEmpty())
        since = tr("%1 (%2)").arg(since, bySeverity.join(tr(", ", "in a list")));
    QStringList sentences{tr("%1.").arg(since)};
    if (shipped->forecast)
        sentences += tr("The forecast on that day was %1.").arg(ReadinessWording::withRange(*shipped->forecast));
    if (const std::optional<double> share = shipped->shareCaught())
        sentences += tr("So far, %1 of its bugs were caught before the release.")
                         .arg(Wording::tr("%1%").arg(CriteriaWording::count(100 * *share)));
    return ReadinessWording::joined(sentences);
}

QString MeetingWording::answers() const
{
    const Answers& given = m_today.dataset.selection.answers;
    QStringList parts;
    for (const Meaning& each : given.meanings)
        parts += tr("%1 “%2” is taken as “%3”")
                     .arg(CriteriaWording::fieldValue(each.field), CriteriaWording::fieldValue(each.value),
                          CriteriaWording::meaningName(each.means));
    for (const Acceptance acceptance : given.accepted)
        parts += CriteriaWording::name(acceptance);
    return parts.isEmpty() ? QString() : tr("Your answers: %1.").arg(parts.join("; "));
}

QString MeetingWording::dayIn(int days) const
{
    return ReadinessWording::date(*m_today.asOf + days);
}

} // namespace plateau
