#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/forecast/training/training.h"
#include "core/io/output/output_file.h"
#include "core/io/training_files.h"
#include "core/io/translation.h"

#include <QJsonArray>
#include <QLocale>
#include <QThreadPool>

namespace plateau::cli {
namespace {

QString keyOfGround(Ground ground)
{
    switch (ground) {
    case Ground::Tests:
        return "tests";
    case Ground::FourWeeks:
        return "4_weeks";
    case Ground::ThirteenWeeks:
        return "13_weeks";
    case Ground::OneYear:
        return "52_weeks";
    case Ground::ThreeYears:
        return "3_years";
    case Ground::FaultsLeft:
        return "faults_left";
    }
    return {};
}

QString nameOfGround(Ground ground)
{
    switch (ground) {
    case Ground::Tests:
        return Cli::tr("Tests, to their end");
    case Ground::FourWeeks:
        return Cli::tr("Trackers, 4 weeks");
    case Ground::ThirteenWeeks:
        return Cli::tr("Trackers, 13 weeks");
    case Ground::OneYear:
        return Cli::tr("Trackers, 52 weeks");
    case Ground::ThreeYears:
        return Cli::tr("Releases, three years");
    case Ground::FaultsLeft:
        return Cli::tr("Simulated tests, faults left");
    }
    return {};
}

TrainingFiles trainingFilesOf(const QStringList& folders)
{
    try {
        TrainingFiles files = readTrainingFolders(folders);
        for (const Text& warning : files.warnings)
            printError(translated(warning));
        if (files.histories.empty())
            throw Refusal(Text::tr("The folders hold no history to learn from."));
        return files;
    } catch (const Refusal& refusal) {
        throw Failure(ExitStatus::Refused, translated(refusal.reason));
    }
}

QJsonObject trialScoresToJson(const TrialScores& scores)
{

    QJsonObject object;
    for (std::size_t i = 0; i < groundCount; ++i) {
        const TrialScore& score = scores[i];
        if (score.cases > 0)
            object[keyOfGround(static_cast<Ground>(i))] =
                QJsonObject{{"cases", score.cases},
                            {"error", score.errors / score.cases},
                            {"coverage", score.held / score.cases},
                            {"exceeded", score.exceeded / score.cases},
                            {"interval_score", score.intervalScores / score.cases}};
    }
    return object;
}

void printTrialScores(const QString& title, const TrialScores& scores)
{

    std::vector<QStringList> rows{{title, Cli::tr("Cases"), Cli::tr("Error"), Cli::tr("Range held"),
                                   Cli::tr("Range exceeded"), Cli::tr("Interval score")}};
    const QLocale locale;
    for (std::size_t i = 0; i < groundCount; ++i) {
        const TrialScore& score = scores[i];
        if (score.cases > 0)
            rows.push_back({nameOfGround(static_cast<Ground>(i)), locale.toString(score.cases),
                            locale.toString(score.errors / score.cases, 'f', 3),
                            locale.toString(100 * score.held / score.cases, 'f', 1) + '%',
                            locale.toString(100 * score.exceeded / score.cases, 'f', 1) + '%',
                            locale.toString(score.intervalScores / score.cases, 'f', 2)});
    }
    printTable(rows, 1);
    print(QString());
}

ExitStatus trainOnFolders(const QCommandLineParser& parser)
{
    const QStringList folders = parser.positionalArguments();
    const QString output = outputPath(parser, folders);
    const TrainingFiles files = trainingFilesOf(folders);
    TrainingOptions options;
    options.threads = QThreadPool::globalInstance()->maxThreadCount();
    if (parser.isSet("seed"))
        options.seed = parser.value("seed").toULongLong();
    if (parser.isSet("no-hold-out"))
        options.folds = 0;
    const TrainingResult result = *trainForecast(files.histories, forecastInUse(), options, runToTheEnd);
    if (const std::optional<Refusal> refusal = writeFile(output, QByteArray::fromStdString(toText(result.trained))))
        throw Failure(ExitStatus::Refused, translated(refusal->reason));

    std::set<std::string> families;
    for (const TrainingHistory& history : files.histories)
        families.insert(history.family);
    const auto exports = static_cast<int>(std::ranges::count_if(files.histories, &TrainingHistory::isProduct));
    const int tests = static_cast<int>(files.histories.size()) - exports;
    if (parser.isSet("json")) {
        QJsonObject byFolder;
        for (const auto& [folder, scores] : result.heldOutByFolder)
            byFolder[QString::fromStdString(folder)] = trialScoresToJson(scores);
        print(QJsonObject{{"output", output},
                          {"exports", exports},
                          {"tests", tests},
                          {"families", static_cast<int>(families.size())},
                          {"held_out", trialScoresToJson(result.heldOut)},
                          {"held_out_by_folder", byFolder},
                          {"trained_on", trialScoresToJson(result.trainedOn)},
                          {"before", trialScoresToJson(result.before)}});
        return ExitStatus::Done;
    }
    print(Cli::tr("Exports: %1. Tests: %2. Families: %3.").arg(exports).arg(tests).arg(families.size()) + '\n');
    printTrialScores(Cli::tr("With each family held out"), result.heldOut);
    if (result.heldOutByFolder.size() > 1) {
        for (const auto& [folder, scores] : result.heldOutByFolder)
            printTrialScores(Cli::tr("Held out, in %1").arg(QString::fromStdString(folder)), scores);
    }
    printTrialScores(Cli::tr("On what it was trained on"), result.trainedOn);
    printTrialScores(Cli::tr("The forecast in use until now"), result.before);
    print(
        Cli::tr("Go by the scores with each family held out. To use the result, set PLATEAU_FORECAST=%1").arg(output));
    return ExitStatus::Done;
}

} // namespace

Command trainCommand()
{
    return {
        Cli::tr("Train the recommended forecast on folders of finished histories."),
        Files::Several,
        {jsonOption(), outputOption("FILE"), {"no-hold-out", Cli::tr("Skip the trainings that hold families out.")}},
        trainOnFolders};
}

} // namespace plateau::cli
