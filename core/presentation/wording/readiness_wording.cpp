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

} // namespace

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
    const BacklogModel& model = m_readiness.forecast->model();
    int count = 0;
    for (std::size_t place = 0; place < model.open.size(); ++place)
        count += model.isDeferred(place, whatIf) ? 1 : 0;
    const QString deferred = tr("%Ln bug(s) deferred", nullptr, count);
    QString change = count == 0 ? fixing : deferred;
    if (count != 0 && whatIf.fixing != 1)
        change = tr("%1 and %2").arg(fixing, deferred);
    const QString day = date(m_readiness.releaseDay());
    if (const std::optional<CriterionOutlook> outlook = m_readiness.outlookIfChanged())
        return tr("With %1, the chance of being ready by %2 is %3.")
            .arg(change, day, Wording::chance(outlook->chanceBy));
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
        return tr("Even fixing %1 times as fast would not raise the chance of being ready by %2 to %3.")
            .arg(Wording::number(fastestFixing), day, chance);
    return tr("Fixing %1 times as fast would raise the chance of being ready by %2 to %3.")
        .arg(Wording::number(*needed->fixing), day, chance);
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
    if (m_today.history && !m_today.knowsWhenClosed())
        sentences += whyNoChances();
    return joined(sentences);
}

QString ReadinessWording::whyNoChances() const
{
    if (m_readiness.forecast && m_readiness.forecast->forecastsOpen())
        return {};
    if (!m_today.asOf)
        return m_today.reading.bugs ? tr("To forecast the open bugs, export the dates of creation and resolution too.")
                                    : tr("To forecast the open bugs, give the table a start date.");
    if (m_today.reading.bugs && !m_today.knowsWhenClosed())
        return tr("To forecast the open bugs, export the resolved dates too.");
    return tr("These data are not enough to forecast the open bugs.");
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
        sentences += tr("The tests still planned are expected to find more bugs than the trend alone would bring, and "
                        "the forecast includes them.");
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
    return joined({tr("Bugs are taken to close as those of their age and severity have lately. Rely on the forecast's "
                      "range and its chances more than on its number."),
                   m_readiness.forecast->model().hazardOfPlanned
                       ? tr("The plan is taken as it stands: no bug is moved into the release or out of it.")
                       : QString()});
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
    switch (trend) {
    case TrendNow::Slowing:
        return tr("slowing");
    case TrendNow::Steady:
        return tr("steady");
    case TrendNow::Rising:
        return tr("rising");
    case TrendNow::Unknown:
        break;
    }
    return tr("unclear");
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
