#include "core/presentation/wording/fit_wording.h"

#include "core/io/translation.h"
#include "core/planning/outlook.h"
#include "core/presentation/wording/wording.h"

namespace plateau {
namespace {

/// The samples are too few to tell smaller p-values apart.
constexpr double smallestPValueShown = 0.01;

std::ptrdiff_t testedAmong(const std::vector<ModelFit>& fits)
{
    return std::ranges::count_if(fits, [](const ModelFit& entry) { return entry.fit && entry.fit->goodness; });
}

std::ptrdiff_t rejectedAmong(const std::vector<ModelFit>& fits)
{
    return std::ranges::count_if(fits, [](const ModelFit& entry) { return entry.fit && entry.fit->isRejected(); });
}

} // namespace

QString FitWording::pValue(std::optional<double> value)
{
    return value && *value < smallestPValueShown ? "< " + Wording::number(smallestPValueShown)
                                                 : Wording::figure(value, 2);
}

QString FitWording::verdict(const Goodness& goodness)
{
    const QString p = (goodness.pValue < smallestPValueShown ? "p " : "p = ") + pValue(goodness.pValue);
    return (goodness.isRejected() ? tr("Rejected, %1") : tr("Fits, %1")).arg(QString(p).replace(' ', QChar(0xa0)));
}

QString FitWording::test(const Fit& fit)
{
    if (!fit.goodness)
        return {};
    const Goodness& goodness = *fit.goodness;
    QStringList sentences{tr("Test of fit: %1.").arg(verdict(goodness))};
    if (goodness.dispersion)
        sentences +=
            tr("The dispersion is %1; chance alone gives about 1.").arg(Wording::figure(goodness.dispersion, 2));
    if (goodness.cramerVonMises)
        sentences +=
            tr("The Cramér-von Mises statistic of MIL-HDBK-189 is %1.").arg(Wording::figure(goodness.cramerVonMises));
    return sentences.join(' ');
}

QString FitWording::answer(const ModelFit& entry)
{
    const Fit* fit = entry.fit.get();
    if (!fit || !fit->total)
        return {};
    QStringList sentences{
        tr("%1 faults left of %2.").arg(Wording::faults(fit->remaining), Wording::faults(fit->total))};
    if (fit->intervals && fit->intervals->remaining)
        sentences += (entry.model == recommended() ? tr("Range: %1.") : tr("If this model is true: %1."))
                         .arg(Wording::remainingRange(*fit));
    if (const QString widened = widenedRemaining(*fit); !widened.isEmpty())
        sentences += tr("Widened by the dispersion: %1.").arg(widened);
    return sentences.join(' ');
}

QString FitWording::widenedRemaining(const Fit& fit)
{
    return fit.widened && fit.widened->remaining ? Wording::faultRange(*fit.widened->remaining) : QString();
}

QString FitWording::widenedRangeOf(const Fit& fit, std::size_t estimate)
{
    if (!fit.widened || estimate >= fit.widened->parameters.size() || fit.parameters[estimate].isHeld)
        return {};
    return Wording::parameterRange(fit.widened->parameters[estimate].values);
}

QString FitWording::bounds(Quantity quantity, const std::optional<Interval>& interval)
{
    if (!interval || !interval->low)
        return Wording::none();
    const QString low = Wording::reading(quantity, interval->low);
    return interval->high ? tr("%1 to %2").arg(low, Wording::reading(quantity, interval->high))
                          : tr("%1 or more").arg(low);
}

QString FitWording::valueOf(const Estimate& estimate, int digits)
{
    if (estimate.isWithheld)
        return tr("unbounded");
    return digits == 4 ? Wording::parameter(estimate.value) : Wording::figure(estimate.value, digits);
}

QString FitWording::equation(const Estimate& estimate, int digits)
{
    return toQString(estimate.name) + (estimate.isWithheld ? " " : " = ") + valueOf(estimate, digits);
}

QString FitWording::statusMeaning(const ModelFit& entry)
{
    QString text = Wording::sentences(entry.fit->notes);
    if (entry.curve() && !entry.model->fitAndTest)
        text += ' ' + tr("This model has no test of fit, so judge it by the backtest.");
    return text.isEmpty() ? Wording::meaning(entry.fit->status) : text.trimmed();
}

QString FitWording::copyNote(const ModelFit& entry)
{
    return entry.copyOf ? tr("On these data its curve is that of %1, so it gets no weight of its own.")
                              .arg(translated(entry.copyOf->info.name))
                        : QString();
}

QString FitWording::besideOverview(const std::vector<ModelFit>& fits, const ModelFit& forecast, const Series& series)
{
    std::vector<double> passing;
    std::vector<double> all;
    for (const ModelFit& entry : fits) {
        if (!entry.fit || !entry.fit->remaining || entry.model == recommended())
            continue;
        all.push_back(*entry.fit->remaining);
        if (entry.fit->goodness && !entry.fit->isRejected())
            passing.push_back(*entry.fit->remaining);
    }
    if (all.empty() || !forecast.curve())
        return {};
    const std::vector<double>& counted = passing.empty() ? all : passing;
    const QString least = Wording::faults(std::ranges::min(counted));
    const QString most = Wording::faults(std::ranges::max(counted));
    const QString spread = least == most ? least : tr("%1 to %2").arg(least, most);
    const QString own = (passing.empty() ? tr("Faults left today: %1 by these models")
                                         : tr("Faults left today: %1 by the models that pass"))
                            .arg(spread);
    const std::optional<Forecast> left = outlookOf(*forecast.curve(), series, {series.end}).remaining;
    if (!left)
        return tr("%1. The Overview gives no figure: a model assumes that failures die away, and the data do not yet "
                  "show it.")
            .arg(own);
    const QString other = tr("%1, and %2 (%3 to %4) by the forecast behind the Overview.")
                              .arg(own, Wording::roughCount(left->expected), Wording::roughCount(left->range.low),
                                   Wording::roughCount(left->range.high));
    if (forecast.model == recommended())
        return other + ' ' + tr("A model extends its own curve, while that forecast goes by how real tests went on.");
    return other + ' '
           + tr("That forecast uses %1 alone, with a range that allows for the model being wrong.")
                 .arg(translated(forecast.model->info.name));
}

QString FitWording::searchOutcome(const ModelSearchResult& result)
{
    if (result.fitted == 0)
        return tr("These data are too few for any model that has a test of fit.");
    if (result.passed.empty())
        return tr("No model passes the test of fit on these data. Mark the code drops or fit only the later data, and "
                  "meanwhile go by the recommended forecast, which assumes no curve.");
    return {};
}

QString FitWording::rejections(const std::vector<ModelFit>& fits)
{
    if (rejectedAmong(fits) == 0)
        return {};
    if (areAllRejected(fits))
        return tr("The test of fit rejects every model that was tested, so do not rely on their totals or ranges.");
    return tr("The test of fit rejects %1 of the %2 models tested.").arg(rejectedAmong(fits)).arg(testedAmong(fits));
}

bool FitWording::areAllRejected(const std::vector<ModelFit>& fits)
{
    return rejectedAmong(fits) > 0 && rejectedAmong(fits) == testedAmong(fits);
}

TextTable FitWording::phases(const Fit& fit, const Series& series)
{
    TextTable table = TextTable::ofFigures(
        {fit.arePhasesFound ? tr("Phase, as found") : tr("Phase"), tr("From"), tr("To"), "a", "b", tr("First rate")});
    for (const Phase& phase : fit.phases)
        table.rows.push_back({{Wording::number(table.rows.size() + 1.0), Wording::timeOrDate(phase.from, series),
                               Wording::timeOrDate(phase.to, series), Wording::faults(phase.a),
                               phase.a ? Wording::figure(phase.b) : tr("no growth"), Wording::figure(phase.rate, 3)}});
    return table;
}

QString FitWording::otherNames(const ModelInfo& info)
{
    return info.otherNames.isEmpty() ? QString() : tr("Also known as: %1.").arg(translated(info.otherNames));
}

} // namespace plateau
