#include "core/io/output/json_output.h"

#include "core/data/series/test_progress.h"
#include "core/io/keys.h"
#include "core/io/translation.h"

#include <QJsonArray>

namespace plateau {
namespace {

QJsonValue dateOrNull(std::optional<Timestamp> timestamp)
{
    return timestamp ? QJsonValue(toQString(dateText(*timestamp))) : QJsonValue();
}

QJsonObject toJson(const std::vector<Estimate>& estimates)
{
    QJsonObject object;
    for (const Estimate& estimate : estimates)
        object[toQString(estimate.name)] = estimate.value;
    return object;
}

QJsonObject intervalsOf(const Fit& fit, const Intervals& intervals)
{
    const auto ends = [](const Interval& interval) { return QJsonArray{orNull(interval.low), orNull(interval.high)}; };
    QJsonObject object;
    for (std::size_t i = 0; i < intervals.parameters.size(); ++i)
        object[toQString(fit.parameters[i].name)] = ends(intervals.parameters[i].values);
    if (intervals.remaining)
        object["remaining"] = ends(*intervals.remaining);
    return object;
}

QJsonObject goodnessToJson(const Goodness& goodness)
{
    return {{"p_value", goodness.pValue},
            {"verdict", goodness.isRejected() ? "rejected" : "fits"},
            {"dispersion", orNull(goodness.dispersion)},
            {"samples", goodness.samples},
            {"cramer_von_mises", orNull(goodness.cramerVonMises)}};
}

QJsonObject phaseToJson(const Phase& phase)
{
    return {{"from", phase.from}, {"to", phase.to}, {"a", orNull(phase.a)}, {"b", phase.b}, {"rate", phase.rate}};
}

QJsonArray toJson(const std::vector<Subset>& subsets)
{
    QJsonArray array;
    for (const Subset& subset : subsets)
        array.append(QJsonObject{{"covariates", listOf(subset.covariates, toQString)},
                                 {"score", subset.score},
                                 {"total", orNull(subset.total)}});
    return array;
}

QString key(TrendVerdict verdict)
{
    switch (verdict) {
    case TrendVerdict::Growth:
        return "growth";
    case TrendVerdict::Decay:
        return "decay";
    case TrendVerdict::None:
        break;
    }
    return "none";
}

} // namespace

QJsonObject toJson(const Model& model)
{
    const ModelInfo& info = model.info;
    QJsonArray parameters;
    for (const Parameter& parameter : model.parameters)
        parameters.append(toQString(parameter.name));
    QJsonObject settings;
    for (const Setting& setting : model.settings)
        settings[toQString(setting.name)] = setting.usual;
    return {{"parameters", parameters},           {"settings", settings},
            {"id", toQString(info.id)},           {"name", translated(info.name)},
            {"family", keyOf(info.family)},       {"description", translated(info.description)},
            {"formula", translated(info.formula)}};
}

QJsonObject dataToJson(const Document& document)
{
    const SeriesReading& reading = document.reading;
    const Series& series = *reading.series;
    const bool isCounts = series.kind == SeriesKind::Counts;
    QJsonArray leftOut;
    // Scripts know the records of other releases by the reason "filtered out".
    SeriesReading filtered;
    filtered.dispositions = reading.dispositions;
    std::ranges::replace(filtered.dispositions, Disposition::OtherRelease, Disposition::Filtered);
    for (const LeftOut& entry : allLeftOut(document.dataset, filtered))
        leftOut.append(QJsonObject{{"reason", translated(entry.reason)}, {"rows", entry.rows}});
    const std::optional<std::string_view> unit = key(series.unit);
    return {{"kind", isCounts ? "counts" : "times"},
            {"failures", static_cast<qint64>(series.failures())},
            {"end", series.end},
            {"periods", isCounts ? QJsonValue(static_cast<qint64>(series.times.size())) : QJsonValue()},
            {"unit", unit ? QJsonValue(toQString(*unit)) : QJsonValue()},
            {"first", dateOrNull(reading.first)},
            {"last", dateOrNull(reading.last)},
            {"start", dateOrNull(series.calendar ? std::optional(series.calendar->origin()) : std::nullopt)},
            {"fixed", series.fixedSoFar.empty() ? QJsonValue() : static_cast<qint64>(series.fixedSoFar.back())},
            {"left_out", leftOut},
            {"warnings", listOf(document.warnings(), translated)}};
}

QJsonObject trendToJson(const SeriesReading& reading)
{
    if (!reading.series)
        return {{"laplace", QJsonValue()}, {"verdict", key(TrendVerdict::None)}, {"now", keyOf(TrendNow::Unknown)}};
    return trendToJson(*reading.series, trendNow(*seriesForTrend(reading)));
}

QJsonObject trendToJson(const Series& series, TrendNow now)
{
    const Trend trend = laplaceTrend(series);
    return {{"laplace", orNull(trend.laplace)}, {"verdict", key(trend.verdict)}, {"now", keyOf(now)}};
}

QJsonObject toJson(const ModelFit& entry)
{
    const Fit& fit = *entry.fit;
    QJsonObject measures;
    for (const MeasureInfo& info : measureInfos())
        measures[toQString(info.key)] = orNull(fit.measures.*info.value);
    QJsonArray held;
    for (const Estimate& parameter : fit.parameters) {
        if (parameter.isHeld)
            held.append(toQString(parameter.name));
    }
    QJsonObject object{{"model", toQString(entry.model->info.id)},
                       {"held", held},
                       {"weight", orNull(entry.weight)},
                       {"method", keyOf(fit.method)},
                       {"status", keyOf(fit.status)},
                       {"notes", listOf(fit.notes, translated)},
                       {"parameters", toJson(fit.parameters)},
                       {"derived", toJson(fit.derived)},
                       {"log_likelihood", orNull(fit.logLikelihood)},
                       {"total", orNull(fit.total)},
                       {"remaining", orNull(fit.remaining)},
                       {"measures", measures}};
    if (fit.isFlattered)
        object["measures_flatter"] = true;
    if (entry.copyOf)
        object["copy_of"] = toQString(entry.copyOf->info.id);
    if (fit.intervals)
        object["intervals"] = intervalsOf(fit, *fit.intervals);
    if (fit.goodness)
        object["goodness"] = goodnessToJson(*fit.goodness);
    if (fit.widened)
        object["widened_intervals"] = intervalsOf(fit, *fit.widened);
    if (!fit.phases.empty())
        object["phases"] = listOf(fit.phases, phaseToJson);
    if (!fit.subsets.empty())
        object["subsets"] = toJson(fit.subsets);
    return object;
}

QJsonObject pruned(QJsonObject object)
{
    for (const QString& key : object.keys()) {
        // Newer versions of Qt take a number to equal an empty object, so the type is asked first.
        const QJsonValue value = object.value(key);
        if (value.isNull() || (value.isString() && value.toString().isEmpty())
            || (value.isObject() && value.toObject().isEmpty()) || (value.isArray() && value.toArray().isEmpty()))

            object.remove(key);
    }
    return object;
}

} // namespace plateau
