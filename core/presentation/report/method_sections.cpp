#include "core/presentation/report/method_sections.h"

#include "core/io/output/series_export.h"
#include "core/io/translation.h"
#include "core/presentation/report/demonstration_sections.h"
#include "core/presentation/wording/glossary.h"
#include "core/presentation/wording/wording.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace plateau {

using report::Paragraph;
using report::Section;
using report::Style;

std::vector<Section> MethodSections::of(const Findings& findings)
{
    std::vector<Section> sections{{Paragraph{tr("Methods"), Style::Heading}, methods(findings)}, references(findings)};
    if (findings.document)
        sections.push_back({Paragraph{tr("Terms"), Style::Heading}, Glossary::ofReport(findings.options.method)});
    return sections;
}

QString MethodSections::provenance(const Findings& findings)
{
    QStringList lines{tr("To reproduce: Plateau %1, seed %2.")
                          .arg(QCoreApplication::applicationVersion(), QString::number(findings.options.seed))};
    if (!findings.document && !DemonstrationSections::applies(findings.content))
        return lines.front();
    const Origin& origin = findings.content.document().dataset.origin;
    constexpr std::size_t mostFiles = 12;
    for (std::size_t i = 0; i < std::min({origin.files.size(), origin.checksums.size(), mostFiles}); ++i)
        lines += tr("SHA-256 of %1: %2")
                     .arg(toQString(excerpt(QFileInfo(toQString(origin.files[i])).fileName().toStdString())),
                          toQString(origin.checksums[i]));
    if (!findings.document || !findings.document->reading.series)
        return lines.join('\n');
    // The files say nothing of the edits, filters and periods that were chosen.
    const QByteArray series =
        QCryptographicHash::hash(toCsv(*findings.document->reading.series), QCryptographicHash::Sha256);
    lines += tr("SHA-256 of the series as CSV: %1").arg(QString::fromLatin1(series.toHex()));
    return lines.join('\n');
}

report::Table MethodSections::methods(const Findings& findings)
{
    report::Table table = report::Table::ofFacts();
    const bool byLikelihood = findings.options.method == FitMethod::MaximumLikelihood;
    if (findings.document)
        table.rows = {
            {{tr("Trend"), tr("The Laplace test on the last sixteenth, eighth, quarter and half of the series, with "
                              "allowance for bursts. The shortest stretch with a clear slope decides.")}},
            {{tr("Verdict"), tr("Go when every criterion holds today, and every target is met with at least the "
                                "scenario's confidence, under every plausible reading of the data. It counts only what "
                                "has happened, and examples give no verdict.")}},
            {{tr("Fitting"),
              byLikelihood
                  ? tr("Failures are taken to be a Poisson process with a changing rate. Each model is fitted by "
                       "maximum likelihood from many starting points. Its intervals come from the profile likelihood, "
                       "or for the activity models from a bootstrap, and hold only if the model is true.")
                  : tr("Each model is fitted by least squares to the running total, from many starting points. Its "
                       "intervals come from 400 simulated series, and hold only if the model is true.")}},
            {{tr("Forecast"),
              tr("The recommended forecast is trained on how real histories went on after a cut: by quantile "
                 "regression for system tests, and by small neural networks for trackers. It gives a fan of future "
                 "failure rates, from which every range, date and chance is taken. The histories are public ones, "
                 "unless you have trained your own. Around any other model, the rate may stray by a gamma-distributed "
                 "factor, the wider the burstier the past.")}},
            {{tr("Backtest"), tr("Each model is refitted at up to 16 cut-offs from 40% of the data on. Its error is "
                                 "the mean of |ln((forecast + 1) / (actual + 1))| over all later failures.")}}};
    if (DemonstrationSections::applies(findings.content))
        table.rows.push_back(
            {{tr("Demonstration"), tr("Wald's sequential test of the failure intensity against the objective. The "
                                      "first line crossed decides. Failures that are only counted by period are "
                                      "judged at the period's end.")}});
    if (!findings.scenarios.empty())
        table.rows.push_back(
            {{tr("Release"), tr("The cost is that of testing, of the fixes in test, of the faults that escape, and of "
                                "any tool. Open bugs count among the faults that escape. The recommended release is "
                                "the cheapest time from which every target stays "
                                "met. Use is taken to be like testing.")}});
    if (findings.team)
        table.rows.push_back(
            {{tr("Team"), tr("Each run draws the hidden faults, finds them at random, queues them for the first idle "
                             "person, and lets some fixes add a fault. All teams are compared on the same runs.")}});
    return table;
}

Section MethodSections::references(const Findings& findings)
{
    QStringList works{"M. R. Lyu (ed.), Handbook of Software Reliability Engineering. McGraw-Hill, 1996.",
                      "J. D. Musa, A. Iannino, K. Okumoto, Software Reliability: Measurement, Prediction, Application. "
                      "McGraw-Hill, 1987."};
    if (!findings.scenarios.empty())
        works += "C.-Y. Huang, M. R. Lyu, Optimal release time for software systems considering cost, testing-effort, "
                 "and test efficiency. IEEE Transactions on Reliability 54, 2005.";
    if (findings.team)
        works += "K. Gao, Simulated software testing process and its optimization considering heterogeneous debuggers "
                 "and release time. IEEE Access 9, 2021.";
    QStringList sources;
    for (const ModelFit& entry : findings.fits) {
        if (!entry.model->info.source.isEmpty())
            sources += tr("%1: %2").arg(translated(entry.model->info.name), translated(entry.model->info.source));
    }
    if (!sources.isEmpty())
        works += sources.join(" · ");
    Section section{Paragraph{tr("References"), Style::Subheading}};
    for (const QString& work : works)
        section.emplace_back(Paragraph{work, Style::Note});
    return section;
}

} // namespace plateau
