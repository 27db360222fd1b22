#include "widgets/fit_columns.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "widgets/wording.h"

#include <QLocale>

namespace plateau {
namespace {

/// Only differences matter in a likelihood or a criterion, so its decimals must not give way to its size.
QString twoDecimals(std::optional<double> value)
{
    return value ? QLocale().toString(*value, 'f', 2).replace('-', QChar(0x2212)) : Wording::none();
}

QString fourDigits(std::optional<double> value)
{
    return Wording::figure(value);
}

bool isLikelihoodCriterion(const MeasureInfo& info)
{
    return info.value == &Measures::aic || info.value == &Measures::aicc || info.value == &Measures::bic;
}

FitColumn columnOf(const MeasureInfo& info)
{
    return {translated(info.label), translated(info.meaning),
            [member = info.value](const Fit& fit, const WhatIf&) { return fit.measures.*member; },
            isLikelihoodCriterion(info) || info.value == &Measures::aicLse ? twoDecimals : fourDigits, info.better};
}

FitColumn columnOf(Quantity quantity, const QString& header, const QString& meaning)
{
    return {header, meaning,
            [quantity](const Fit& fit, const WhatIf& whatIf) { return atRelease(*fit.curve, quantity, whatIf); },
            [quantity](std::optional<double> value) { return Wording::reading(quantity, value); }, std::nullopt};
}

} // namespace

std::vector<FitColumn> FitColumns::summary(FitMethod method)
{
    std::vector<FitColumn> columns{
        {tr("Total"), tr("Faults in all, found or not."), [](const Fit& fit, const WhatIf&) { return fit.total; },
         Wording::faults, std::nullopt},
        {tr("Left now"), tr("Faults still hidden at the end of the data."),
         [](const Fit& fit, const WhatIf&) { return fit.remaining; }, Wording::faults, std::nullopt},
        columnOf(rankingMeasure(method)),
    };
    for (const MeasureInfo& info : measureInfos()) {
        if (info.value == &Measures::mse || info.value == &Measures::r2)
            columns.push_back(columnOf(info));
    }
    return columns;
}

std::vector<FitColumn> FitColumns::measures(FitMethod method)
{
    const bool byLikelihood = method == FitMethod::MaximumLikelihood;
    std::vector<FitColumn> columns;
    if (byLikelihood)
        columns.push_back({tr("ln L"), tr("Log-likelihood: how probable the model makes the data. Higher is better."),
                           [](const Fit& fit, const WhatIf&) { return fit.logLikelihood; }, twoDecimals,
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
        columnOf(Quantity::RemainingFaults, tr("Left at release"), tr("Faults still hidden at the release time.")),
        columnOf(Quantity::Intensity, tr("Intensity"),
                 tr("Failures %1 at the release time.").arg(Wording::perUnit(unit))),
        columnOf(Quantity::Mtbf, tr("MTBF"),
                 tr("Mean time between failures at the release time, in %1.").arg(Wording::units(unit))),
        columnOf(Quantity::Reliability, tr("Reliability"),
                 tr("The chance of no failure during a mission that starts at the release time.")),
    };
}

} // namespace plateau
