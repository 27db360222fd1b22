#include "core/presentation/charts/ticks.h"

#include "core/data/base/number.h"
#include "core/io/translation.h"
#include "core/presentation/wording/wording.h"

#include <QLocale>

#include <cmath>

namespace plateau {
namespace {

QString tickLabel(double value, double step, const Axis& axis)
{
    if (axis.scale == Scale::Percent)
        return Wording::tr("%1%").arg(Wording::number(100 * value));
    if (value == 0)
        return Wording::number(0);
    const double reach = std::max(-axis.range.low, axis.range.high);
    if (reach < 1e-3 || reach >= 1e10)
        return Wording::figure(
            value, 1 + static_cast<int>(std::log10(std::abs(value)) + 1e-9 - std::floor(std::log10(step) + 1e-9)));
    if (step >= 1e5 && reach >= 1e6)
        return Wording::tr("%1M", "millions").arg(Wording::number(value / 1e6));
    if (step >= 1e3 && reach >= 1e4)
        return Wording::tr("%1k", "thousands").arg(Wording::number(value / 1e3));
    return Wording::number(value);
}

/// Round steps of the calendar: negative in months, and otherwise in seconds.
constexpr std::array<Timestamp, 28> dateSteps{1,
                                              5,
                                              15,
                                              30,
                                              60,
                                              120,
                                              300,
                                              900,
                                              1800,
                                              3600,
                                              10'800,
                                              21'600,
                                              43'200,
                                              secondsPerDay,
                                              2 * secondsPerDay,
                                              7 * secondsPerDay,
                                              14 * secondsPerDay,
                                              -1,
                                              -2,
                                              -3,
                                              -6,
                                              -12,
                                              -24,
                                              -60,
                                              -120,
                                              -600,
                                              -2400,
                                              -24'000};

QString dateLabel(Timestamp timestamp, Timestamp step)
{
    QString format = dateOf(timestamp).month == 1 ? Wording::tr("yyyy") : Wording::tr("MMM");
    if (step > 0 && timestamp % secondsPerDay == 0)
        format = Wording::tr("d MMM");
    else if (step > 0)
        format = step < 60 ? Wording::tr("HH:mm:ss") : Wording::tr("HH:mm");
    return QLocale().toString(toDateTime(timestamp), format);
}

} // namespace

std::vector<Tick> numberTicks(const Axis& axis, double step)
{
    std::vector<Tick> ticks;
    const double first = std::ceil(axis.range.low / step - 1e-9);
    for (int i = 0; (first + i) * step <= axis.range.high + 1e-9 * step; ++i)
        ticks.push_back({(first + i) * step, tickLabel((first + i) * step, step, axis)});
    return ticks;
}

std::vector<Tick> logTicks(const Axis& axis, double leastShare)
{
    const double decades = std::log10(axis.range.high / axis.range.low);
    // Over so short a range, a logarithmic axis is nearly a linear one.
    if (decades < 0.7)
        return numberTicks(axis, roundedUpToStep(2 * leastShare * axis.range.span()));
    const double leastGap = leastShare * decades;
    std::vector<double> multiples{1};
    if (leastGap <= 0.48)
        multiples = leastGap <= 0.3 ? std::vector<double>{1, 2, 5} : std::vector<double>{1, 3};
    const double stride = std::ceil(leastGap);
    const double first = stride * std::floor(std::log10(axis.range.low) / stride);
    std::vector<Tick> ticks;
    for (int i = 0; std::pow(10, first + i * stride) <= axis.range.high * (1 + 1e-9); ++i) {
        for (const double multiple : multiples) {
            const double value = multiple * std::pow(10, first + i * stride);
            const Axis labelled{{0, value}, {}, axis.scale};
            if (value >= axis.range.low && value <= axis.range.high * (1 + 1e-9))
                ticks.push_back({value, tickLabel(value, value, labelled)});
        }
    }
    return ticks;
}

std::vector<Tick> dateTicks(const Axis& axis, double leastStep)
{
    const Calendar& calendar = *axis.calendar;
    const Timestamp first = calendar.timestampAt(axis.range.low);
    const Timestamp last = calendar.timestampAt(axis.range.high);
    const double least = leastStep / axis.range.span() * (last - first);
    const auto* found = std::ranges::find_if(
        dateSteps, [least](Timestamp step) { return (step < 0 ? -step * secondsIn(TimeUnit::Month) : step) >= least; });
    if (found == dateSteps.end() || leastStep > axis.range.span())
        return {{axis.range.low, dateLabel(roundedDown(first, secondsPerDay), secondsPerDay)}};
    const Timestamp step = *found;

    // The ticks start from a round year, or from a Monday.
    const int year = dateOf(first).year;
    const Timestamp firstMonday = 4 * secondsPerDay;
    const Timestamp anchor = step < 0
                                 ? monthsLater(0, 12 * (year - year % std::max(static_cast<int>(-step / 12), 1) - 1970))
                                 : roundedDown(first - firstMonday, step) + firstMonday;
    std::vector<Tick> ticks;
    for (int i = 0;; ++i) {
        const Timestamp timestamp = step < 0 ? monthsLater(anchor, static_cast<int>(-step * i)) : anchor + step * i;
        if (timestamp > last)
            return ticks;
        if (timestamp >= first)
            ticks.push_back({calendar.timeOf(timestamp), dateLabel(timestamp, step)});
    }
}

} // namespace plateau
