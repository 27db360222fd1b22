#include "core/presentation/wording/wording.h"

#include "core/data/base/duration.h"
#include "core/io/translation.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace plateau {
namespace {

QString superscript(int exponent)
{
    QString raised = exponent < 0 ? QStringLiteral("⁻") : QString();
    for (const QChar digit : QString::number(std::abs(exponent)))
        raised += QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹").at(digit.digitValue());
    return raised;
}

QString fixed(double value, int decimals)
{
    return QLocale().toString(value, 'f', decimals).replace('-', QChar(0x2212));
}

double toDigits(double value, int digits)
{
    return QString::number(value, 'g', digits).toDouble();
}

} // namespace

QString Wording::figure(std::optional<double> value, int digits)
{
    if (!value || !std::isfinite(*value))
        return none();
    if (*value == 0)
        return fixed(0, 0);
    const QStringList parts = QString::number(*value, 'e', digits - 1).split('e');
    const int exponent = parts[1].toInt();
    if (exponent < -4 || exponent > 8)
        return fixed(parts[0].toDouble(), digits - 1) + QStringLiteral("×10") + superscript(exponent);
    return fixed(parts.join('e').toDouble(), std::max(0, digits - 1 - exponent));
}

QString Wording::parameter(double value)
{
    const double gap = std::abs(value - 1);
    return figure(value, gap > 1e-12 && gap < 0.01 ? 3 - static_cast<int>(std::floor(std::log10(gap))) : 4);
}

QString Wording::number(double value)
{
    const double size = std::abs(value);
    if (size != 0 && (size < 1e-6 || size >= 1e12))
        return figure(value, 3);
    return fixed(size < 1e5 ? toDigits(value, 6) : std::round(value), QLocale::FloatingPointShortest);
}

QString Wording::faults(std::optional<double> value)
{
    if (!value)
        return none();
    if (*value >= 0 && *value < 0.05)
        return "< " + fixed(0.1, 1);
    const bool isWhole = *value >= 999.95 || std::abs(*value - std::round(*value)) < 0.05;
    return fixed(*value, isWhole ? 0 : 1);
}

QString Wording::roughCount(std::optional<double> count)
{
    if (!count)
        return none();
    // Adding 0 makes a plain zero of a negative one.
    return number((std::abs(*count) < 100 ? std::round(*count) : toDigits(*count, 2)) + 0.0);
}

QString Wording::percent(std::optional<double> share)
{
    if (!share)
        return none();
    const QString text = tr("%1%").arg(fixed(std::clamp(100 * *share, 0.1, 99.9), 1));
    if (*share < 0.0005)
        return "< " + text;
    return *share > 0.9995 ? "> " + text : text;
}

QString Wording::chance(std::optional<double> share)
{
    if (!share)
        return none();
    const double percent = std::round(100 * *share);
    if (percent < 1)
        return tr("under 1%");
    return percent > 99 ? tr("over 99%") : tr("%1%").arg(number(percent));
}

QString Wording::money(std::optional<double> amount, std::string_view currency)
{
    if (!amount)
        return none();
    const double size = std::abs(*amount);
    const bool hasCents = size < 100 && std::abs(size - std::round(size)) >= 0.005;
    QString text = hasCents ? fixed(size, 2) : number(std::round(size));
    if (const QString sign = toQString(excerpt(currency)); !sign.isEmpty())
        text = sign.back().isLetter() ? text + QChar(0xa0) + sign
                                      : tr("%1%2", "a currency sign and an amount").arg(sign, text);
    return *amount < -1e-9 ? QChar(0x2212) + text : text;
}

QString Wording::roughMoney(std::optional<double> amount, std::string_view currency)
{
    return amount ? money(toDigits(*amount, 3), currency) : none();
}

QString Wording::editable(double value)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(toDigits(value, 12), 'f', QLocale::FloatingPointShortest);
}

