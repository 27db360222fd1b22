#include "tests/support/data/test_data.h"

#include <numeric>

namespace plateau::test {

bool isNear(std::optional<double> actual, double expected, double tolerance)
{
    return actual && std::abs(*actual - expected) <= tolerance * std::abs(expected);
}

QByteArray describe(std::optional<double> actual, double expected)
{
    return "got " + (actual ? QByteArray::number(*actual, 'g', 12) : "nothing") + ", expected "
           + QByteArray::number(expected, 'g', 12);
}

void useEnglish()
{
    useLanguage("en");
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));
}

QString sourcePath(const QString& relative)
{
    return QStringLiteral(PLATEAU_SOURCE_DIR "/") + relative;
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

ImportResult importFile(const QString& path, const ImportSettings& settings)
{
    return importOne({Source::ofFile(path)}, settings).result;
}

ImportResult importText(const QByteArray& text, const ImportSettings& settings)
{
    return importOne({{"table", {}, text}}, settings).result;
}

Imported fixture(const QString& name, const ImportSettings& settings)
{
    return accepted(importFile(sourcePath("tests/fixtures/" + name), settings));
}

QString written(const Series& series)
{
    QStringList rows;
    for (std::size_t i = 0; i < series.times.size(); ++i)
        rows += QString::number(series.times[i])
                + (series.counts.empty() ? QString() : ':' + QString::number(series.counts[i]));
    return rows.join(' ') + (series.end > series.times.back() ? " until " + QString::number(series.end) : QString());
}

Timestamp timestampOf(std::string_view stamp)
{
    return parseDateTime(stamp).value().timestamp;
}

Imported accepted(ImportResult result)
{
    if (!std::holds_alternative<Imported>(result))
        throw std::runtime_error("refused: " + refusalOf(result).toStdString());
    return std::get<Imported>(std::move(result));
}

QString refusalOf(const ImportResult& result)
{
    const auto* refusal = std::get_if<Refusal>(&result);
    return refusal ? translated(refusal->reason) : QString();
}

QString whyNoSeries(const ImportResult& result)
{
    return translated(std::get<Imported>(result).reading.insufficientData.value_or(Text()));
}

QString warningsOf(const Imported& imported)
{
    QStringList warnings;
    for (const Text& warning : allWarnings(imported.dataset, imported.reading))
        warnings += translated(warning);
    return warnings.join(' ');
}

Series tandem(int release)
{
    return *accepted(importFile(QStringLiteral(":/datasets/tandem-release-%1.csv").arg(release))).reading.series;
}

Series syntheticEffort()
{
    return *accepted(importFile(sourcePath("datasets/synthetic-effort.csv"))).reading.series;
}

QString scenarioPath(const QString& name)
{
    return sourcePath("datasets/scenarios/" + name + ".json");
}

Series syntheticTimes()
{
    return *accepted(importFile(":/datasets/synthetic-failure-times.csv")).reading.series;
}

Series weekly(std::vector<std::int64_t> counts)
{
    std::vector<double> ends(counts.size());
    std::iota(ends.begin(), ends.end(), 1);
    return Series::ofCounts(std::move(ends), std::move(counts));
}

Fit fitted(std::string_view model, const Series& series, FitMethod method)
{
    return fitted(model, series, FitOptions{method});
}

Fit fitted(std::string_view model, const Series& series, const FitOptions& options)
{
    return findModel(model)->fit(series, options, runToTheEnd).value();
}

std::optional<double> estimate(const Fit& fit, std::string_view name)
{
    const std::vector<Estimate> all = fit.estimates();
    const auto found = std::ranges::find(all, name, &Estimate::name);
    return found == all.end() ? std::nullopt : std::optional(found->value);
}

} // namespace plateau::test
