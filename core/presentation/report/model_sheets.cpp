#include "core/presentation/report/model_sheets.h"

#include "core/data/base/number.h"
#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/report/sheet_parts.h"
#include "core/presentation/tables/backtest_columns.h"
#include "core/presentation/tables/fit_columns.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"

#include <numeric>

namespace plateau {
namespace {

/// Round steps to the horizon, with the release and the time that page one forecasts to among them.
std::set<double> timesOfForecastSheet(const Series& series, double release)
{
    constexpr double mostSteps = 60;
    const double span = planningHorizon(series, release) - series.end;
    const double step = std::max(usualPeriod(series), roundedUpToStep(span / mostSteps));
    std::set<double> times{forecastEnd(series, release)};
    const double named = *times.begin();
    for (int index = 1; index * step <= span * (1 + 1e-9); ++index) {
        if (const double time = series.end + index * step; std::abs(time - named) > 1e-6 * step)
            times.insert(time);
    }
    return times;
}

SheetRow rowOfEstimate(const ModelFit& entry, const Estimate& estimate, std::size_t place)
{
    const std::optional<Intervals>& intervals = entry.fit->intervals;
    const bool hasInterval = intervals && place < intervals->parameters.size() && !estimate.isHeld;
    static const Interval none;
    const Interval& interval = hasInterval ? intervals->parameters[place].values : none;
    return {translated(entry.model->info.name),
            toQString(estimate.name),
            estimate.isWithheld ? std::nullopt : std::optional(estimate.value),
            interval.low,
            interval.high,
            estimate.isHeld,
            translated(estimate.meaning)};
}

} // namespace

std::vector<OutputSheet> ModelSheets::data(const Findings& findings)
{
    const Document& document = *findings.document;
    std::vector<SheetRow> facts;
    for (const QStringList& fact : DataWording::facts(document.dataset, document.reading))
        facts.emplace_back(fact.begin(), fact.end());
    return {series(document.reading.series), OutputSheet::of(tr("About the data"), {}, std::move(facts))};
}

OutputSheet ModelSheets::series(const std::shared_ptr<const Series>& series)
{
    const bool isCounts = series->kind == SeriesKind::Counts;
    QStringList header = SheetParts::timeHeader(isCounts ? tr("End of period") : tr("Time"), series.get());
    header << (countsBugs(series.get()) ? tr("Bugs") : tr("Failures")) << tr("So far");
    if (!series->fixedSoFar.empty())
        header << tr("Fixed so far");
    for (const Covariate& covariate : series->covariates)
        header << toQString(covariate.name);
    std::vector<std::int64_t> totals(series->counts.size());
    std::partial_sum(series->counts.begin(), series->counts.end(), totals.begin());

    const auto rowAt = [series, isCounts, totals](std::size_t index) {
        SheetRow row;
        // A last row without a failure keeps the quiet time.
        if (index == series->times.size()) {
            SheetParts::addTime(row, series->end, series.get());
            SheetParts::add(row, {0, index});
            return row;
        }
        const double time = series->times[index];
        row.emplace_back(time);
        if (series->calendar)
            row.emplace_back(isCounts ? series->calendar->stampAt(time)
                                      : DateTime{series->calendar->timestampAt(time), true});
        SheetParts::add(row, isCounts ? SheetRow{series->counts[index], totals[index]} : SheetRow{1, index + 1});
        if (!series->fixedSoFar.empty())
            row.emplace_back(series->fixedSoFar[index]);
        for (const Covariate& covariate : series->covariates)
            row.emplace_back(covariate.values[index]);
        return row;
    };
    const bool endsQuietly = !isCounts && series->end > series->times.back();
    return {tr("Data"), header, series->times.size() + (endsQuietly ? 1 : 0), rowAt};
}

std::vector<OutputSheet> ModelSheets::forecast(const Findings& findings)
{
    const Curve* curve = findings.judged.entry.curve();
    if (!curve)
        return {};
    const Series& own = *findings.document->reading.series;
    const PredictiveDistribution distribution(*curve, own);
    std::vector<SheetRow> rows;
    for (const double time : timesOfForecastSheet(own, findings.document->whatIf().releaseTime)) {
        const CountDistribution further = distribution.failuresTo(time);
        const CountRange range = further.range(usualLevel);
        SheetParts::addTime(rows.emplace_back(), time, &own);
        SheetParts::add(rows.back(),
                        {further.expected(), range.low, range.high, atRelease(*curve, Quantity::Intensity, {time})});
    }
    const QStringList header = SheetParts::timeHeader(tr("Time"), &own)
                               << SheetParts::rangeHeader(tr("Further failures"))
                               << tr("Failures %1").arg(Wording::perUnit(own.unit));
    return {OutputSheet::of(tr("Forecast"), header, std::move(rows))};
}

std::vector<OutputSheet> ModelSheets::compared(const Findings& findings)
{
    const std::vector<FitColumn> whatIf =
        FitColumns::whatIf(findings.document->reading.series->unit, findings.options.intervalLevel);
    std::vector<FitColumn> bounded;
    std::ranges::copy_if(whatIf, std::back_inserter(bounded),
                         [](const FitColumn& column) { return column.bounds != nullptr; });
    std::vector<FitColumn> columns;
    for (const std::vector<FitColumn>& some :
         {FitColumns::summary(findings.options), whatIf, FitColumns::measures(findings.options.method)}) {
        for (const FitColumn& column : some) {
            if (!column.isCompound && std::ranges::count(columns, column.key, &FitColumn::key) == 0)
                columns.push_back(column);
        }
    }
    QStringList header{tr("Model"), tr("Status")};
    std::ranges::transform(columns, std::back_inserter(header), &FitColumn::header);
    const QString level = Wording::number(100 * *findings.options.intervalLevel);
    header << tr("Left, %1% interval from").arg(level) << tr("Left, %1% interval to").arg(level) << tr("Widened, from")
           << tr("Widened, to");
    for (const FitColumn& column : bounded)
        header << tr("%1, from").arg(column.header) << tr("%1, to").arg(column.header);
    header << tr("Notes");
    std::vector<SheetRow> rows;
    for (const ModelFit& entry : findings.fits) {
        const Fit& fit = *entry.fit;
        SheetRow row{translated(entry.model->info.name), Wording::status(fit)};
        for (const FitColumn& column : columns)
            row.emplace_back(column.valueFor(entry, findings.document->whatIf()));
        for (const std::optional<Intervals>* intervals : {&fit.intervals, &fit.widened}) {
            const Interval left = *intervals ? (*intervals)->remaining.value_or(Interval()) : Interval();
            SheetParts::add(row, {left.low, left.high});
        }
        for (const FitColumn& column : bounded) {
            const Interval ends = column.bounds(entry, findings.document->whatIf()).value_or(Interval());
            SheetParts::add(row, {ends.low, ends.high});
        }
        QStringList notes{Wording::sentences(fit.notes), FitWording::copyNote(entry),
                          fit.isFlattered ? FitColumns::flatteryNote() : QString()};
        notes.removeAll(QString());
        row.emplace_back(notes.join(' '));
        rows.push_back(std::move(row));
    }
    return {OutputSheet::of(tr("Fits"), header, std::move(rows))};
}

std::vector<OutputSheet> ModelSheets::parameters(const Findings& findings)
{
    std::vector<SheetRow> rows;
    for (const ModelFit& entry : findings.fits) {
        if (!entry.curve())
            continue;
        const std::vector<Estimate> estimates = entry.fit->estimates();
        for (std::size_t i = 0; i < estimates.size(); ++i)
            rows.push_back(rowOfEstimate(entry, estimates[i], i));
        const HeldValues held = findings.document->optionsFor(*entry.model, {}).held;
        for (const Setting& setting : entry.model->settings)
            rows.push_back(rowOfEstimate(entry, {setting.name, setting.valueIn(held), setting.meaning, true}, 0));
    }
    const QString level = Wording::number(100 * *findings.options.intervalLevel);
    const QStringList header{
        tr("Model"), tr("Parameter"), tr("Value"), tr("%1% interval from").arg(level), tr("%1% interval to").arg(level),
        tr("Held"),  tr("Meaning")};
    return {OutputSheet::of(tr("Parameters"), header, std::move(rows)), phases(findings), subsets(findings)};
}

OutputSheet ModelSheets::phases(const Findings& findings)
{
    const Series& own = *findings.document->reading.series;
    std::vector<SheetRow> rows;
    for (const ModelFit& entry : findings.fits) {
        for (const Phase& phase : entry.fit->phases) {
            SheetParts::addTime(rows.emplace_back(), phase.from, &own);
            SheetParts::addTime(rows.back(), phase.to, &own);
            SheetParts::add(rows.back(), {phase.a, phase.b, phase.rate});
        }
    }
    const QStringList header = SheetParts::timeHeader(tr("Start"), &own)
                               << SheetParts::timeHeader(tr("End of phase"), &own) << "a"
                               << "b" << tr("Intensity at the start");
    return OutputSheet::of(tr("Phases"), header, std::move(rows));
}

OutputSheet ModelSheets::subsets(const Findings& findings)
{
    std::vector<SheetRow> rows;
    for (const ModelFit& entry : findings.fits) {
        for (const Subset& subset : entry.fit->subsets) {
            QStringList names;
            std::ranges::transform(subset.covariates, std::back_inserter(names), toQString);
            rows.push_back({translated(entry.model->info.name), names.join(", "), subset.score, subset.total});
        }
    }
    return OutputSheet::of(
        tr("Activities"),
        {tr("Model"), tr("Activities"), translated(rankingMeasure(findings.options.method).label), tr("Total")},
        std::move(rows));
}

std::vector<OutputSheet> ModelSheets::backtest(const Findings& findings)
{
    std::vector<BacktestColumn> columns = BacktestColumns::all();
    std::erase_if(columns, [](const BacktestColumn& column) { return column.key == "seconds"; });
    QStringList header{tr("Model")};
    std::ranges::transform(columns, std::back_inserter(header), &BacktestColumn::header);
    std::vector<SheetRow> rows;
    for (const ModelBacktest& entry : findings.backtests) {
        rows.push_back({translated(entry.model->info.name)});
        for (const BacktestColumn& column : columns)
            rows.back().emplace_back(column.value(*entry.result));
    }
    return {OutputSheet::of(tr("Backtest"), header, std::move(rows))};
}

} // namespace plateau
