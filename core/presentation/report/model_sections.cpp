#include "core/presentation/report/model_sections.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "core/presentation/charts/forecast_charts.h"
#include "core/presentation/charts/thinning.h"
#include "core/presentation/tables/backtest_columns.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/option_wording.h"
#include "core/presentation/wording/wording.h"

namespace plateau {

using report::ChartRow;
using report::Paragraph;
using report::Section;
using report::Style;

namespace {

/// The standard five, and one to fill the second row.
constexpr std::array modelCharts{ChartKind::Failures,    ChartKind::Intensity, ChartKind::Mtbf,
                                 ChartKind::Reliability, ChartKind::Residuals, ChartKind::RemainingFaults};
/// More curves than this cannot be told apart on paper.
constexpr int mostOverlaid = 8;

} // namespace

ModelSections::ModelSections(const Findings& findings)
    : m_findings(findings),
      m_open(*findings.document),
      m_series(*m_open.reading.series)
{}

std::vector<Section> ModelSections::compared(const Findings& findings)
{
    const ModelSections own(findings);
    return findings.fits.empty() ? std::vector<Section>()
                                 : std::vector{own.overlays(), own.comparison(), own.whatIf(), own.measures()};
}

std::vector<Section> ModelSections::oneByOne(const Findings& findings)
{
    const ModelSections own(findings);
    std::map<ChartKind, ChartSpec> charts;
    for (const ChartKind kind : modelCharts)
        charts[kind] = own.chartsOf(findings.fits).overlay(kind);
    std::vector<Section> sections;
    for (const ModelFit& entry : findings.fits)
        sections.push_back(own.model(entry, charts));
    if (!sections.empty())
        sections.front().insert(
            sections.front().begin(),
            {Paragraph{tr("Each model"), Style::Heading},
             Paragraph{tr("The shade around a curve lies between its %1% confidence bounds, and a paler one allows for "
                          "bursts. Most residuals lie within theirs if the model is true.")
                           .arg(Wording::number(100 * *findings.options.intervalLevel)),
                       Style::Note}});
    return sections;
}

std::vector<Section> ModelSections::backtest(const Findings& findings)
{
    const ModelSections own(findings);
    const std::vector<ModelBacktest>& all = findings.backtests;
    Section section{Paragraph{tr("How each model would have done"), Style::Heading}};
    if (all.empty() || !all.front().result->error) {
        section.emplace_back(Paragraph{BacktestColumns::tooLittleData()});
        return {section};
    }
    section.emplace_back(Paragraph{BacktestColumns::finding(all)});
    section.emplace_back(Paragraph{BacktestColumns::method(all, own.m_series), Style::Note});
    const std::vector best(all.begin(), all.begin() + std::min<std::ptrdiff_t>(std::ssize(all), mostOverlaid));
    std::vector<report::Chart> charts;
    for (const BacktestChart kind : {BacktestChart::Failures, BacktestChart::TargetTime})
        charts.push_back(
            {withLegend(ForecastCharts::backtest(kind, own.m_series, best, own.m_open.intensityTarget()))});
    section.emplace_back(ChartRow(std::move(charts), 230));

    // Without the computing time, which would differ from one copy of the report to the next.
    std::vector<BacktestColumn> columns = BacktestColumns::all();
    std::erase_if(columns, [](const BacktestColumn& column) { return column.key == "seconds"; });
    QStringList header{tr("Model")};
    std::ranges::transform(columns, std::back_inserter(header), &BacktestColumn::header);
    report::Table table = report::Table::ofFigures(header);
    for (const ModelBacktest& entry : all) {
        table.rows.push_back({{translated(entry.model->info.name)}, entry.model});
        for (const BacktestColumn& column : columns)
            table.rows.back().cells += column.format(column.value(*entry.result));
    }
    section.emplace_back(std::move(table));
    return {section};
}

FitCharts ModelSections::chartsOf(std::vector<ModelFit> fits) const
{
    return {m_series,
            std::move(fits),
            m_open.whatIf(),
            {0, planningHorizon(m_series, m_open.whatIf().releaseTime)},
            m_open.choices().window};
}

Section ModelSections::overlays() const
{
    Section section{Paragraph{tr("What each model says"), Style::Heading}, Paragraph{headline()}};
    if (m_open.choices().window.from || m_open.choices().window.to)
        section.emplace_back(Paragraph{Wording::window(m_open.choices().window, m_series), Style::Warning});
    const auto shown = std::min<std::ptrdiff_t>(std::ssize(m_findings.fits), mostOverlaid);
    const FitCharts best = chartsOf({m_findings.fits.begin(), m_findings.fits.begin() + shown});
    std::vector<report::Chart> charts;
    for (const ChartKind kind : {ChartKind::Failures, ChartKind::Intensity})
        charts.push_back({withLegend(best.overlay(kind)), best.marker(kind)});
    section.emplace_back(ChartRow(std::move(charts), 250));
    section.emplace_back(Paragraph{
        (shown < std::ssize(m_findings.fits) ? tr("The first %1 models of the table.").arg(shown) + ' ' : QString())
            + tr("Observed data are grey. Solid curves are "
                 "dashed beyond the fitted data. The vertical line is the release."),
        Style::Note});
    if (const std::vector<double>& drops = m_open.choices().phases; !drops.empty()) {
        QStringList times;
        for (const double drop : drops)
            times += Wording::timeOrDate(drop, m_series);
        section.emplace_back(Paragraph{
            tr("Code drops are the numbered lines on every chart over time: %1.").arg(times.join("; ")), Style::Note});
    }
    return section;
}

QString ModelSections::headline() const
{
    return (FitWording::rejections(m_findings.fits) + ' ' + spreadOfTotals()).trimmed();
}

QString ModelSections::spreadOfTotals() const
{
    std::vector<double> remaining;
    for (const ModelFit& entry : m_findings.fits) {
        if (entry.fit->remaining)
            remaining.push_back(*entry.fit->remaining);
    }

    if (remaining.empty())
        return tr("None of these models can tell from the data how many faults remain.");
    const ModelFit& best =
        *std::ranges::find_if(m_findings.fits, [](const ModelFit& entry) { return entry.fit->remaining.has_value(); });
    const QString name = translated(best.model->info.name);
    if (remaining.size() == 1)
        return tr("The %1 model puts the faults left at %2.").arg(name, Wording::faults(remaining.front()));
    if (!best.fit->isRanked())
        return tr("The %1 models that give a total put the faults left between %2 and %3.")
            .arg(QString::number(remaining.size()), Wording::faults(std::ranges::min(remaining)),
                 Wording::faults(std::ranges::max(remaining)));
    QString caveats = Wording::sentences(best.fit->notes);
    if (best.model != m_findings.fits.front().model)
        caveats = tr("%1, which gives no total, fits better still.")
                      .arg(translated(m_findings.fits.front().model->info.name));
    return tr("The %1 models that give a total put the faults left between %2 and %3. Of these, %4 fits the past "
              "best, and leaves %5.%6 The best fit is not always the best forecast, so read the spread as well.")
        .arg(QString::number(remaining.size()), Wording::faults(std::ranges::min(remaining)),
             Wording::faults(std::ranges::max(remaining)), name, Wording::faults(remaining.front()),
             caveats.isEmpty() ? QString() : ' ' + caveats);
}

Section ModelSections::comparison() const
{
    return {
        Paragraph{tr("Models compared"), Style::Heading}, tableOf(FitColumns::summary(m_findings.options), true),
        Paragraph{tr("%1. Ranked by %2, with fits whose total is unknown last. The range holds only if that model "
                     "is the true one. Each model's own section explains its status.")
                      .arg(Wording::name(m_findings.options.method),
                           translated(rankingMeasure(m_findings.options.method).label)),
                  Style::Note},
        Paragraph{tr("The test of fit draws series from each model and fits them again. Fit p is the share that "
                     "stray as far from their curve as the data do, by the Cramér-von Mises distance; below 0.05 "
                     "the model is rejected. A dispersion above 1 means bursts, and the range is widened by its root."),
                  Style::Note}};
}

Section ModelSections::whatIf() const
{
    const TimeUnit unit = m_series.unit;
    const std::vector<FitColumn> columns = FitColumns::whatIf(unit, m_findings.options.intervalLevel);
    const auto mtbf = std::ranges::find(columns, "release_mtbf", &FitColumn::key);
    return {
        Paragraph{(m_series.calendar ? tr("What if we release on %1?") : tr("What if we release at %1?"))
                      .arg(Wording::timeOrDate(m_open.whatIf().releaseTime, m_series)),
                  Style::Heading},
        tableOf({columns.begin(), mtbf}, false), tableOf({mtbf, columns.end()}, false),
        Paragraph{
            tr("Intensity is in failures %1, and MTBF in %2. Reliability is the chance of no failure in the %3 "
               "after release. Testing is assumed to go on as before until the release, and use to be like testing.")
                    .arg(Wording::perUnit(unit), Wording::units(unit),
                         Wording::roughDuration(m_open.whatIf().mission, unit))
                + ' ' + std::ranges::find(columns, "mtbf_bounds", &FitColumn::key)->meaning,
            Style::Note}};
}

Section ModelSections::measures() const
{
    const std::vector<FitColumn> columns = FitColumns::measures(m_findings.options.method);
    const auto middle = columns.begin() + (std::ssize(columns) + 1) / 2;
    Section section{Paragraph{tr("Measures of fit"), Style::Heading}, tableOf({columns.begin(), middle}, false),
                    tableOf({middle, columns.end()}, false)};
    if (std::ranges::any_of(m_findings.fits, [](const ModelFit& entry) { return entry.fit->isFlattered; }))
        section.emplace_back(Paragraph{FitColumns::flatteryNote(), Style::Note});
    return section;
}

Section ModelSections::model(const ModelFit& entry, const std::map<ChartKind, ChartSpec>& overlays) const
{
    const ModelInfo& info = entry.model->info;
    const Fit& fit = *entry.fit;
    Section section{Paragraph{translated(info.name), Style::Subheading, entry.model},
                    Paragraph{translated(info.description)},
                    Paragraph{translated(info.formula) + (info.source.isEmpty() ? QString() : QStringLiteral("   ·   "))
                                  + translated(info.source),
                              Style::Note}};
    if (!fit.notes.empty())
        section.emplace_back(Paragraph{Wording::sentences(fit.notes), Style::Warning});
    if (!fit.curve)
        return section;
    if (entry.copyOf)
        section.emplace_back(Paragraph{FitWording::copyNote(entry)});

    if (fit.goodness)
        section.emplace_back(Paragraph{(FitWording::answer(entry) + ' ' + FitWording::test(fit)).trimmed()});
    section.emplace_back(parametersOf(entry));
    if (!fit.phases.empty())
        section.emplace_back(FitWording::phases(fit, m_series));
    if (fit.subsets.size() > 1) {
        report::Table subsets = OptionWording::subsets(fit);
        subsets.rows.resize(std::min<std::size_t>(subsets.rows.size(), 8));
        section.emplace_back(std::move(subsets));
    }

    const FitCharts charts = chartsOf({entry});
    const FitCharts all = chartsOf(m_findings.fits);
    const auto addRow = [&](std::span<const ChartKind> kinds) {
        std::vector<report::Chart> row;
        for (const ChartKind kind : kinds)
            row.push_back({all.part(overlays.contains(kind) ? overlays.at(kind) : charts.overlay(kind), kind, entry),
                           charts.marker(kind, entry.model)});
        if (!row.empty())
            section.emplace_back(ChartRow(std::move(row), 124));
    };
    addRow(std::span(modelCharts).first(3));
    addRow(std::span(modelCharts).last(3));
    addRow(ChartKinds::specialTo(*fit.curve));
    return section;
}

report::Table ModelSections::parametersOf(const ModelFit& entry) const
{
    const Fit& fit = *entry.fit;
    QStringList header{QString(), tr("Value"),
                       tr("%1% interval").arg(Wording::number(100 * *m_findings.options.intervalLevel))};
    if (fit.widened)
        header += tr("Widened");
    const auto prose = static_cast<int>(header.size());
    report::Table table{header << tr("Meaning"), {}, 1, prose, prose};
    for (const Estimate& estimate : fit.estimates()) {
        const std::size_t index = table.rows.size();
        QStringList cells{toQString(estimate.name), FitWording::valueOf(estimate), Wording::rangeOf(fit, index)};
        if (fit.widened)
            cells += FitWording::widenedRangeOf(fit, index);
        table.rows.push_back({cells << translated(estimate.meaning)});
    }
    // A model with settings has no test, and so no widened intervals.
    for (const Setting& setting : entry.model->settings)
        table.rows.push_back(
            {{toQString(setting.name), Wording::number(setting.valueIn(m_open.optionsFor(*entry.model, {}).held)),
              tr("setting"), translated(setting.meaning)}});
    return table;
}

report::Table ModelSections::tableOf(const std::vector<FitColumn>& columns, bool withStatus) const
{
    report::Table table;
    table.header = withStatus ? QStringList{tr("Model"), tr("Status")} : QStringList{tr("Model")};
    table.firstFigure = static_cast<int>(table.header.size());
    for (const FitColumn& column : columns)
        table.header += column.header;
    table.endOfFigures = static_cast<int>(table.header.size());
    for (const ModelFit& entry : m_findings.fits) {
        if (!entry.curve() && !withStatus)
            continue;
        QStringList cells{translated(entry.model->info.name)};
        if (withStatus)
            cells += Wording::status(*entry.fit);
        for (const FitColumn& column : columns)
            cells += column.textFor(entry, m_open.whatIf());
        table.rows.push_back({cells, entry.model});
    }
    return table;
}

} // namespace plateau
