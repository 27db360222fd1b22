#include "core/presentation/wording/outlook_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

/// Whether the upper end is several times the estimate. A range that ends at a handful of failures still tells much.
bool isVagueForecast(const Forecast& forecast)
{
    constexpr double several = 4;
    constexpr double handful = 10;
    return forecast.range.high > std::max(several * forecast.expected, handful);
}

QString failuresToCome(const Forecast& forecast, const Series& series)
{
    const QString low = Wording::roughCount(forecast.range.low);
    const QString high = Wording::roughCount(forecast.range.high);
    const QString date = Wording::timeOrDate(forecast.to, series);
    if (isVagueForecast(forecast))
        return OutlookWording::tr("The history is too short or too uneven to tell how many more will come by %1: "
                                  "anything from %2 to %3.")
            .arg(date, low, high);
    if (low == high)
        return OutlookWording::tr("Expect %1 more by %2.").arg(low, date);
    return OutlookWording::tr("Expect %1 to %2 more by %3, with a best estimate of %4.")
        .arg(low, high, date, Wording::roughCount(forecast.expected));
}

} // namespace

OutlookWording::OutlookWording(const ScenarioFindings& findings, const WhatIf& whatIf)
    : m_findings(findings),
      m_curve(findings.problem->curve()),
      m_series(*findings.problem->series()),
      m_whatIf(whatIf),
      m_outlook(outlookOf(m_curve, m_series, whatIf))
{}

QString OutlookWording::sentences() const
{
    const QString verdict = VerdictWording(m_findings).sentence();
    QStringList parts{tr("%1.").arg(VerdictWording::name(m_outlook.trend, m_series.subject)),
                      failuresToCome(m_outlook.forecast, m_series), target()};
    parts.insert(m_findings.verdict.decision == Decision::Unknown ? parts.size() : 0, verdict);
    parts.removeAll(QString());
    return parts.join(' ');
}

std::vector<Tile> OutlookWording::tiles() const
{
    const auto read = [this](Quantity quantity) { return atRelease(m_curve, quantity, m_whatIf); };
    const bool isNow = m_whatIf.releaseTime == m_series.end;
    const std::optional<double> mtbf = read(Quantity::Mtbf);
    return {faultsLeft(),
            {isNow ? tr("Intensity now") : tr("Intensity at release"), Wording::figure(read(Quantity::Intensity), 2),
             tr("failures %1").arg(Wording::perUnit(m_series.unit)), tr("How fast failures come.")},
            {isNow ? tr("MTBF now") : tr("MTBF at release"),
             mtbf ? Wording::roughDuration(*mtbf, m_series.unit) : Wording::none(),
             tr("%1 chance of no failure in %2")
                 .arg(Wording::chance(read(Quantity::Reliability)),
                      Wording::roughDuration(m_whatIf.mission, m_series.unit)),
             tr("The mean time between failures, and the chance of a mission without one.")},
            targetDate()};
}

QString OutlookWording::firstForecast(const Series& series, const Forecast& forecast)
{
    return tr("It is too early to judge. Going by the earlier data, expect anything from %1 to %2 more by %3.")
        .arg(Wording::roughCount(forecast.range.low), Wording::roughCount(forecast.range.high),
             Wording::timeOrDate(forecast.to, series));
}

QString OutlookWording::recipe(const ModelFit& entry)
{
    if (entry.model != recommended())
        return tr("By the %1 model alone. The range is a general one, and may hold less often than that of the "
                  "recommended forecast. %2")
            .arg(translated(entry.model->info.name), Wording::sentences(entry.fit->notes))
            .trimmed();
    QStringList parts;
    for (const Estimate& source : entry.fit->derived) {
        if (source.value >= 0.005)
            parts += tr("%1 %2%").arg(translated(source.meaning), Wording::number(std::round(100 * source.value)));
    }
    return tr("%1 How much each source counts: %2.").arg(Wording::sentences(entry.fit->notes), parts.join(", "));
}

QString OutlookWording::target() const
{
    const Verdict& verdict = m_findings.verdict;
    if (m_findings.scenario.targets.empty() || verdict.decision == Decision::Go || verdict.trend == TrendNow::Unknown)
        return {};
    const QString goal = VerdictWording(m_findings).target();
    const std::optional<double> time = m_findings.plan.targetTime;
    if (!time || verdict.reason == VerdictReason::MissedLately)
        return tr("As things go, no date can be named for %1.").arg(goal);
    // Even odds today are no news beside a verdict that asks for more.
    QStringList parts;
    if (*time > m_findings.problem->now())
        parts += tr("It is as likely as not that %1 is met by %2.").arg(goal, when(*time));
    else if (verdict.decision == Decision::Unknown)
        parts += tr("The chance that %1 is met today is %2.").arg(goal, Wording::chance(verdict.chance));
    if (m_whatIf.releaseTime > m_series.end)
        parts += tr("The chance for your date, %1, is %2.")
                     .arg(Wording::timeOrDate(m_whatIf.releaseTime, m_series),
                          Wording::chance(m_findings.problem->chanceAt(m_whatIf.releaseTime)));
    return parts.join(' ');
}

Tile OutlookWording::faultsLeft() const
{
    const bool isNow = m_whatIf.releaseTime == m_series.end;
    Tile tile{isNow ? tr("Faults left now") : tr("Faults left at release"), tr("Unknown"),
              tr("the data do not bound them"),
              tr("Faults that testing like this would still find, with their 90% range.")};
    if (const std::optional<Forecast>& left = m_outlook.remaining) {
        tile.value = Wording::roughCount(left->expected);
        tile.detail = between(left->range);
    }
    return tile;
}

Tile OutlookWording::targetDate() const
{
    const ReleasePlan& plan = m_findings.plan;
    Tile tile{m_findings.scenario.hasExampleTarget ? tr("Example target met") : tr("Target met"), tr("No date"),
              tr("not at this rate"), tr("When the target is as likely met as not, with the 90% range.")};
    if (m_findings.scenario.targets.empty())
        tile.detail = tr("no target is set");
    if (m_findings.scenario.targets.empty() || !plan.targetTime || m_findings.verdict.trend == TrendNow::Unknown
        || m_findings.verdict.reason == VerdictReason::MissedLately)
        return tile;
    const double now = m_findings.problem->now();
    const auto named = [this, now](std::optional<double> time) {
        if (!time)
            return tr("out of reach");
        return *time == now && now == m_series.end ? tr("now") : when(*time);
    };
    tile.value = plan.targetTime == m_series.end ? tr("Likely now") : named(plan.targetTime);
    tile.detail = plan.targetTimes.high == now
                      ? tr("with a chance above 95%")
                      : tr("%1 to %2").arg(named(plan.targetTimes.low), named(plan.targetTimes.high));
    return tile;
}

QString OutlookWording::when(double time) const
{
    return Wording::roughTimeOrDate(time, &m_series);
}

QString OutlookWording::between(const CountRange& range) const
{
    return tr("%1 to %2").arg(Wording::roughCount(range.low), Wording::roughCount(range.high));
}

} // namespace plateau
