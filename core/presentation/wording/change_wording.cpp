#include "core/presentation/wording/change_wording.h"

#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/readiness_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

QString decisionInAWord(Decision decision)
{
    switch (decision) {
    case Decision::Go:
        return ChangeWording::tr("go");
    case Decision::Wait:
        return ChangeWording::tr("wait");
    case Decision::Unknown:
        return ChangeWording::tr("no verdict");
    }
    return {};
}

QString namesOfCriteria(const std::vector<Criterion>& criteria)
{
    QStringList names;
    for (const Criterion& criterion : criteria)
        names += CriteriaWording::name(criterion);
    return names.join("; ");
}

QString placeInRange(double count, const CountForecast& forecast)
{
    if (count > forecast.range.high)
        return ChangeWording::tr("above the range");
    return count < forecast.range.low ? ChangeWording::tr("below the range") : ChangeWording::tr("within the range");
}

} // namespace

QString ChangeWording::counts(const Decorate& decorate) const
{
    const Snapshot* then = m_since.last();
    const int gone = m_since.bugs && !(then && then->open && m_since.now.open) ? m_since.bugs->gone : 0;
    return ReadinessWording::joined(
        {tr("Since last time (%1): %2.").arg(moment(m_since.since), changes(decorate)),
         gone == 0 ? QString() : tr("%Ln bug(s) of the product were rejected, retyped or removed.", nullptr, gone)});
}

QString ChangeWording::changes(const Decorate& decorate) const
{
    const Snapshot* then = m_since.last();
    if (!m_since.bugs) {
        if (!then)
            return tr("other data were selected then");
        const auto more = static_cast<int>(std::clamp<std::int64_t>(m_since.now.found - then->found, -2e9, 2e9));
        if (more == 0)
            return tr("no further failure");
        return more > 0 ? tr("%Ln new failure(s)", nullptr, more) : tr("%Ln failure(s) fewer", nullptr, -more);
    }
    QStringList parts;
    const auto add = [&](BugChange change, const QString& phrase) {
        const auto count = std::ssize((*m_since.bugs)[change]);
        const QString text = phrase.arg(CriteriaWording::count(count));
        if (count > 0)
            parts += decorate ? decorate(change, text) : text;
        return count;
    };
    std::int64_t explained = add(BugChange::New, tr("%1 new"));
    explained -= add(BugChange::Closed, tr("%1 closed"));
    explained += add(BugChange::Reopened, tr("%1 reopened"));
    const bool knowsOpen = then && then->open && m_since.now.open;
    if (const std::int64_t moved = knowsOpen ? *m_since.now.open - *then->open - explained : 0; moved != 0)
        parts += (moved > 0 ? tr("%1 moved in") : tr("%1 moved out or rejected"))
                     .arg(CriteriaWording::count(std::abs(moved)));
    if (parts.isEmpty())
        return tr("no bug is new, closed or reopened");
    const QString list = parts.join(tr(", ", "in a list"));
    if (knowsOpen && *then->open == *m_since.now.open)
        return tr("%1, so the open bugs stay at %2").arg(list, CriteriaWording::count(*then->open));
    return knowsOpen ? tr("%1, so the open bugs went from %2 to %3")
                           .arg(list, CriteriaWording::count(*then->open), CriteriaWording::count(*m_since.now.open))
                     : list;
}

QString ChangeWording::outcome() const
{
    const Snapshot* then = m_since.last();
    if (!then)
        return {};
    QStringList sentences;
    if (then->verdict != m_since.now.verdict && !then->goal.empty() && !m_since.lacksForecast)
        sentences += tr("The verdict was “%1”.").arg(decisionInAWord(then->verdict));
    if (const std::vector<Criterion> won = m_since.won(); !won.empty())
        sentences += tr("Now holding: %1.").arg(namesOfCriteria(won));
    if (const std::vector<Criterion> lost = m_since.lost(); !lost.empty())
        sentences += tr("No longer holding: %1.").arg(namesOfCriteria(lost));
    return ReadinessWording::joined(sentences << dateMove(*then));
}

