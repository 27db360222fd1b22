#include "core/presentation/tables/fit_columns.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"

#include <QLocale>

namespace plateau {
namespace {

/// Only differences matter in a likelihood or a criterion, so its decimals must not give way to its size.
QString twoDecimals(std::optional<double> value, const Fit& /*fit*/)
{
    return value ? QLocale().toString(*value, 'f', 2).replace('-', QChar(0x2212)) : Wording::none();
}

QString fourDigits(std::optional<double> value, const Fit& /*fit*/)
{
    return Wording::figure(value);
}

QString faults(std::optional<double> value, const Fit& /*fit*/)
{
    return Wording::faults(value);
}

bool isLikelihoodCriterion(const MeasureInfo& info)
{
    return info.value == &Measures::aic || info.value == &Measures::aicc || info.value == &Measures::bic;
}

FitColumn columnOf(const MeasureInfo& info)
{
    return {toQString(info.key),
            translated(info.label),
            translated(info.meaning),
            [member = info.value](const ModelFit& entry, const WhatIf&) { return entry.fit->measures.*member; },
            isLikelihoodCriterion(info) || info.value == &Measures::aicLse ? twoDecimals : fourDigits,
            info.better};
}

FitColumn columnOf(Quantity quantity, const QString& key, const QString& header, const QString& meaning)
{
    return {
        key,
        header,
        meaning,
        [quantity](const ModelFit& entry, const WhatIf& whatIf) { return atRelease(*entry.curve(), quantity, whatIf); },
        [quantity](std::optional<double> value, const Fit&) { return Wording::reading(quantity, value); },
        std::nullopt,
        true};
}

} // namespace

std::optional<double> FitColumn::valueFor(const ModelFit& entry, const WhatIf& whatIf) const
{
    return entry.curve() ? value(entry, whatIf) : std::nullopt;
}

QString FitColumn::textFor(const ModelFit& entry, const WhatIf& whatIf) const
{
    return entry.curve() ? format(value(entry, whatIf), *entry.fit) : Wording::none();
}

std::vector<FitColumn> FitColumns::summary(const FitOptions& options, Test test)
{
    std::vector<FitColumn> columns{
        {"total", tr("Total"), tr("Faults in all, found or not."),
         [](const ModelFit& entry, const WhatIf&) { return entry.fit->total; }, faults},
        {"remaining", tr("Left now"), tr("Faults still hidden at the end of the data."),
         [](const ModelFit& entry, const WhatIf&) { return entry.fit->remaining; }, faults},
    };
    if (options.intervalLevel) {
        const auto upperEnd = [](const ModelFit& entry, const WhatIf&) {
            return entry.fit->intervals && entry.fit->intervals->remaining ? entry.fit->intervals->remaining->high
                                                                           : std::nullopt;
        };
        columns.push_back(
            {"remaining_range", tr("%1% range").arg(Wording::number(100 * *options.intervalLevel)),
             tr("The interval for the faults left, if this model is the true one. Real uncertainty is wider."),
             upperEnd, [](std::optional<double>, const Fit& fit) { return Wording::remainingRange(fit); }});
        columns.back().isInterval = true;
    }
    if (options.intervalLevel && test == Test::With)
        columns.push_back(widenedRange());
    if (test == Test::With)
        std::ranges::move(testOfFit(), std::back_inserter(columns));
    columns.push_back(columnOf(rankingMeasure(options.method)));
    columns.push_back({"weight", tr("Weight"),
                       tr("Akaike weight: this model's share of the evidence among those compared. A fit that does not "
                          "bound its total gets none."),
                       [](const ModelFit& entry, const WhatIf&) { return entry.weight; },
                       [](std::optional<double> value, const Fit&) { return Wording::percent(value); },
                       Better::Higher});
    return columns;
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
            .format =
                [](std::optional<double>, const Fit& fit) {
                    const QString range = FitWording::widenedRemaining(fit);
                    return range.isEmpty() ? Wording::none() : range;
                },
            .isInterval = true};
}

std::vector<FitColumn> FitColumns::testOfFit()
{
    return {{"p_value", tr("Fit p"),
             tr("The test of fit: how often data that come from this model stray as far from its curve as these do. "
                "Below 0.05 the model is rejected."),
             [](const ModelFit& entry, const WhatIf&) {
                 return entry.fit->goodness ? std::optional(entry.fit->goodness->pValue) : std::nullopt;
             },
             [](std::optional<double> value, const Fit&) { return FitWording::pValue(value); }},
            {"dispersion", tr("Dispersion"),
             tr("How much the counts scatter about the curve, as a multiple of what chance would give."),
             [](const ModelFit& entry, const WhatIf&) {
                 return entry.fit->goodness ? entry.fit->goodness->dispersion : std::nullopt;
             },
             [](std::optional<double> value, const Fit&) { return Wording::figure(value, 2); }}};
}

std::vector<FitColumn> FitColumns::measures(FitMethod method)
{
    const bool byLikelihood = method == FitMethod::MaximumLikelihood;
    std::vector<FitColumn> columns;
    if (byLikelihood)
        columns.push_back({"log_likelihood", tr("ln L"),
                           tr("Log-likelihood: how probable the model makes the data. Higher is better."),
                           [](const ModelFit& entry, const WhatIf&) { return entry.fit->logLikelihood; }, twoDecimals,
                           Better::Higher});
    for (const MeasureInfo& info : measureInfos()) {
        if (byLikelihood ? info.value != &Measures::aicLse : !isLikelihoodCriterion(info))
            columns.push_back(columnOf(info));
    }
    return columns;
}

std::vector<FitColumn> FitColumns::whatIf(TimeUnit unit)
{
    return {
        columnOf(Quantity::RemainingFaults, "release_remaining", tr("Left at release"),
                 tr("Faults still hidden at the release time.")),
        columnOf(Quantity::Intensity, "release_intensity", tr("Intensity"),
                 tr("Failures %1 at the release time.").arg(Wording::perUnit(unit))),
        columnOf(Quantity::Mtbf, "release_mtbf", tr("MTBF"),
                 tr("Mean time between failures at the release time, in %1.").arg(Wording::units(unit))),
        columnOf(Quantity::Reliability, "release_reliability", tr("Reliability"),
                 tr("The chance of no failure during a mission that starts at the release time.")),
    };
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
        {"next", tr("Failures in the next %1").arg(Wording::duration(questions.stretch, series->unit)),
         tr("Expected, if testing goes on as before."),
         [now, questions](const ModelFit& entry, const WhatIf&) {
             return entry.curve()->failuresBetween(now, now + questions.stretch);
         },
         faults},
        {"next_failures", tr("%Ln more failure(s)", nullptr, questions.failures),
         tr("When that many more are expected. %1").arg(beyond),
         [now, questions](const ModelFit& entry, const WhatIf&) {
             return timeToNextFailures(*entry.curve(), now, questions.failures);
         },
         [when, questions](std::optional<double> wait, const Fit& fit) {
             return when(wait, fit.remaining && *fit.remaining <= questions.failures ? tr("never: fewer are left")
                                                                                     : tr("out of reach"));
         }},
        {"until", tr("Target met"), tr("When the target is met, and stays met. %1").arg(beyond),
         [now, questions](const ModelFit& entry, const WhatIf& whatIf) {
             return timeToReach(*entry.curve(), now, questions.quantity, questions.target, whatIf.mission);
         },
         [when, questions](std::optional<double> wait, const Fit& fit) {
             return when(wait, questions.quantity == Quantity::RemainingFaults && !fit.total ? tr("needs a total")
                                                                                             : tr("out of reach"));
         }},
    };
}

} // namespace plateau
