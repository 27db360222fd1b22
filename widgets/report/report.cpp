#include "widgets/report/report.h"

#include "core/forecast/ranking.h"
#include "core/io/translation.h"
#include "widgets/charts/data_charts.h"
#include "widgets/charts/forecast_charts.h"
#include "widgets/outlook_wording.h"
#include "widgets/wording.h"

#include <QDate>
#include <QLocale>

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
constexpr int mostOverlaid = 6;

QSizeF chartSize(int across, double height)
{
    return {(report::textWidth - (across - 1) * report::chartGap) / across, height};
}

} // namespace

Report::Report(const OpenDataset& open, ModelFit forecast, std::vector<ModelFit> fits, const WhatIf& whatIf)
    : m_open(open),
      m_dataset(open.dataset),
      m_reading(open.reading),
      m_series(*open.reading.series),
      m_notes(toQString(open.notes)),
      m_forecast(std::move(forecast)),
      m_target(open.target.value_or(defaultTarget(m_series))),
      m_fits(ranked(std::move(fits))),
      m_method(m_fits.front().fit->method),
      m_whatIf(whatIf),
      m_window(open.window),
      m_charts(chartsOf(m_fits))
{}

FitCharts Report::chartsOf(std::vector<ModelFit> fits) const
{
    return {m_series, std::move(fits), m_whatIf, {0, planningHorizon(m_series, m_whatIf.releaseTime)}, m_window};
}

report::Document Report::compose() const
{
    report::Document document;
    document.title = tr("Reliability report: %1").arg(toQString(m_dataset.name).simplified());
    document.sections = {opening(document.title), overlays(), comparison(), whatIf(), data(), measures(), terms()};
    std::map<ChartKind, ChartSpec> charts;
    for (const ChartKind kind : modelCharts)
        charts[kind] = m_charts.overlay(kind);
    for (const ModelFit& entry : m_fits)
        document.sections.push_back(model(entry, charts));
    return document;
}

Section Report::opening(const QString& title) const
{
    Section section{
        Paragraph{title, Style::Title},
        Paragraph{tr("Made on %1 with Plateau %2")
                      .arg(QLocale().toString(QDate::currentDate(), tr("d MMMM yyyy")),
                           QCoreApplication::applicationVersion()),
                  Style::Note},
    };
    const QString lead = tr("Testing found %1.").arg(Wording::summary(m_series));
    const std::optional<OutlookWording> wording =
        m_forecast.curve() ? std::optional(OutlookWording(*m_forecast.curve(), m_series, m_whatIf, m_target))
                           : std::nullopt;
    section.emplace_back(Paragraph{wording ? lead + ' ' + wording->sentences() : lead, Style::Lead});
    for (const Text& warning : allWarnings(m_dataset, m_reading))
        section.emplace_back(Paragraph{translated(warning), Style::Warning});
    if (!wording)
        return section;
    report::Table figures;
    figures.proseColumn = 2;
    for (const Tile& tile : wording->tiles())
        figures.rows.push_back({{tile.title, tile.value, tile.detail}});
    section.emplace_back(std::move(figures));
    ChartRow row;
    row.charts.push_back(
        {ForecastCharts::outlook(m_series, m_forecast, planningHorizon(m_series, m_whatIf.releaseTime)),
         chartsOf({m_forecast}).marker(ChartKind::Failures, m_forecast.model), chartSize(1, 230), std::nullopt});
    section.emplace_back(std::move(row));
    section.emplace_back(Paragraph{OutlookWording::recipe(m_forecast), Style::Note});
    return section;
}

