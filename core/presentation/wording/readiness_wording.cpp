#include "core/presentation/wording/readiness_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/criteria_wording.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

QString wholeCount(double value)
{
    return CriteriaWording::count(value);
}

/// Whole numbers, unless those would hide the difference between the two.
std::pair<QString, QString> weeklyRates(double first, double second)
{
    const double step = std::min(first, second) >= 2 && std::round(first) != std::round(second) ? 1 : 0.1;
    return {Wording::number(step * std::round(first / step)), Wording::number(step * std::round(second / step))};
}

} // namespace

QString ReadinessWording::verdict() const
{
    const Verdict& verdict = m_judged.verdict;
    const QString release = toQString(excerpt(m_today.release));
    const bool isNamed = !release.isEmpty();
    const bool hasTarget = m_judged.scenario.hasOwnTarget();
    if (verdict.reason == VerdictReason::CriterionUnmet)
        return isNamed ? tr("Release %1: wait.").arg(release) : tr("Wait.");
    if (verdict.reason == VerdictReason::Met && !hasTarget)
        return isNamed ? tr("Release %1: go.").arg(release) : tr("Go.");
    if (!hasTarget && m_judged.scenario.criteria.empty() && verdict.reason != VerdictReason::ChoicesSetAside)
        return isNamed ? tr("Release %1: no verdict until you set criteria.").arg(release)
                       : tr("No verdict until you set criteria.");
    return joined({isNamed ? tr("Release %1.").arg(release) : QString(), VerdictWording(m_judged).sentence()});
}

QString ReadinessWording::grounds() const
{
    return joined({openBugs(), criteriaHeld(), criteriaAhead()});
}

QString ReadinessWording::openBugs() const
{
    if (!m_today.open) {
        const QString found = tr("%Ln bug(s) found", "so far", static_cast<int>(m_today.found));
        const std::array sentences{tr("%1, and new ones are slowing."), tr("%1, and new ones come at a steady rate."),
                                   tr("%1, and new ones are rising."), tr("%1.")};
        const bool isPerTest = m_today.reading.tests && m_today.reading.tests->perTest;
        return (isPerTest ? tr("%1; the trend per test run is %2.").arg(found, name(m_judged.verdict.trend))
                          : sentences.at(static_cast<std::size_t>(m_judged.verdict.trend)).arg(found));
    }
    if (*m_today.open == 0)
        return tr("No bug is open.");
    const QString open = tr("%Ln bug(s) are open", nullptr, static_cast<int>(*m_today.open));
    if (!m_today.knowsWhenClosed() || m_today.reading.bugs->cutAt)
        return tr("%1.").arg(open);
    const std::array sentences{tr("%1, and the backlog is shrinking."), tr("%1, and the backlog is level."),
                               tr("%1, and the backlog is growing.")};
    return sentences.at(static_cast<std::size_t>(m_today.history->direction())).arg(open);
}

QString ReadinessWording::criteriaHeld() const
{
    const auto all = static_cast<int>(m_today.states.size());
    const auto met = static_cast<int>(std::ranges::count(m_today.states, true, &CriterionToday::isMet));
    if (all == 0 || (all == 1 && !m_today.states.front().value))
        return {};
    if (all == 1 && m_today.areExamples)
        return met == 1 ? tr("The example criterion holds.") : tr("The example criterion does not hold.");
    if (all == 1)
        return met == 1 ? tr("Your criterion holds.") : tr("Your criterion does not hold.");
    if (met == 0)
        return (m_today.areExamples ? tr("None of the %1 example criteria holds.")
                                    : tr("None of your %1 criteria holds."))
            .arg(all);
    if (met == all)
        return m_today.areExamples ? tr("All example criteria hold.") : tr("All your criteria hold.");
    return (m_today.areExamples ? tr("%n of the %1 example criteria hold(s).", nullptr, met)
                                : tr("%n of your %1 criteria hold(s).", nullptr, met))
        .arg(all);
}

QString ReadinessWording::criteriaAhead() const
{
    const std::optional<CriterionOutlook> outlook = m_readiness.outlook();
    if (!outlook)
        return {};
    const QString day = date(m_readiness.releaseDay());
    const QString chance = Wording::chance(outlook->chance);
    const bool isOne = m_today.criteria.size() == 1;
    if (outlook->likelyIn == 0)
        return m_readiness.daysAhead == 0 ? QString()
                                          : tr("The chance that this is still so on %1 is %2.").arg(day, chance);
    // New bugs can undo what a few quiet days would give.
    if (outlook->likelyIn && *outlook->likelyIn < m_readiness.daysAhead && outlook->chance < 0.5)
        return (isOne ? tr("It may hold for a while from %1, but the chance for %2 is %3.")
                      : tr("All may hold for a while from %1, but the chance for %2 is %3."))
            .arg(date(*m_today.asOf + *outlook->likelyIn), day, chance);
    const int years = m_readiness.paths->days() / daysToCover(1);
    QString likely = isOne ? tr("It is unlikely to hold within %n year(s)", nullptr, years)
                           : tr("They are unlikely to hold together within %n year(s)", nullptr, years);
    if (outlook->likelyIn)
        likely = (isOne ? tr("It is likely to hold by %1") : tr("All are likely to hold by %1"))
                     .arg(date(*m_today.asOf + *outlook->likelyIn));
    return m_readiness.daysAhead == 0 ? tr("%1.").arg(likely)
                                      : tr("%1, and the chance for %2 is %3.").arg(likely, day, chance);
}