QString ChangeWording::dateMove(const Snapshot& then) const
{
    const Snapshot& now = m_since.now;
    if (m_since.lacksForecast || now.goal.empty() || then.goal != now.goal || now.readyAt == now.moment)
        return {};
    if (!now.readyAt)
        return then.readyAt ? tr("The likely date was %1. Now no date can be forecast.").arg(moment(*then.readyAt))
                            : QString();
    const QString date = moment(*now.readyAt);
    if (!then.readyAt)
        return tr("There is now a likely date: %1.").arg(date);
    if (date == moment(*then.readyAt))
        return tr("The likely date stays at %1.").arg(date);
    const double move = std::abs(*now.readyAt - *then.readyAt);
    return (*now.readyAt < *then.readyAt ? tr("The likely date has moved %1 earlier, to %2.")
                                         : tr("The likely date has moved %1 later, to %2."))
        .arg(m_since.isDated ? ReadinessWording::age(static_cast<Day>(move))
                             : Wording::roughDuration(move, m_since.unit),
             date);
}

QString ChangeWording::againstForecast() const
{
    const Expectation* expected = m_since.expectation();
    if (!expected)
        return {};
    const auto more = static_cast<double>(m_since.now.found - m_since.last()->found);
    QStringList sentences{tr("The forecast was %1 more by now, and the count is %2, which is %3.")
                              .arg(ReadinessWording::withRange(expected->found), CriteriaWording::count(more),
                                   placeInRange(more, expected->found))};
    if (const std::optional<double> open = m_since.now.open; open && expected->open)
        sentences += tr("The forecast was %1 open, and the count is %2, which is %3.")
                         .arg(ReadinessWording::withRange(*expected->open), CriteriaWording::count(*open),
                              placeInRange(*open, *expected->open));
    return ReadinessWording::joined(sentences);
}

QString ChangeWording::sentences() const
{
    return ReadinessWording::joined({counts(), outcome(), againstForecast()});
}

TextTable ChangeWording::table() const
{
    TextTable table = TextTable::ofFigures({tr("As of"), tr("Found"), tr("Earlier forecast"), tr("Open"),
                                            tr("Criteria holding"), tr("Verdict"), tr("Likely date")});
    std::vector<Snapshot> all = m_since.earlier;
    all.push_back(m_since.now);
    for (std::size_t i = all.size(); i-- > 0;) {
        const Snapshot& each = all[i];
        QString forecast = Wording::none();
        if (const std::optional<Expectation> ahead = i > 0 ? all[i - 1].expectation : std::nullopt;
            ahead && ahead->to == each.moment)
            forecast = tr("%1 to %2")
                           .arg(CriteriaWording::count(all[i - 1].found + ahead->found.range.low),
                                CriteriaWording::count(all[i - 1].found + ahead->found.range.high));
        const auto holding = std::ranges::count(each.criteria, true, &CriterionStanding::isMet);
        const bool isToCome = i + 1 == all.size() && m_since.lacksForecast;
        table.rows.push_back(
            {{moment(each.moment), CriteriaWording::count(each.found), forecast,
              each.open ? CriteriaWording::count(*each.open) : Wording::none(),
              each.criteria.empty() ? Wording::none() : tr("%1 of %2").arg(holding).arg(each.criteria.size()),
              decisionInAWord(each.verdict), isToCome ? Wording::none() : readiness(each)}});
    }
    return table;
}

QString ChangeWording::name(BugChange change) const
{
    const QString since = moment(m_since.since);
    switch (change) {
    case BugChange::New:
        return tr("New bugs since %1").arg(since);
    case BugChange::Closed:
        return tr("Bugs closed since %1").arg(since);
    case BugChange::Reopened:
        return tr("Bugs reopened since %1").arg(since);
    }
    return {};
}

QString ChangeWording::moment(double value) const
{
    if (m_since.isDated)
        return ReadinessWording::date(static_cast<Day>(value));
    return Wording::duration(value >= 10 ? std::round(10 * value) / 10 : value, m_since.unit);
}

QString ChangeWording::readiness(const Snapshot& snapshot) const
{
    if (snapshot.goal.empty())
        return Wording::none();
    if (!m_since.sharesGoal(snapshot))
        return tr("for other criteria");
    if (!snapshot.readyAt)
        return tr("no date yet");
    return snapshot.readyAt == snapshot.moment ? tr("reached") : moment(*snapshot.readyAt);
}

} // namespace plateau