Section Report::overlays() const
{
    Section section{Paragraph{tr("What each model says"), Style::Heading}, Paragraph{headline()}};
    if (m_window.from || m_window.to)
        section.emplace_back(Paragraph{Wording::window(m_window, m_series), Style::Warning});
    const auto shown = std::min<std::ptrdiff_t>(std::ssize(m_fits), mostOverlaid);
    const FitCharts best = chartsOf({m_fits.begin(), m_fits.begin() + shown});
    ChartRow row;
    for (const ChartKind kind : {ChartKind::Failures, ChartKind::Intensity})
        row.charts.push_back({best.overlay(kind), best.marker(kind), chartSize(2, 240), std::nullopt});
    section.emplace_back(std::move(row));
    section.emplace_back(
        Paragraph{(shown < std::ssize(m_fits) ? tr("The first %1 models of the table.").arg(shown) + ' ' : QString())
                      + tr("Observed data are grey, and each model has the line it has in the tables. Curves are "
                           "dashed beyond the fitted data. The vertical line is the release."),
                  Style::Note});
    return section;
}

QString Report::headline() const
{
    std::vector<double> remaining;
    for (const ModelFit& entry : m_fits) {
        if (entry.fit->remaining)
            remaining.push_back(*entry.fit->remaining);
    }

    if (remaining.empty())
        return tr("None of these models can tell from the data how many faults remain.");
    const ModelFit& best =
        *std::ranges::find_if(m_fits, [](const ModelFit& entry) { return entry.fit->remaining.has_value(); });
    const QString name = translated(best.model->info.name);
    if (remaining.size() == 1)
        return tr("The %1 model puts the faults left at %2.").arg(name, Wording::faults(remaining.front()));
    if (!best.fit->measures.sse)
        return tr("The %1 models that give a total put the faults left between %2 and %3.")
            .arg(QString::number(remaining.size()), Wording::faults(std::ranges::min(remaining)),
                 Wording::faults(std::ranges::max(remaining)));
    QString caveats = Wording::sentences(best.fit->notes);
    if (best.model != m_fits.front().model)
        caveats = tr("%1, which gives no total, fits better still.").arg(translated(m_fits.front().model->info.name));
    return tr("The %1 models that give a total put the faults left between %2 and %3. Of these, %4 fits the past "
              "best, and leaves %5.%6 The best fit is not always the best forecast, so read the spread as well.")
        .arg(QString::number(remaining.size()), Wording::faults(std::ranges::min(remaining)),
             Wording::faults(std::ranges::max(remaining)), name, Wording::faults(remaining.front()),
             caveats.isEmpty() ? QString() : ' ' + caveats);
}

Section Report::comparison() const
{
    return {Paragraph{tr("Models compared"), Style::Heading},
            tableOf(FitColumns::summary({.method = m_method, .intervalLevel = usualLevel}), true),
            Paragraph{tr("%1. Ranked by %2, with fits whose total is unknown last. The range holds only if that model "
                         "is the true one. Each model's own section explains its status.")
                          .arg(Wording::name(m_method), translated(rankingMeasure(m_method).label)),
                      Style::Note}};
}

Section Report::whatIf() const
{
    const TimeUnit unit = m_series.unit;
    return {
        Paragraph{(m_series.calendar ? tr("What if we release on %1?") : tr("What if we release at %1?"))
                      .arg(Wording::moment(m_whatIf.releaseTime, m_series)),
                  Style::Heading},
        tableOf(FitColumns::whatIf(unit), false),
        Paragraph{
            tr("Intensity is in failures %1, and MTBF in %2. Reliability is the chance of no failure in the %3 "
               "after release. Testing is assumed to go on as before until the release, and use to be like testing.")
                .arg(Wording::perUnit(unit), Wording::units(unit), Wording::duration(m_whatIf.mission, unit)),
            Style::Note}};
}

Section Report::data() const
{
    report::Table table;
    table.proseColumn = 1;
    for (const QStringList& fact : Wording::facts(m_dataset, m_reading))
        table.rows.push_back({fact});
    Section section{Paragraph{tr("The data"), Style::Heading}, table};
    ChartRow trends;
    for (const DataChart chart : {DataChart::Laplace, DataChart::RunningMean})
        trends.charts.push_back({DataCharts::of(&m_series, chart), std::nullopt, chartSize(2, 150), std::nullopt});
    section.emplace_back(std::move(trends));
    // A paragraph cannot break over pages, so a very long one is cut into several.
    constexpr int longest = 2000;
    for (const QString& line : m_notes.split('\n', Qt::SkipEmptyParts)) {
        for (qsizetype start = 0; start < line.size(); start += longest)
            section.emplace_back(Paragraph{line.mid(start, longest)});
    }
    return section;
}