QString ReadinessWording::whatIf() const
{
    return joined({changes(), whatItTakes()});
}

QString ReadinessWording::changes() const
{
    if (!m_readiness.whatIfPaths)
        return {};
    const BacklogWhatIf& whatIf = m_readiness.whatIf;
    const QString fixing =
        tr("fixing at %1 of today's speed").arg(Wording::tr("%1%").arg(wholeCount(100 * whatIf.fixing)));
    const QString deferred =
        tr("%Ln bug(s) deferred", nullptr, static_cast<int>(std::min<std::int64_t>(whatIf.deferred, *m_today.open)));
    QString change = whatIf.deferred == 0 ? fixing : deferred;
    if (whatIf.deferred != 0 && whatIf.fixing != 1)
        change = tr("%1 and %2").arg(fixing, deferred);
    const QString day = date(m_readiness.releaseDay());
    if (const std::optional<CriterionOutlook> outlook = m_readiness.outlookIfChanged())
        return tr("With %1, the chance for %2 is %3.").arg(change, day, Wording::chance(outlook->chance));
    return tr("With %1, expect %2 open on %3.")
        .arg(change, withRange(m_readiness.whatIfPaths->openOn(m_readiness.daysAhead)), day);
}

QString ReadinessWording::whatItTakes() const
{
    const std::optional<FixingNeeded>& needed = m_readiness.fixingNeeded;
    if (!needed)
        return {};
    const QString day = date(m_readiness.releaseDay());
    const QString chance = Wording::chance(m_readiness.confidence);
    if (!needed->fixing)
        return tr("Even fixing %1 times as fast would not raise the chance for %2 to %3.")
            .arg(Wording::number(fastestFixing), day, chance);
    const QString speed = Wording::tr("%1%").arg(wholeCount(100 * *needed->fixing));
    const std::pair<QString, QString> rates = weeklyRates(needed->closedPerWeek, needed->usuallyClosedPerWeek);
    if (rates.first == rates.second)
        return tr("Fixing at %1 of today's speed raises the chance for %2 to %3.").arg(speed, day, chance);
    return tr("Closing %1 a week in place of %2 (a speed of %3) raises the chance for %4 to %5.")
        .arg(rates.first, rates.second, speed, day, chance);
}

QString ReadinessWording::backlog() const
{
    QStringList sentences;
    if (const std::optional<Day> day = m_today.knowsWhenClosed() ? m_today.history->crossover() : std::nullopt)
        sentences += tr("Closing overtook finding on %1.").arg(date(*day));
    if (m_readiness.paths && m_readiness.daysAhead > 0) {
        const Forecast found = m_readiness.forecast->arrivals().within(m_readiness.daysAhead);
        const QString more = withRange({found.expected, found.range});
        const QString day = date(m_readiness.releaseDay());
        if (m_readiness.whatIfPaths)
            sentences += tr("By %1, expect %2 more found, and with the what-if %3 open.")
                             .arg(day, more, withRange(m_readiness.whatIfPaths->openOn(m_readiness.daysAhead)));
        else if (m_readiness.forecast->forecastsOpen())
            sentences += tr("By %1, expect %2 more found, and %3 open.")
                             .arg(day, more, withRange(m_readiness.paths->openOn(m_readiness.daysAhead)));
        else
            sentences += tr("By %1, expect %2 more found.").arg(day, more);
    }
    if (m_today.reading.bugs && !m_today.knowsWhenClosed())
        sentences += tr("To forecast the open bugs, export the resolved dates too.");
    return joined(sentences);
}

QString ReadinessWording::ages() const
{
    const std::optional<Day> median =
        m_today.open && m_today.history ? medianOpenAge(m_today.bugs, *m_today.asOf) : std::nullopt;
    if (!median)
        return {};
    const Day oldest = *m_today.asOf - std::ranges::find_if(m_today.bugs, &Bug::isOpen)->created;
    return tr("The median age of the open bugs is %1, and the oldest is %2 old.").arg(age(*median), age(oldest));
}

