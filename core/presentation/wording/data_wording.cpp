#include "core/presentation/wording/data_wording.h"

#include "core/io/translation.h"
#include "core/planning/readiness/criteria_today.h"
#include "core/presentation/wording/verdict_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

QString excerptOf(const std::string& text)
{
    return toQString(excerpt(text));
}

} // namespace

QString DataWording::howRead(const Dataset& dataset, const SeriesReading& reading)
{
    if (reading.isPending)
        return translated(*reading.insufficientData);
    const Layout& layout = dataset.layout;
    const auto named = [&layout](int column) { return excerptOf(layout.columns[column].name); };
    const QString time =
        dataset.selection.clock ? excerptOf(dataset.selection.clock->column) : named(layout.timeColumn());
    // Bugs without any date still count for the verdict.
    const bool hasNoDates = reading.bugs && !asOfDay(reading);
    const int counted = reading.count(Disposition::Counted) + (hasNoDates ? reading.count(Disposition::Undated) : 0);
    QStringList parts;
    if (layout.kind() == TableKind::Records)
        parts += (reading.bugs ? tr("%1 bugs of %2 records") : tr("%1 failures of %2 records"))
                     .arg(Wording::number(counted),
                          Wording::number(dataset.table.rowCount() - reading.count(Disposition::Blank)));
    else if (layout.kind() == TableKind::FailureTimes)
        parts += tr("%Ln failure time(s)", nullptr, counted);
    else
        parts +=
            tr("%Ln period(s)", nullptr, reading.series ? static_cast<int>(reading.series->times.size()) : counted);
    if (layout.countColumn() && !named(*layout.countColumn()).isEmpty())
        parts.last() = tr("%1 of “%2”").arg(parts.last(), named(*layout.countColumn()));
    if (!time.isEmpty() && !hasNoDates)
        parts += tr("by “%1”").arg(time);
    if (reading.series && layout.kind() == TableKind::Records)
        parts += name(reading.series->kind == SeriesKind::Times ? Grouping::ExactTimes
                                                                : static_cast<Grouping>(reading.series->unit));
    return asSentence(parts.join(", "));
}

QString DataWording::provenance(const Dataset& dataset, const SeriesReading& reading)
{
    return (howRead(dataset, reading) + ' ' + leftOut(allLeftOut(dataset, reading))).trimmed();
}

QString DataWording::name(Grouping grouping)
{
    switch (grouping) {
    case Grouping::Automatic:
        return tr("automatic");
    case Grouping::Second:
        return tr("by the second");
    case Grouping::Minute:
        return tr("by the minute");
    case Grouping::Hour:
        return tr("hourly");
    case Grouping::Day:
        return tr("daily");
    case Grouping::Week:
        return tr("weekly");
    case Grouping::Month:
        return tr("monthly");
    case Grouping::ExactTimes:
        return tr("at their exact times");
    }
    return {};
}

QString DataWording::summary(const Series& series)
{
    const QString failures = Wording::number(static_cast<double>(series.failures()));
    if (series.calendar)
        return (countsBugs(&series) ? tr("%1 bugs from %2 to %3") : tr("%1 failures from %2 to %3"))
            .arg(failures, Wording::timeOrDate(0, series), Wording::timeOrDate(series.end, series));
    return tr("%1 failures in %2").arg(failures, Wording::duration(series.end, series.unit));
}

QString DataWording::trend(const Series& series)
{
    const TrendNow now = trendNow(series);
    const Trend whole = laplaceTrend(series);
    const bool hasSlowedEarlier =
        whole.verdict == TrendVerdict::Growth && (now == TrendNow::Steady || now == TrendNow::Rising);
    return (hasSlowedEarlier ? tr("%1 now, after slowing earlier (Laplace factor of the whole series: %2)")
                             : tr("%1 (Laplace factor of the whole series: %2)"))
        .arg(VerdictWording::name(now, series.subject), Wording::figure(whole.laplace, 3));
}

std::vector<QStringList> DataWording::facts(const Dataset& dataset, const SeriesReading& reading)
{
    const Series& series = *reading.series;
    QStringList filters;
    for (const Filter& filter : dataset.selection.filters) {
        QStringList values;
        std::ranges::transform(filter.values, std::back_inserter(values), excerptOf);
        filters += tr("%1: %2").arg(excerptOf(filter.field), values.join(", "));
    }
    const WorkingDays& days = dataset.selection.workingDays;
    const QString calendar =
        tr("%1 working days a week, and %n holiday(s)", nullptr, static_cast<int>(days.holidays.size()))
            .arg(std::ranges::count(days.weekdays, true));
    const double quiet = series.end - series.times.back();
    const std::optional<TrackerLink>& link = dataset.origin.link;
    std::vector<QStringList> facts{
        {tr("Kind"), series.kind == SeriesKind::Counts
                         ? tr("Counts in %Ln period(s)", nullptr, static_cast<int>(series.times.size()))
                         : tr("The time of each failure")},
        {tr("Observed"), summary(series)},
        {tr("Quiet time"),
         quiet > 0 ? tr("%1 after the last failure").arg(Wording::duration(quiet, series.unit)) : QString()},
        {tr("Trend"), trend(series)},
        {tr("Read as"), provenance(dataset, reading)},
        {tr("Tracker"), link ? toQString(link->address) : QString()},
        {tr("Query"), link ? toQString(link->query).simplified().left(500) : QString()},
        {tr("Filters"), filters.join("; ")},
        {tr("Calendar"), series.calendar && days != WorkingDays() ? calendar : QString()},
        {tr("Credit"), translated(dataset.origin.credit)},
    };
    std::erase_if(facts, [](const QStringList& fact) { return fact.last().isEmpty(); });
    return facts;
}

QString DataWording::leftOut(const std::vector<LeftOut>& leftOut)
{
    QStringList parts;
    for (const LeftOut& entry : leftOut)
        parts += tr("%1 (%2)").arg(translated(entry.reason), Wording::number(entry.rows));
    return parts.isEmpty() ? QString() : tr("Left out: %1.").arg(parts.join(", "));
}

QString DataWording::asSentence(const QString& phrase)
{
    return tr("%1.").arg(phrase);
}

} // namespace plateau