Section Report::measures() const
{
    const std::vector<FitColumn> columns = FitColumns::measures(m_method);
    const auto middle = columns.begin() + (std::ssize(columns) + 1) / 2;
    return {Paragraph{tr("Measures of fit"), Style::Heading}, tableOf({columns.begin(), middle}, false),
            tableOf({middle, columns.end()}, false)};
}

Section Report::model(const ModelFit& entry, const std::map<ChartKind, ChartSpec>& overlays) const
{
    const ModelInfo& info = entry.model->info;
    const Fit& fit = *entry.fit;
    Section section{Paragraph{translated(info.name), Style::Subheading, entry.model},
                    Paragraph{translated(info.description)},
                    Paragraph{toQString(info.formula) + (info.source.empty() ? QString() : QStringLiteral("   ·   "))
                                  + toQString(info.source),
                              Style::Note}};
    if (!fit.notes.empty())
        section.emplace_back(Paragraph{Wording::sentences(fit.notes), Style::Warning});
    if (!fit.curve)
        return section;

    report::Table parameters{
        {QString(), tr("Value"), tr("%1% interval").arg(Wording::number(100 * usualLevel)), tr("Meaning")},
        {},
        1,
        3,
        3};
    for (const Estimate& estimate : fit.estimates())
        parameters.rows.push_back({{toQString(estimate.name), Wording::parameter(estimate.value),
                                    Wording::rangeOf(fit, parameters.rows.size()), translated(estimate.meaning)}});
    for (const Setting& setting : entry.model->settings)
        parameters.rows.push_back(
            {{toQString(setting.name), Wording::number(setting.valueIn(m_open.optionsFor(*entry.model, {}).held)),
              tr("setting"), translated(setting.meaning)}});
    section.emplace_back(std::move(parameters));
    constexpr int across = 3;
    for (std::size_t i = 0; i < modelCharts.size(); ++i) {
        if (i % across == 0)
            section.emplace_back(ChartRow());
        const ChartKind kind = modelCharts.at(i);
        std::get<ChartRow>(section.back())
            .charts.push_back({m_charts.part(overlays.at(kind), kind, entry), m_charts.marker(kind, entry.model),
                               chartSize(across, 132), std::nullopt});
    }
    return section;
}

Section Report::terms() const
{
    report::Table table;
    table.proseColumn = 1;
    for (const ChartKind kind : ChartKinds::standard())
        table.rows.push_back({{ChartKinds::name(kind), ChartKinds::meaning(kind)}});
    for (const FitColumn& column : FitColumns::measures(m_method))
        table.rows.push_back({{column.header, column.meaning}});
    return {Paragraph{tr("Terms"), Style::Heading}, table};
}

report::Table Report::tableOf(const std::vector<FitColumn>& columns, bool withStatus) const
{
    report::Table table;
    table.header = withStatus ? QStringList{tr("Model"), tr("Status")} : QStringList{tr("Model")};
    table.firstFigure = static_cast<int>(table.header.size());
    for (const FitColumn& column : columns)
        table.header += column.header;
    table.endOfFigures = static_cast<int>(table.header.size());
    for (const ModelFit& entry : m_fits) {
        if (!entry.curve() && !withStatus)
            continue;
        QStringList cells{translated(entry.model->info.name)};
        if (withStatus)
            cells += Wording::status(*entry.fit);
        for (const FitColumn& column : columns)
            cells += column.textFor(entry, m_whatIf);
        table.rows.push_back({cells, entry.model});
    }
    return table;
}

} // namespace plateau