QString ReadinessWording::tests() const
{
    const TestProgress* progress = m_today.reading.tests.get();
    if (!progress)
        return {};
    const auto count = [](std::optional<double> value) { return value ? wholeCount(*value) : Wording::none(); };
    QStringList sentences{tr("Tests planned: %1; run: %2; passed: %3.")
                              .arg(count(progress->planned()), count(progress->run()), count(progress->passed()))};
    if (progress->perTest)
        sentences += tr("The trend of bugs per test run is %1.").arg(name(m_judged.verdict.trend));
    if (m_readiness.forecast && m_readiness.forecast->arrivals().followsThePlan())
        sentences += tr("The forecast of new bugs follows the test plan, and ends with it.");
    return joined(sentences);
}

QString ReadinessWording::backtest() const
{
    const BacklogBacktest* result = m_readiness.backtest.get();
    if (!result)
        return tr("The history is too short to replay the forecast.");
    const auto asPercent = [](double error) {
        return Wording::tr("%1%").arg(Wording::number(error < 0.1 ? std::round(1000 * std::expm1(error)) / 10
                                                                  : std::round(100 * std::expm1(error))));
    };
    return tr("Replayed at %1 earlier dates, %2 weeks ahead, the forecast of open bugs was typically off by %3, and "
              "“no "
              "change” by %4. Its 90% range held %5 times.")
        .arg(wholeCount(result->replays.size()), wholeCount(result->daysAhead / 7.0), asPercent(result->error),
             asPercent(result->errorOfNoChange), wholeCount(result->held));
}

QStringList ReadinessWording::remarks() const
{
    QStringList all;
    for (const CriterionToday& state : m_today.states) {
        if (!state.remark.isEmpty())
            all += translated(state.remark);
    }
    all.removeDuplicates();
    return all;
}

QString ReadinessWording::recipe() const
{
    if (!m_readiness.forecast || !m_readiness.forecast->forecastsOpen())
        return tr("The forecast counts only the bugs that testing like this can find.");
    return tr(
        "Bugs are taken to close as those of their age and severity did in the last year. The forecast's number is "
        "only a little better than “no change”: rely on its range and its chances.");
}

std::vector<Tile> ReadinessWording::tiles() const
{
    if (!m_today.knowsWhenClosed())
        return {};
    const BacklogHistory& history = *m_today.history;
    const Day today = history.last();
    const std::optional<Day> median = medianOpenAge(m_today.bugs, today);
    std::vector<Tile> all{{tr("Open on %1").arg(date(today)),
                           wholeCount(*m_today.open),
                           tr("of %1 found").arg(wholeCount(m_today.found)),
                           {}},
                          {tr("Last 4 weeks"),
                           tr("%1 new").arg(wholeCount(history.foundBy(today) - history.foundBy(today - 28))),
                           tr("%1 closed").arg(wholeCount(history.closedBy(today) - history.closedBy(today - 28))),
                           {}},
                          {tr("Median age"), median ? age(*median) : Wording::none(), tr("of the open bugs"), {}}};
    if (m_readiness.paths && m_readiness.daysAhead > 0) {
        const CountForecast open = m_readiness.paths->openOn(m_readiness.daysAhead);
        all.push_back({tr("Open on %1").arg(date(m_readiness.releaseDay())),
                       wholeCount(open.expected),
                       tr("%1 to %2").arg(wholeCount(open.range.low), wholeCount(open.range.high)),
                       {}});
    }
    return all;
}

QString ReadinessWording::date(Day day)
{
    return Wording::date({startOfDay(day), false});
}

QString ReadinessWording::withRange(const CountForecast& forecast)
{
    if (forecast.range.low == forecast.range.high)
        return wholeCount(forecast.expected);
    return tr("%1 (%2 to %3)")
        .arg(wholeCount(forecast.expected), wholeCount(forecast.range.low), wholeCount(forecast.range.high));
}

QString ReadinessWording::name(TrendNow trend)
{
    const std::array names{tr("slowing"), tr("steady"), tr("rising"), tr("unclear")};
    return names.at(static_cast<std::size_t>(trend));
}

QString ReadinessWording::age(Day days)
{
    if (days < 21)
        return tr("%Ln day(s)", "an age", days);
    if (days < 91)
        return tr("%Ln week(s)", "an age", qRound(days / 7.0));
    return days < 730 ? tr("%Ln month(s)", "an age", qRound(days / 30.44))
                      : tr("%Ln year(s)", "an age", qRound(days / 365.25));
}

QString ReadinessWording::joined(QStringList sentences)
{
    sentences.removeAll(QString());
    return sentences.join(' ').replace(QStringLiteral("。 "), QStringLiteral("。"));
}

} // namespace plateau
