#include "core/presentation/wording/outlook_wording.h"

#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

/// A forecast is good to two digits at best.
QString about(double count)
{
    const double step = count < 100 ? 1 : std::pow(10, std::floor(std::log10(count)) - 1);
    return Wording::number(step * std::round(count / step));
}

} // namespace

OutlookWording::OutlookWording(const Curve& curve, const Series& series, const WhatIf& whatIf, double target)
    : m_curve(curve),
      m_series(series),
      m_whatIf(whatIf),
      m_target(target),
      m_outlook(outlookOf(curve, series, whatIf, target))
{}

QString OutlookWording::sentences() const
{
    const Forecast& forecast = m_outlook.forecast;
    return QStringList{
        trend(),
        tr("Expect about %1 more (%2) by %3.")
            .arg(about(forecast.expected), between(forecast.range), Wording::timeOrDate(forecast.to, m_series)),
        target()}
        .join(' ');
}

std::vector<Tile> OutlookWording::tiles() const
{
    const auto read = [this](Quantity quantity) { return atRelease(m_curve, quantity, m_whatIf); };
    const bool isNow = m_whatIf.releaseTime == m_series.end;
    return {faultsLeft(),
            {isNow ? tr("Intensity now") : tr("Intensity at release"), Wording::figure(read(Quantity::Intensity), 2),
             tr("failures %1").arg(Wording::perUnit(m_series.unit)), tr("How fast failures come.")},
            {isNow ? tr("MTBF now") : tr("MTBF at release"),
             (Wording::figure(read(Quantity::Mtbf), 2) + ' ' + Wording::units(m_series.unit)).trimmed(),
             tr("%1 chance of no failure in %2")
                 .arg(Wording::chance(read(Quantity::Reliability)), Wording::duration(m_whatIf.mission, m_series.unit)),
             tr("The mean time between failures, and the chance of a mission without one.")},
            targetDate()};
}

QString OutlookWording::recipe(const ModelFit& entry)
{
    if (entry.model != recommended())
        return tr("By the %1 model alone. The range was calibrated for the recommended forecast, and may hold less "
                  "often. %2")
            .arg(translated(entry.model->info.name), Wording::sentences(entry.fit->notes))
            .trimmed();
    QStringList parts;
    for (const Estimate& member : entry.fit->derived)
        parts += tr("%1 %2%").arg(translated(member.meaning), Wording::number(std::round(100 * member.value)));
    return tr("The forecast is made of: %1. It assumes that testing goes on as before.").arg(parts.join(", "));
}

QString OutlookWording::trend() const
{
    if (!m_outlook.trend)
        return tr("With only %n failure(s), there is too little data to see a trend.", nullptr,
                  static_cast<int>(m_series.failures()));
    if (m_outlook.trend == TrendVerdict::Growth)
        return tr("Failures are slowing.");
    return m_outlook.trend == TrendVerdict::Decay ? tr("Failures have been speeding up, so there is no growth yet.")
                                                  : tr("Failures are not clearly slowing yet.");
}

QString OutlookWording::target() const
{
    if (m_outlook.trend != TrendVerdict::Growth)
        return tr("It is too early to say how many faults remain, or when to release.");
    const QString goal =
        tr("The target of under %1 %2").arg(Wording::number(m_target), Wording::perUnit(m_series.unit));
    const QString chance = Wording::chance(m_outlook.targetChance);
    const QString odds = m_whatIf.releaseTime > m_series.end
                             ? tr("the chance of meeting it by your date, %1, is %2")
                                   .arg(Wording::timeOrDate(m_whatIf.releaseTime, m_series), chance)
                             : tr("the chance that it is met now is %1").arg(chance);
    if (!m_outlook.targetTime)
        return tr("%1 is out of reach; %2.").arg(goal, odds);
    return *m_outlook.targetTime == m_series.end
               ? tr("%1 is likely met already; %2.").arg(goal, odds)
               : tr("%1 is likely met by %2; %3.").arg(goal, when(*m_outlook.targetTime), odds);
}

Tile OutlookWording::faultsLeft() const
{
    const bool isNow = m_whatIf.releaseTime == m_series.end;
    Tile tile{isNow ? tr("Faults left now") : tr("Faults left at release"), tr("Unknown"),
              tr("the data do not bound them"),
              tr("Faults that testing like this would still find, with their 90% range.")};
    if (const std::optional<Forecast>& left = m_outlook.remaining) {
        tile.value = about(left->expected);
        tile.detail = between(left->range);
    }
    return tile;
}

Tile OutlookWording::targetDate() const
{
    Tile tile{tr("Target met"), tr("Unknown"), tr("no growth to go by"),
              tr("When the target is as likely met as not, with the 90% range.")};
    if (m_outlook.trend != TrendVerdict::Growth)
        return tile;
    const auto named = [this](std::optional<double> time) {
        if (!time)
            return tr("out of reach");
        return *time == m_series.end ? tr("now") : when(*time);
    };
    const Interval& times = m_outlook.targetTimes;
    tile.value = m_outlook.targetTime == m_series.end ? tr("Already") : named(m_outlook.targetTime);
    tile.detail = times.high == m_series.end ? tr("with a chance above 95%")
                                             : tr("%1 to %2").arg(named(times.low), named(times.high));
    return tile;
}

QString OutlookWording::when(double time) const
{
    return Wording::roughTimeOrDate(time, &m_series);
}

QString OutlookWording::between(const CountRange& range) const
{
    return tr("%1 to %2").arg(about(range.low), about(range.high));
}

} // namespace plateau