std::optional<double> Wording::typedNumber(const QString& text)
{
    QLocale locale;
    locale.setNumberOptions(QLocale::RejectGroupSeparator);
    bool isNumber = false;
    const double value = locale.toDouble(text.trimmed().replace(QChar(0x2212), '-'), &isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

QString Wording::reading(Quantity quantity, std::optional<double> value)
{
    if (quantity == Quantity::Reliability)
        return percent(value);
    return quantity == Quantity::MeanValue || quantity == Quantity::RemainingFaults || quantity >= Quantity::Fixed
               ? faults(value)
               : figure(value, 3);
}

QString Wording::units(TimeUnit unit)
{
    switch (unit) {
    case TimeUnit::Unspecified:
        return tr("time units");
    case TimeUnit::Second:
        return tr("seconds");
    case TimeUnit::Minute:
        return tr("minutes");
    case TimeUnit::Hour:
        return tr("hours");
    case TimeUnit::Day:
        return tr("days");
    case TimeUnit::Week:
        return tr("weeks");
    case TimeUnit::Month:
        return tr("months");
    }
    return {};
}

QString Wording::perUnit(TimeUnit unit)
{
    switch (unit) {
    case TimeUnit::Unspecified:
        return tr("per time unit");
    case TimeUnit::Second:
        return tr("per second");
    case TimeUnit::Minute:
        return tr("per minute");
    case TimeUnit::Hour:
        return tr("per hour");
    case TimeUnit::Day:
        return tr("per day");
    case TimeUnit::Week:
        return tr("per week");
    case TimeUnit::Month:
        return tr("per month");
    }
    return {};
}

QString Wording::unitFor(double value, TimeUnit unit)
{
    if (value != 1)
        return units(unit);
    switch (unit) {
    case TimeUnit::Unspecified:
        return tr("time unit");
    case TimeUnit::Second:
        return tr("second");
    case TimeUnit::Minute:
        return tr("minute");
    case TimeUnit::Hour:
        return tr("hour");
    case TimeUnit::Day:
        return tr("day");
    case TimeUnit::Week:
        return tr("week");
    case TimeUnit::Month:
        return tr("month");
    }
    return {};
}

QString Wording::withUnits(QString label, TimeUnit unit)
{
    return label.replace("%1", perUnit(unit)).replace("%2", units(unit));
}

QString Wording::duration(double value, TimeUnit unit)
{
    return tr("%1 %2", "a number and its unit").arg(number(value), unitFor(value, unit));
}

QString Wording::roughDuration(double value, TimeUnit unit)
{
    const Duration suitable = inSuitableUnit({value, unit});
    return duration(toDigits(suitable.length, suitable.length < 100 ? 2 : 3), suitable.unit);
}

QString Wording::rangeOf(const Fit& fit, std::size_t estimate)
{
    if (estimate < fit.parameters.size() && fit.parameters[estimate].isHeld)
        return tr("held");
    if (!fit.intervals || estimate >= fit.intervals->parameters.size())
        return {};
    return parameterRange(fit.intervals->parameters[estimate].values);
}

QString Wording::parameterRange(const Interval& interval)
{
    const auto end = [](std::optional<double> value) { return value ? parameter(*value) : tr("open"); };
    return tr("%1 to %2").arg(end(interval.low), end(interval.high));
}

QString Wording::remainingRange(const Fit& fit)
{
    return fit.intervals && fit.intervals->remaining ? faultRange(*fit.intervals->remaining) : none();
}

QString Wording::faultRange(const Interval& interval)
{
    const QString low = interval.low < 0.05 ? number(0) : faults(interval.low);
    return interval.high ? tr("%1 to %2").arg(low, faults(std::max(*interval.high, 0.1))) : tr("%1 or more").arg(low);
}

QString Wording::window(const FitWindow& window, const Series& series)
{
    if (window == FitWindow())
        return {};
    return tr("Only the data from %1 to %2 are fitted; earlier failures count in the totals.")
        .arg(timeOrDate(window.from.value_or(0), series),
             timeOrDate(std::min(window.to.value_or(series.end), series.end), series));
}

QString Wording::date(const DateTime& stamp)
{
    const bool hasSeconds = stamp.timestamp % 60 != 0;
    const QString time = hasSeconds ? tr("d MMM yyyy HH:mm:ss") : tr("d MMM yyyy HH:mm");
    return QLocale().toString(toDateTime(stamp.timestamp), stamp.hasTime ? time : tr("d MMM yyyy"));
}

QString Wording::timeOrDate(double time, const Series& series)
{
    return series.calendar ? date(series.calendar->stampAt(time)) : duration(time, series.unit);
}

QString Wording::roughTimeOrDate(double time, const Series* series)
{
    if (namesADay(time, series))
        return timeOrDate(time, *series);
    if (series && series->calendar)
        return QLocale().toString(toDateTime(series->calendar->stampAt(time).timestamp), tr("MMMM yyyy"));
    return duration(toDigits(time, time < 100 ? 3 : 4), series ? series->unit : TimeUnit::Unspecified);
}

bool Wording::namesADay(double time, const Series* series)
{
    constexpr double halfAYear = 26;
    return series && series->calendar && time - series->end <= halfAYear * series->calendar->weekLength();
}

QString Wording::estimatesFrom(const Fit& fit, std::size_t first)
{
    QStringList lines;
    const std::vector<Estimate> all = fit.estimates();
    for (std::size_t i = first; i < all.size(); ++i) {
        const QString range = rangeOf(fit, i);
        const QString value = parameter(all[i].value);
        lines += tr("%1 = %2: %3")
                     .arg(toQString(all[i].name), range.isEmpty() ? value : tr("%1 (%2)").arg(value, range),
                          translated(all[i].meaning));
    }
    return lines.join('\n');
}

QString Wording::name(FitStatus status)
{
    switch (status) {
    case FitStatus::Ok:
        return tr("ok");
    case FitStatus::Limit:
        return tr("simplified");
    case FitStatus::Unbounded:
        return tr("total unknown");
    case FitStatus::NotApplicable:
        return tr("not applicable");
    case FitStatus::Failed:
        return tr("failed");
    }
    return {};
}

QString Wording::status(const Fit& fit)
{
    if (fit.isRejected())
        return tr("rejected");
    if (fit.looseMultiple)
        return tr("barely bounded");
    if (fit.status == FitStatus::Ok && !fit.goodness)
        return tr("not tested");
    return fit.status == FitStatus::Ok && !fit.notes.empty() ? tr("ok, see note") : name(fit.status);
}

QString Wording::meaning(FitStatus status)
{
    switch (status) {
    case FitStatus::Ok:
        return tr("The search found a proper optimum.");
    case FitStatus::Limit:
        return tr("A parameter ran to the edge of its range, so the model has become a simpler one.");
    case FitStatus::Unbounded:
        return tr("These data do not yet bound the total. The curve is drawn, and the total is withheld.");
    case FitStatus::NotApplicable:
        return tr("The model needs more data, or another kind.");
    case FitStatus::Failed:
        return tr("No finite fit was found.");
    }
    return {};
}

QString Wording::name(FitMethod method)
{
    return method == FitMethod::MaximumLikelihood ? tr("Maximum likelihood") : tr("Least squares");
}

QString Wording::name(ModelFamily family)
{
    switch (family) {
    case ModelFamily::Classic:
        return tr("Classic");
    case ModelFamily::Distribution:
        return tr("Distributions");
    case ModelFamily::Flexible:
        return tr("Flexible");
    case ModelFamily::Endless:
        return tr("Without a total");
    case ModelFamily::Gaps:
        return tr("Between failures");
    case ModelFamily::Effort:
        return tr("Effort and change");
    case ModelFamily::Covariate:
        return tr("Activities");
    case ModelFamily::Correction:
        return tr("Fixing");
    case ModelFamily::Recommended:
        return tr("Forecasts");
    case ModelFamily::Learned:
        return tr("Learned");
    case ModelFamily::Hybrid:
        return tr("Hybrid");
    }
    return {};
}

QString Wording::sentences(const std::vector<Text>& texts)
{
    QStringList parts;
    for (const Text& text : texts)
        parts += translated(text);
    return parts.join(' ');
}

QString Wording::toolTip(const QString& plainText)
{
    return plainText.isEmpty() ? QString() : "<qt>" + plainText.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace plateau
