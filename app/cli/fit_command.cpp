#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/data/base/number.h"
#include "core/fitting/bounds.h"
#include "core/forecast/ranking.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/presentation/tables/fit_columns.h"
#include "core/presentation/wording/data_wording.h"
#include "core/presentation/wording/fit_wording.h"
#include "core/presentation/wording/wording.h"

#include <QJsonArray>
#include <QtConcurrentMap>

namespace plateau::cli {
namespace {

/// One file's fits, or why there are none.
struct Outcome {
    ProjectContent content;
    std::vector<ModelFit> fits;
    /// The columns of the questions that were asked.
    std::vector<FitColumn> answers;
    FitColumns::Test test = FitColumns::Test::Without;
    std::optional<Failure> failure;

    const Document& input() const { return content.document(); }
};

std::vector<FitColumn> answersAskedFor(const QCommandLineParser& parser, const std::shared_ptr<const Series>& series)
{
    Questions questions;
    questions.stretch = amountOption(parser, "next").value_or(1);
    questions.failures = static_cast<int>(std::min(std::ceil(amountOption(parser, "next-failures").value_or(1)), 1e9));
    if (parser.isSet("until")) {
        const qsizetype kind = QStringList{"reliability", "intensity", "mtbf", "remaining"}.indexOf(
            parser.value("until").section('=', 0, 0));
        const std::optional<double> target = parseNumber(parser.value("until").section('=', 1).toStdString());
        if (kind < 0 || !(target > 0.0) || (kind == 0 && *target >= 1))
            throw Failure(ExitStatus::WrongUsage,
                          Cli::tr("--until takes reliability=0.9, intensity=X, mtbf=X or remaining=X."));
        questions.quantity = targetQuantities.at(kind);
        questions.target = *target;
    }
    std::vector<FitColumn> columns = FitColumns::answers(series, questions);
    const QMap<QString, QString> optionByKey{{"next", "next"}, {"next_failures", "next-failures"}, {"until", "until"}};
    std::erase_if(columns, [&](const FitColumn& column) { return !parser.isSet(optionByKey[column.key]); });
    return columns;
}

/// Adds the bounds at the end of the data to the fit's `intervals`, and to its `widened_intervals`.
void addBounds(QJsonObject& object, const Fit& fit, const WhatIf& whatIf)
{
    const auto add = [&object](const char* group, const char* name, const Interval& interval) {
        QJsonObject intervals = object[group].toObject();
        intervals[name] = QJsonArray{orNull(interval.low), orNull(interval.high)};
        object[group] = intervals;
    };
    const auto addBoth = [&](const char* name, Quantity quantity) {
        const std::optional<Bounds> bounds = boundsOf(fit, quantity, whatIf.releaseTime, whatIf.mission);
        if (bounds)
            add("intervals", name, bounds->plain);
        if (bounds && bounds->widened)
            add("widened_intervals", name, *bounds->widened);
    };
    addBoth("intensity", Quantity::Intensity);
    addBoth("mtbf", Quantity::Mtbf);
    addBoth("reliability", Quantity::Reliability);
}

void printFitsAsJson(const QString& path, const Outcome& outcome, const WhatIf& whatIf)
{
    QJsonArray fits;
    for (const ModelFit& entry : outcome.fits) {
        QJsonObject object = toJson(entry);
        addBounds(object, *entry.fit, whatIf);
        if (outcome.test == FitColumns::Test::With && !entry.fit->goodness)
            object["goodness"] = QJsonValue();
        QJsonObject answers;
        for (const FitColumn& column : outcome.answers)
            answers[column.key] = orNull(column.valueFor(entry, whatIf));
        if (!answers.isEmpty())
            object["answers"] = answers;
        fits.append(object);
    }
    const Document& input = outcome.input();
    print(QJsonObject{{"file", path},
                      {"data", dataToJson(input)},
                      {"warnings", warningsOf(outcome.content)},
                      {"trend", trendToJson(input.reading)},
                      {"window", QJsonObject{{"from", orNull(input.choices().window.from)},
                                             {"to", orNull(input.choices().window.to)}}},
                      {"mission", whatIf.mission},
                      {"fits", fits}});
}

void printComparison(const std::vector<ModelFit>& fits, const std::vector<FitColumn>& columns, const WhatIf& whatIf)
{
    std::vector<QStringList> rows{{Cli::tr("Model"), Cli::tr("Status")}};
    for (const FitColumn& column : columns)
        rows.front() += column.header;
    for (const ModelFit& entry : fits) {
        rows.push_back({toQString(entry.model->info.id), Wording::status(*entry.fit)});
        for (const FitColumn& column : columns)
            rows.back() += column.textFor(entry, whatIf);
    }
    printTable(rows, 2);
    print(QString());
}

void printBounds(const std::vector<ModelFit>& fits, const Outcome& outcome, const WhatIf& whatIf)
{
    const TimeUnit unit = outcome.input().reading.series->unit;
    const double level = *outcome.content.options.intervalLevel;
    std::vector<FitColumn> columns = FitColumns::whatIf(unit, level);
    std::erase_if(columns, [&outcome](const FitColumn& column) {
        return column.key == "release_remaining"
               || (column.key == "mtbf_widened" && outcome.test == FitColumns::Test::Without);
    });
    print(Cli::tr("At the end of the data, with %1% confidence bounds and a mission of %2:")
              .arg(Wording::number(100 * level), Wording::duration(whatIf.mission, unit)));
    printComparison(fits, columns, whatIf);
}

void printParameters(const std::vector<ModelFit>& fits)
{
    std::vector<QStringList> rows;
    for (const ModelFit& entry : fits) {
        QStringList values;
        const std::vector<Estimate> estimates = entry.fit->estimates();
        for (std::size_t i = 0; i < estimates.size(); ++i) {
            const QString range = Wording::rangeOf(*entry.fit, i);
            values += FitWording::equation(estimates[i]) + (range.isEmpty() ? QString() : " (" + range + ')');
        }
        QString id = toQString(entry.model->info.id);
        if (!values.isEmpty())
            rows.push_back({std::exchange(id, {}), values.join("; ")});
        if (entry.fit->goodness)
            rows.push_back({std::exchange(id, {}), FitWording::test(*entry.fit)});
        if (entry.copyOf)
            rows.push_back({std::exchange(id, {}), FitWording::copyNote(entry)});
        for (const Text& note : entry.fit->notes)
            rows.push_back({std::exchange(id, {}), translated(note)});
    }
    printTable(rows);
    print(QString());
}

void printFitsAsText(const QString& path, const Outcome& outcome, const WhatIf& whatIf)
{
    const Document& input = outcome.input();
    const Series& series = *input.reading.series;
    const FitOptions& options = outcome.content.options;
    print(Cli::tr("%1: %2. %3. %4. %5")
              .arg(path, DataWording::summary(series), DataWording::trend(series), Wording::name(options.method),
                   Wording::window(input.choices().window, series))
              .trimmed());
    printWarnings(outcome.content);
    print(QString());
    const std::vector<ModelFit> fits = ranked(outcome.fits);
    printComparison(fits, FitColumns::summary(options, outcome.test), whatIf);
    if (options.intervalLevel)
        printBounds(fits, outcome, whatIf);
    if (!outcome.answers.empty())
        printComparison(fits, outcome.answers, whatIf);
    printParameters(fits);
    for (const ModelFit& entry : fits) {
        if (!entry.fit->phases.empty())
            printTable(FitWording::phases(*entry.fit, series));
    }
}

ExitStatus fitFiles(const QCommandLineParser& parser)
{
    const FitRequest request(parser);
    const InputOptions reader(parser);
    const std::optional<double> level =
        parser.isSet("intervals") || parser.isSet("level") ? std::optional(levelOption(parser)) : std::nullopt;
    const std::optional<double> mission = amountOption(parser, "mission");
    const QStringList paths = parser.positionalArguments();
    const FitColumns::Test test = parser.isSet("test") ? FitColumns::Test::With : FitColumns::Test::Without;
    std::vector<const Model*> usualModels = growthModels();
    if (parser.isSet("phases"))
        usualModels.push_back(findModel("phases"));
    const auto work = [&](const QString& path) {
        Outcome outcome;
        outcome.test = test;
        try {
            outcome.content = reader.read({path});
            outcome.content.ticked = usualModels;
            outcome.content.options.intervalLevel = level;
            request.applyTo(outcome.content);
            const Document& input = outcome.input();
            outcome.content.options.mission =
                mission.value_or(input.choices().mission.value_or(usualPeriod(*input.reading.series)));
            outcome.answers = answersAskedFor(parser, input.reading.series);
        } catch (const Failure& failure) {
            outcome.failure = failure;
        }
        return outcome;
    };
    auto outcomes = QtConcurrent::blockingMapped<std::vector<Outcome>>(paths, work);
    std::vector<const ProjectContent*> projects;
    for (Outcome& outcome : outcomes) {
        if (outcome.failure)
            outcome.content.ticked.clear();
        projects.push_back(&outcome.content);
    }
    const std::vector<std::vector<ModelFit>> fits = fitAll(projects, test);

    ExitStatus status = ExitStatus::Done;
    for (int i = 0; i < paths.size(); ++i) {
        Outcome& outcome = outcomes[i];
        outcome.fits = fits[i];
        if (outcome.failure) {
            printError(outcome.failure->message);
            status = std::max(status, outcome.failure->status);
            continue;
        }
        const WhatIf whatIf{outcome.input().reading.series->end, *outcome.content.options.mission};
        (parser.isSet("json") ? printFitsAsJson : printFitsAsText)(paths[i], outcome, whatIf);
    }
    return status;
}

} // namespace

Command fitCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"intervals",
         Cli::tr("Add intervals for the parameters, the faults left, the intensity, the MTBF and the reliability.")},
        {"test", Cli::tr("Test whether each model fits the data.")},
        {"level", Cli::tr("The confidence level of the intervals. Default: 0.9."), "P"},
        {"next", Cli::tr("Ask how many failures to expect in this much more time."), "X"},
        {"next-failures", Cli::tr("Ask how long until this many more failures."), "K"},
        {"until", Cli::tr("Ask how long until a reliability, intensity, mtbf or remaining is reached."), "NAME=VALUE"},
        {"mission", Cli::tr("The mission length of the reliability. Default: about one period."), "X"},
    };
    return {Cli::tr("Fit the models and compare them."), Files::Several,
            own + FitRequest::options() + InputOptions::options(), fitFiles};
}

} // namespace plateau::cli
