#include "core/presentation/tables/fit_columns.h"

#include "core/fitting/bounds.h"
#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"

#include <QLocale>

namespace plateau {
namespace {

using CellValue = std::function<std::optional<double>(const ModelFit&, const WhatIf&)>;
using FigureFormat = std::function<QString(std::optional<double>, const Fit&)>;

/// A column whose cells show their value and nothing else.
FitColumn figureColumn(const QString& key, const QString& header, const QString& meaning, const CellValue& value,
                       const FigureFormat& format, std::optional<Better> better = {})
{
    return {key,
            header,
            meaning,
            value,
            [value, format](const ModelFit& entry, const WhatIf& whatIf) {
                return format(value(entry, whatIf), *entry.fit);
            },
            better};
}

/// Only differences matter in a likelihood or a criterion, so its decimals must not give way to its size. It has two
/// at the usual number of digits.
FigureFormat decimalsFor(int digits)
{
    return [digits](std::optional<double> value, const Fit&) {
        return value ? QLocale().toString(*value, 'f', digits - 2).replace('-', QChar(0x2212)) : Wording::none();
    };
}

QString faults(std::optional<double> value, const Fit& /*fit*/)
{
    return Wording::faults(value);
}

bool isLikelihoodCriterion(const MeasureInfo& info)
{
    return info.value == &Measures::aic || info.value == &Measures::aicc || info.value == &Measures::bic;
}

FitColumn columnOf(const MeasureInfo& info, int digits)
{
    const FigureFormat significant = [digits](std::optional<double> value, const Fit& fit) {
        return Wording::figure(value, digits) + (value && fit.isFlattered ? QStringLiteral("†") : QString());
    };
    FitColumn column = figureColumn(
        toQString(info.key), translated(info.label), translated(info.meaning),
        [member = info.value](const ModelFit& entry, const WhatIf&) { return entry.fit->measures.*member; },
        isLikelihoodCriterion(info) || info.value == &Measures::aicLse ? decimalsFor(digits) : significant,
        info.better);
    column.remark = [](const ModelFit& entry) {
        return entry.fit->isFlattered ? FitColumns::flatteryNote() : QString();
    };
    return column;
}

FitColumn columnOf(Quantity quantity, const QString& key, const QString& header, const QString& meaning)
{
    FitColumn column = figureColumn(
        key, header, meaning,
        [quantity](const ModelFit& entry, const WhatIf& whatIf) { return atRelease(*entry.curve(), quantity, whatIf); },
        [quantity](std::optional<double> value, const Fit&) { return Wording::reading(quantity, value); });
    column.isWhatIf = true;
    return column;
}

enum class BoundsShown { Plain, Widened };

/// It sorts by the bound that a requirement is signed off by: the upper one of the intensity, and otherwise the lower.
FitColumn boundsColumn(Quantity quantity, BoundsShown shown, const QString& key, const QString& header,
                       const QString& meaning)
{
    const auto ends = [quantity, shown](const ModelFit& entry, const WhatIf& whatIf) -> std::optional<Interval> {
        const std::optional<Bounds> bounds = boundsOf(*entry.fit, quantity, whatIf.releaseTime, whatIf.mission);
        if (!bounds)
            return std::nullopt;
        return shown == BoundsShown::Plain ? bounds->plain : bounds->widened;
    };
    const auto value = [ends, quantity](const ModelFit& entry, const WhatIf& whatIf) {
        const Interval interval = ends(entry, whatIf).value_or(Interval());
        return quantity == Quantity::Intensity ? interval.high : interval.low;
    };
    const auto text = [ends, quantity](const ModelFit& entry, const WhatIf& whatIf) {
        return FitWording::bounds(quantity, ends(entry, whatIf));
    };
    return {.key = key,
            .header = header,
            .meaning = meaning,
            .value = value,
            .text = text,
            .isWhatIf = true,
            .isCompound = true,
            .bounds = ends};
}

} // namespace

std::optional<double> FitColumn::valueFor(const ModelFit& entry, const WhatIf& whatIf) const
{
    return entry.curve() ? value(entry, whatIf) : std::nullopt;
}

QString FitColumn::textFor(const ModelFit& entry, const WhatIf& whatIf) const
{
    return entry.curve() ? text(entry, whatIf) : Wording::none();
}

std::vector<FitColumn> FitColumns::summary(const FitOptions& options, Test test)
{
    std::vector<FitColumn> columns{
        figureColumn(
            "total", tr("Total"), tr("Faults in all, found or not."),
            [](const ModelFit& entry, const WhatIf&) { return entry.fit->total; }, faults),
        figureColumn(
            "remaining", tr("Left now"), tr("Faults still hidden at the end of the data."),
            [](const ModelFit& entry, const WhatIf&) { return entry.fit->remaining; }, faults),
    };
    if (options.intervalLevel) {
        const auto upperEnd = [](const ModelFit& entry, const WhatIf&) {
            return entry.fit->intervals && entry.fit->intervals->remaining ? entry.fit->intervals->remaining->high
                                                                           : std::nullopt;
        };
        columns.push_back(figureColumn(
            "remaining_range", tr("%1% range").arg(Wording::number(100 * *options.intervalLevel)),
            tr("The interval for the faults left, if this model is the true one. Real uncertainty is wider."), upperEnd,
            [](std::optional<double>, const Fit& fit) { return Wording::remainingRange(fit); }));
        columns.back().isCompound = true;
    }
    if (options.intervalLevel && test == Test::With)
        columns.push_back(widenedRange());
    if (test == Test::With)
        std::ranges::move(testOfFit(), std::back_inserter(columns));
    columns.push_back(columnOf(rankingMeasure(options.method), usualDigits));
    columns.push_back(weight());
    return columns;
}

FitColumn FitColumns::weight()
{
    return {.key = "weight",
            .header = tr("Weight"),
            .meaning = tr("Akaike weight: this model's share of the evidence among those compared. A fit that does not "
                          "bound its total gets none, and nor does a copy of another model's curve."),
            .value = [](const ModelFit& entry, const WhatIf&) { return entry.weight; },
            .text =
                [](const ModelFit& entry, const WhatIf&) {
                    return entry.copyOf ? tr("copy", "of another model") : Wording::percent(entry.weight);
                },
            .better = Better::Higher,
            .remark = FitWording::copyNote};
}

FitColumn FitColumns::widenedRange()
{
    return {.key = "widened_range",
            .header = tr("Widened"),
            .meaning =
                tr("That range, widened by the root of the dispersion where failures come in bursts. It does not "
                   "make up for a curve of the wrong shape."),
            .value =
                [](const ModelFit& entry, const WhatIf&) {
                    const std::optional<Intervals>& widened = entry.fit->widened;
                    return widened && widened->remaining ? widened->remaining->high : std::nullopt;
                },
            .text =
                [](const ModelFit& entry, const WhatIf&) {
                    const QString range = FitWording::widenedRemaining(*entry.fit);
                    return range.isEmpty() ? Wording::none() : range;
                },
            .isCompound = true};
}

std::vector<FitColumn> FitColumns::testOfFit()
{
    return {figureColumn(
                "p_value", tr("Fit p"),
                tr("The test of fit: how often data that come from this model stray as far from its curve as these do. "
                   "Below 0.05 the model is rejected."),
                [](const ModelFit& entry, const WhatIf&) {
                    return entry.fit->goodness ? std::optional(entry.fit->goodness->pValue) : std::nullopt;
                },
                [](std::optional<double> value, const Fit&) { return FitWording::pValue(value); }),
            figureColumn(
                "dispersion", tr("Dispersion"),
                tr("How much the counts scatter about the curve, as a multiple of what chance would give."),
                [](const ModelFit& entry, const WhatIf&) {
                    return entry.fit->goodness ? entry.fit->goodness->dispersion : std::nullopt;
                },
                [](std::optional<double> value, const Fit&) { return Wording::figure(value, 2); })};
}

std::vector<FitColumn> FitColumns::measures(FitMethod method, int digits)
{
    const bool byLikelihood = method == FitMethod::MaximumLikelihood;
    std::vector<FitColumn> columns;
    if (byLikelihood)
        columns.push_back(figureColumn(
            "log_likelihood", tr("ln L"),
            tr("Log-likelihood: how probable the model makes the data. Higher is better."),
            [](const ModelFit& entry, const WhatIf&) { return entry.fit->logLikelihood; }, decimalsFor(digits),
            Better::Higher));
    for (const MeasureInfo& info : measureInfos()) {
        if (byLikelihood ? info.value != &Measures::aicLse : !isLikelihoodCriterion(info))
            columns.push_back(columnOf(info, digits));
    }
    return columns;
}

QString FitColumns::flatteryNote()
{
    return tr("† This curve was drawn through the data, so its measures flatter it. Only the backtest can rank it.");
}

FitColumn FitColumns::parameters(int digits)
{
    const auto text = [digits](const ModelFit& entry, const WhatIf&) {
        QStringList values;
        for (const Estimate& parameter : entry.fit->parameters)
            values += FitWording::equation(parameter, digits);
        return values.isEmpty() ? Wording::none() : values.join("; ");
    };
    return {.key = "parameters",
            .header = tr("Parameters"),
            .meaning = tr("The fitted parameters. The column sorts by how many were estimated."),
            .value = [](const ModelFit& entry, const WhatIf&) { return entry.fit->freeParameters(); },
            .text = text,
            .isCompound = true};
}

std::vector<FitColumn> FitColumns::whatIf(TimeUnit unit, std::optional<double> level)
{
    using enum BoundsShown;
    const double share = level.value_or(usualLevel);
    const QString meaning = tr("The bounds are at %1% confidence if the model is true, and either one alone is at %2%.")
                                .arg(Wording::number(100 * share), Wording::number(50 + 50 * share));
    std::vector<FitColumn> columns{
        columnOf(Quantity::RemainingFaults, "release_remaining", tr("Left at release"),
                 tr("Faults still hidden at the release time.")),
        columnOf(Quantity::Intensity, "release_intensity", tr("Intensity"),
                 tr("Failures %1 at the release time.").arg(Wording::perUnit(unit))),
        boundsColumn(Quantity::Intensity, Plain, "intensity_bounds", tr("Intensity bounds"), meaning),
        columnOf(Quantity::Mtbf, "release_mtbf", tr("MTBF"),
                 tr("Mean time between failures at the release time, in %1.").arg(Wording::units(unit))),
        boundsColumn(Quantity::Mtbf, Plain, "mtbf_bounds", tr("MTBF bounds"), meaning),
        boundsColumn(
            Quantity::Mtbf, Widened, "mtbf_widened", tr("MTBF, widened"),
            tr("The bounds on the MTBF, widened by the root of the dispersion where failures come in bursts.")),
        columnOf(Quantity::Reliability, "release_reliability", tr("Reliability"),
                 tr("The chance of no failure during a mission that starts at the release time.")),
        boundsColumn(Quantity::Reliability, Plain, "reliability_bounds", tr("Reliability bounds"), meaning),
    };
    std::erase_if(columns, [level](const FitColumn& column) { return column.bounds && !level; });
    return columns;
}

std::vector<FitColumn> FitColumns::answers(const std::shared_ptr<const Series>& series, const Questions& questions)
{
    const double now = series->end;
    const auto when = [series](std::optional<double> wait, const QString& never) {
        if (!wait || *wait == 0)
            return wait ? tr("already") : never;
        return tr("in %1 (%2)")
            .arg(Wording::roughDuration(*wait, series->unit),
                 series->calendar ? Wording::timeOrDate(series->end + *wait, *series)
                                  : tr("at %1").arg(Wording::figure(series->end + *wait)));
    };
    const QString beyond = tr("“Out of reach” means never, or only after %1 times the testing so far.").arg(lookAhead);
    return {
        figureColumn(
            "next", tr("Failures in the next %1").arg(Wording::duration(questions.stretch, series->unit)),
            tr("The failures that are expected if testing goes on as before."),
            [now, questions](const ModelFit& entry, const WhatIf&) {
                return entry.curve()->failuresBetween(now, now + questions.stretch);
            },
            faults),
        figureColumn(
            "next_failures", tr("%Ln more failure(s)", nullptr, questions.failures),
            tr("When that many more are expected. %1").arg(beyond),
            [now, questions](const ModelFit& entry, const WhatIf&) {
                return timeToNextFailures(*entry.curve(), now, questions.failures);
            },
            [when, questions](std::optional<double> wait, const Fit& fit) {
                return when(wait, fit.remaining && *fit.remaining <= questions.failures ? tr("never: fewer are left")
                                                                                        : tr("out of reach"));
            }),
        figureColumn(
            "until", tr("Target met"), tr("When the target is met, and stays met. %1").arg(beyond),
            [now, questions](const ModelFit& entry, const WhatIf& whatIf) {
                return timeToReach(*entry.curve(), now, questions.quantity, questions.target, whatIf.mission);
            },
            [when, questions](std::optional<double> wait, const Fit& fit) {
                return when(wait, questions.quantity == Quantity::RemainingFaults && !fit.total ? tr("needs a total")
                                                                                                : tr("out of reach"));
            }),
    };
}

} // namespace plateau
