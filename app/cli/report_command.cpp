#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/scenario_options.h"
#include "app/cli/terminal.h"
#include "core/io/project/project_file.h"
#include "core/io/translation.h"
#include "core/presentation/report/report.h"
#include "widgets/report/report_file.h"

#include <QFileInfo>
#include <QThreadPool>

namespace plateau::cli {
namespace {

ReportOptions reportOptionsOf(const QCommandLineParser& parser)
{
    ReportOptions options;
    options.author = parser.value("author");
    options.logoPath = parser.value("logo");
    if (parser.isSet("paper"))
        options.paper = static_cast<report::Paper>(indexIn(ReportOptions::paperKeys(), "paper", parser.value("paper")));
    if (parser.isSet("sections"))
        options.parts.clear();
    options.isForMeeting = parser.value("sections") == "meeting";
    for (const QString& key : options.isForMeeting || parser.value("sections") == "none"
                                  ? QStringList()
                                  : parser.value("sections").split(',', Qt::SkipEmptyParts))
        options.parts.insert(static_cast<ReportPart>(indexIn(reportPartKeys(), "sections", key)));
    if (const std::optional<Text> objection = report::objectionToLogo(options.logoPath))
        throw Failure(ExitStatus::Refused, translated(*objection));
    return options;
}

/// A project with a demonstration may have too few failures for one.
void refuseWhatNeedsASeries(const QCommandLineParser& parser, const Document& document)
{
    if (document.reading.insufficientData
        && (parser.isSet("release") || (parser.isSet("scenario") && !isAboutBacklog(document))))
        throw Failure(ExitStatus::Refused, translated(*document.reading.insufficientData));
}

/// Returns the draft with its charts drawn, if the format has any.
ReportDraft draftOfReport(Findings findings, const ReportOptions& options, ReportFormat format)
{
    ReportDraft draft{std::make_shared<const Findings>(std::move(findings)), options, nullptr};
    if (format == ReportFormat::Workbook)
        return draft;
    const auto artwork = std::make_shared<report::Artwork>(Report(*draft.findings, options).compose());
    for (const report::Chart* chart : artwork->contents().charts())
        artwork->draw(*chart);
    draft.pages = std::make_shared<const report::Pages>(artwork);
    return draft;
}

void applyToDataset(const QCommandLineParser& parser, Document& document)
{
    Choices choices = document.choices();
    if (parser.isSet("release"))
        choices.releaseTime = seriesTimeOption(parser, "release", *document.reading.series);
    if (parser.isSet("mission"))
        choices.mission = amountOption(parser, "mission");
    if (parser.isSet("title"))
        choices.reportTitle = parser.value("title").toStdString();
    if (parser.isSet("notes"))
        choices.notes = parser.value("notes").toStdString();
    document.setChoices(std::move(choices));
}

/// The scenarios that are given take the place of a project's own.
void applyScenarios(const QCommandLineParser& parser, ProjectContent& content)
{
    std::vector<ReleaseScenario> scenarios;
    for (const QString& path : parser.values("scenario")) {
        readScenario(path, [&](const JsonReader& json) {
            if (isTeamScenario(json)) {
                content.teamOnShow() = teamScenarioIn(json, content);
                return;
            }
            if (content.datasets.empty())
                throw Refusal(Text::tr("The project holds no data set."));
            scenarios.push_back(takeReleaseScenario(json, content.document()));
            refuseWhatCannotBeJudged(parser, scenarios.back(), &content.document());
            if (scenarios.back().name.empty())
                scenarios.back().name = QFileInfo(path).completeBaseName().toStdString();
        });
    }
    if (scenarios.empty())
        return;
    Choices choices = content.document().choices();
    choices.scenarios = std::move(scenarios);
    choices.scenarioOnShow = 0;
    content.document().setChoices(std::move(choices));
}

ExitStatus writeReport(const QCommandLineParser& parser)
{
    const QStringList paths = parser.positionalArguments();
    const QString output = outputPath(parser, paths + parser.values("scenario") + parser.values("logo"));
    const FitRequest request(parser);
    const ReportOptions options = reportOptionsOf(parser);
    ProjectContent content = InputOptions(parser).read(paths, InputOptions::Needs::Report);
    if (!isProjectFile(paths.front()) || content.ticked.empty())
        content.ticked = growthModels();
    content.options.seed = seedOption(parser);
    if (!content.datasets.empty()) {
        refuseWhatNeedsASeries(parser, content.document());
        if (content.document().reading.series)
            request.applyTo(content);
        applyToDataset(parser, content.document());
    }
    applyScenarios(parser, content);

    FindingsRequest wanted{content,
                           {},
                           options.parts.contains(ReportPart::Backtest),
                           QThreadPool::globalInstance()->maxThreadCount(),
                           options.parts.contains(ReportPart::Products)};
    if (options.isForMeeting)
        wanted.narrowToMeeting();
    Findings findings = *gatherFindings(wanted, runToTheEnd);
    if (!findings.document && !findings.team && !infoOf(ReportPart::Demonstration).applies(content))
        throw Failure(ExitStatus::Refused, Cli::tr("The project holds nothing to report on."));
    const ReportFormat format = reportFormatOf(output);
    finishOutput(parser, content, writeReportFile(draftOfReport(std::move(findings), options, format), format, output));
    return ExitStatus::Done;
}

} // namespace

Command reportCommand()
{
    const QList<QCommandLineOption> own{
        outputOption("OUT.pdf|html|xlsx"),
        {"release",
         Cli::tr("The release time or date of the what-if. Default: the project's own, or as in the window."), "T"},
        {"mission", Cli::tr("The mission length of the what-if. Default: one that often passes without a failure."),
         "X"},
        {"scenario", Cli::tr("A release or team scenario. May be repeated."), "S.json"},
        {"sections",
         Cli::tr("meeting, for a report of two pages; or those after the first page: %1. Default: all.")
             .arg((reportPartKeys() << "none").join(", ")),
         "A,B"},
        {"title", Cli::tr("The title."), "TEXT"},
        {"author", Cli::tr("The author."), "TEXT"},
        {"notes", Cli::tr("Notes to print."), "TEXT"},
        {"logo", Cli::tr("A picture for the first page."), "FILE"},
        {"paper", Cli::tr("The paper. Default: a4."), "a4|letter"},
        jsonOption(),
    };
    return {Cli::tr("Write a PDF report, a web page or a workbook."), Files::Several,
            own + FitRequest::options() + InputOptions::options(), writeReport};
}

} // namespace plateau::cli
