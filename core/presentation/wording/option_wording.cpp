#include "core/presentation/wording/option_wording.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"

#include <QLocale>

namespace plateau {

QString OptionWording::verdict(const ToolStudy& study, const Tool& tool, const ReleaseWording& wording)
{
    if (!study.without)
        return tr("The tool is weighed against the cheapest release, and there is none. %1").arg(wording.plan());
    if (!study.with)
        return tr("The tool starts too late to change anything.");
    const double saving = study.without->cost - study.with->cost;
    const QString verdict = (saving >= 0 ? tr("Worth it: finding %1 more faults saves %2.")
                                         : tr("Not worth it: finding %1 more faults leaves you %2 worse off."))
                                .arg(tr("%1%").arg(Wording::number(100 * tool.gain)), wording.money(std::abs(saving)));
    const QString breakEven = study.breakEven
                                  ? tr("It pays for itself from a gain of %1.").arg(Wording::percent(study.breakEven))
                                  : tr("No gain would pay for it.");
    return QStringList{verdict, breakEven,
                       tr("The cheapest release is %1 with it, and %2 without.")
                           .arg(wording.when(study.with->time), wording.when(study.without->time))}
        .join(' ');
}

TextTable OptionWording::byGain(const ToolStudy& study, const ReleaseWording& wording)
{
    TextTable table =
        TextTable::ofFigures({tr("Gain"), tr("Cheapest release"), tr("Cost"), tr("Saving"), tr("Share found")});
    const auto add = [&](const QString& name, const GainOutcome& outcome) {
        table.rows.push_back(
            {{name, wording.when(outcome.time), wording.money(outcome.cost),
              wording.money(study.without->cost - outcome.cost), Wording::percent(outcome.foundFraction)}});
    };
    if (study.without)
        add(tr("Without the tool"), *study.without);
    for (const GainOutcome& outcome : study.byGain)
        add(tr("%1%").arg(Wording::number(100 * outcome.gain)), outcome);
    return table;
}

TextTable OptionWording::exactlyByGain(const ToolStudy& study, const ReleaseWording& wording, const Series& series)
{
    TextTable table = byGain(study, wording);
    if (!series.calendar)
        table.header[1] = tr("%1, %2", "a column and its unit").arg(table.header[1], Wording::units(series.unit));
    const auto cents = [](double amount) { return QLocale().toString(amount, 'f', 2).replace('-', QChar(0x2212)); };
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const GainOutcome& outcome = row == 0 ? *study.without : study.byGain[row - 1];
        QStringList& cells = table.rows[row].cells;
        if (!series.calendar)
            cells[1] = Wording::figure(outcome.time, 5);
        cells[2] = cents(outcome.cost);
        cells[3] = cents(study.without->cost - outcome.cost);
    }
    return table;
}

QString OptionWording::verdict(const Allocation& allocation, const ModelFit& entry, const Series& series,
                               std::string_view currency)
{
    if (allocation.allotments.empty())
        return tr(
            "No activity has an effect that these data can show, so no split of the budget is better than another.");
    const CovariateCurve& usual = *entry.fit->activities;
    const double until = series.end + stretchOf(series);
    QString text = tr("This split finds about %1 faults in the next %2, and the usual effort %3. It spends %4 of %5 in "
                      "each period.")
                       .arg(Wording::faults(usual.planned(allocation.amounts()).failuresBetween(series.end, until)),
                            Wording::roughDuration(until - series.end, series.unit),
                            Wording::faults(usual.failuresBetween(series.end, until)),
                            Wording::money(allocation.spent(), currency), Wording::money(allocation.budget, currency));
    if (std::ranges::any_of(allocation.allotments,
                            [](const Allotment& each) { return each.amount > each.effect.most * (1 + 1e-9); }))
        text += ' ' + tr("It goes beyond what any period has had, where the effect is a guess.");
    return text;
}

TextTable OptionWording::allotments(const Allocation& allocation)
{
    TextTable table = TextTable::ofFigures(
        {tr("Activity"), tr("Effect"), tr("Usual"), tr("Unit cost"), tr("Cap"), tr("Planned"), tr("Split")});
    for (const Allotment& each : allocation.allotments)
        table.rows.push_back(
            {{toQString(excerpt(each.effect.name)),
              (each.effect.beta > 0 ? "+" : "") + tr("%1%").arg(Wording::figure(100 * std::expm1(each.effect.beta), 3)),
              Wording::figure(each.effect.usual, 3), Wording::editable(each.terms.unitCost),
              Wording::editable(*each.terms.cap),
              each.terms.planned ? Wording::editable(*each.terms.planned) : QString(),
              Wording::figure(each.amount, 3)}});
    return table;
}

QStringList OptionWording::allotmentMeanings()
{
    return {QString(),
            tr("By how much one more unit raises the rate of finding faults."),
            tr("The mean of the periods so far."),
            tr("What one unit costs. Type to change it."),
            tr("The most that a period can take. At first, the most that any has had."),
            tr("Type an amount to fix it, or leave it empty to get the best split."),
            tr("The amount in each period to come.")};
}

TextTable OptionWording::subsets(const Fit& fit)
{
    TextTable table =
        TextTable::ofFigures({tr("Activities"), translated(rankingMeasure(fit.method).label), tr("Total")});
    for (const Subset& subset : fit.subsets) {
        QStringList names;
        for (const std::string& name : subset.covariates)
            names += toQString(excerpt(name));
        table.rows.push_back({{names.isEmpty() ? tr("none") : names.join(", "), Wording::figure(subset.score),
                               Wording::faults(subset.total)}});
    }
    return table;
}

double OptionWording::stretchOf(const Series& series)
{
    const auto periods = static_cast<double>(series.times.size());
    return series.end / periods * std::ceil(periods / 4);
}

} // namespace plateau
