#include "app/cli/fit_request.h"
#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/assessment/release_today.h"
#include "core/io/output/json_output.h"
#include "core/io/output/output_file.h"
#include "core/io/project/project_file.h"
#include "core/io/trackers/address.h"
#include "core/io/translation.h"
#include "core/workspace/document_refresh.h"
#include "core/workspace/downloader.h"
#include "core/workspace/tracker_settings.h"

#include <QEventLoop>
#include <QFileInfo>
#include <QTimer>

namespace plateau::cli {
namespace {

QStringList trackerKeys()
{
    QStringList keys;
    for (const Tracker& tracker : trackers())
        keys += tracker.key;
    return keys;
}

Failure fetchFailure(const Refusal& refusal)
{
    const QString hint = refusal.options.empty() ? QString() : ' ' + Cli::tr("See %1.").arg(toQString(refusal.options));
    return {ExitStatus::Refused, translated(refusal.reason) + hint};
}

/// The result, or throws.
template <typename Result, typename... Others>
Result unlessRefused(std::variant<Others...> outcome)
{
    if (const auto* refusal = std::get_if<Refusal>(&outcome))
        throw fetchFailure(*refusal);
    return std::get<Result>(std::move(outcome));
}

Credentials credentialsFor(const TrackerAddress& address)
{
    if (qEnvironmentVariableIsSet("PLATEAU_TOKEN"))
        return {qEnvironmentVariable("PLATEAU_TOKEN").trimmed(), qEnvironmentVariable("PLATEAU_USER").trimmed()};
    Credentials credentials;
    QEventLoop loop;
    Keychain keychain;
    keychain.readFor(address, &loop, [&](const Credentials& stored) {
        credentials = stored;
        loop.quit();
    });
    // A locked keychain asks for its password, and nobody may be there.
    QTimer::singleShot(std::chrono::minutes(1), &loop, &QEventLoop::quit);
    loop.exec();
    return credentials;
}

Imported downloadFor(const QCommandLineParser& parser, const TrackerLink& link, const Document* old)
{
    const auto address = unlessRefused<TrackerAddress>(addressOf(link));
    DownloadRequest request{link, {credentialsFor(address), storedTrust(address.origin())}};
    Trust& trust = request.access.trust;
    trust.allowsPlainHttp = trust.allowsPlainHttp || parser.isSet("allow-http");
    if (parser.isSet("ca-file"))
        trust.caFile = parser.value("ca-file");
    if (old) {
        request.link.needsToken = old->dataset.origin.link->needsToken;
        request.roles = old->dataset.origin.settings.roles;
    }
    bool wasPaused = false;
    const auto tellOfPauses = [&wasPaused](const DownloadStatus& status) {
        if (status.pause && !wasPaused)
            printError(Downloader::describe(status));
        wasPaused = status.pause.has_value();
        return Proceed::Continue;
    };
    return unlessRefused<Download>(download(request, tellOfPauses)).imported;
}

/// Returns the link, with whatever the options change in it.
TrackerLink linkOfOptions(const QCommandLineParser& parser, TrackerLink link)
{
    if (parser.isSet("tracker"))
        link.tracker = trackers().at(indexIn(trackerKeys(), "tracker", parser.value("tracker"))).key;
    if (parser.isSet("query"))
        link.query = parser.value("query").toStdString();
    return link;
}

/// The one that --dataset names; or else the one with this address; or, with no address, the one on show. May be null.
Document* datasetToRefresh(const QCommandLineParser& parser, ProjectContent& content, const std::string& address)
{
    const auto isWanted = [&](const Document& each) {
        const std::optional<TrackerLink>& link = each.dataset.origin.link;
        if (parser.isSet("dataset"))
            return toQString(each.dataset.name) == parser.value("dataset");
        return address.empty() ? &each == &content.document() : link && link->address == address;
    };
    const auto found = std::ranges::find_if(content.datasets, isWanted);
    if (found == content.datasets.end() && parser.isSet("dataset"))
        throw fetchFailure(
            Refusal(Text::tr("The project has no data set “%1”.").arg(parser.value("dataset").toStdString())));
    if (found == content.datasets.end())
        return nullptr;
    content.current = static_cast<int>(found - content.datasets.begin());
    return &*found;
}

void refreshInPlace(const QCommandLineParser& parser, Document& document, Dataset newer, FitOptions options)
{
    options.seed = seedOption(parser);
    DocumentRefresh result = refreshDocument(document, std::move(newer), options, runToTheEnd);
    if (result.loss && !parser.isSet("accept-loss"))
        throw fetchFailure(Refusal(*result.loss, Remedy::None, "--accept-loss"));
    document.dataset = std::move(result.refreshed.imported.dataset);
    document.setReading(std::move(result.refreshed.imported.reading));
}

/// Every record, with the tracker's own columns.
QByteArray recordsAsCsv(const Dataset& dataset)
{
    Row names;
    for (const Column& column : dataset.layout.columns) {
        if (column.role != ColumnRole::LeftOut)
            names.push_back(column.name);
    }
    QByteArray csv;
    appendDelimited(csv, names, Separator::Comma);
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        Row cells = dataset.table.row(row);
        cells.resize(names.size());
        appendDelimited(csv, cells, Separator::Comma);
    }
    return csv;
}

/// Into a new project, or into the one that `project` names.
ProjectContent fetchInto(const QCommandLineParser& parser, const QString& project, const QString& address)
{
    ProjectContent content = project.isEmpty() ? ProjectContent() : unlessRefused<ProjectContent>(loadProject(project));
    TrackerLink link = linkOfOptions(parser, {{}, address.toStdString()});
    if (!address.isEmpty()) {
        const auto located = unlessRefused<TrackerAddress>(addressOf(link));
        link = {located.tracker->key, located.project.page.toStdString(), link.query};
    }
    Document* old = datasetToRefresh(parser, content, link.address);
    const bool isLinked =
        old && old->dataset.origin.link && (address.isEmpty() || old->dataset.origin.link->address == link.address);
    if (isLinked)
        link = linkOfOptions(parser, *old->dataset.origin.link);
    else if (address.isEmpty())
        throw Failure(ExitStatus::Refused, Cli::tr("The project's data set was not read from a tracker. Give the "
                                                   "tracker's address, and the project with -o."));
    Imported imported = downloadFor(parser, link, isLinked ? old : nullptr);
    if (old) {
        refreshInPlace(parser, *old, std::move(imported.dataset), content.options);
    } else {
        content.current = static_cast<int>(content.datasets.size());
        content.datasets.emplace_back(std::move(imported.dataset), std::move(imported.reading));
    }
    return content;
}

ExitStatus fetch(const QCommandLineParser& parser)
{
    if (parser.positionalArguments().size() != 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("fetch takes one address, or one project."));
    const QString source = parser.positionalArguments().front();
    const bool isProject = !source.contains("://") && isProjectFile(source);
    const QString output = isProject && !parser.isSet("output") ? source : projectOutputPath(parser, {});
    const bool writesProject = isProjectFile(output) || holdsProject(output);
    // Someone may save the project during the download. Any other project at the output is kept as a copy.
    const bool readsOutput = writesProject && (!isProject || QFileInfo(source) == QFileInfo(output));
    const std::optional<Fingerprint> known = readsOutput ? std::optional(fingerprintOf(output)) : std::nullopt;
    // A project that is there holds criteria and history, which a download must not replace.
    const QString existing = writesProject && QFileInfo(output).size() > 0 ? output : QString();
    const ProjectContent content = isProject ? fetchInto(parser, source, {}) : fetchInto(parser, existing, source);

    const Document& document = content.document();
    // A release with a few bugs has no series, and still gets a verdict.
    if (!document.reading.series && (!isAboutBacklog(document) || document.dataset.table.rowCount() == 0))
        throw fetchFailure(Refusal(document.reading.insufficientData ? *document.reading.insufficientData
                                                                     : document.reading.problems.at(0).reason));
    if (writesProject)
        writeProject(content, output, known);
    else if (const std::optional<Refusal> refusal = writeFile(output, recordsAsCsv(document.dataset)))
        throw fetchFailure(*refusal);
    if (document.reading.series && parser.isSet("json"))
        print(dataToJson(document));
    else if (document.reading.series && QFileInfo(output).isFile() && !output.startsWith("/dev/"))
        printFacts(document);
    else
        finishOutput(parser, content, std::nullopt);
    return ExitStatus::Done;
}

} // namespace

Command fetchCommand()
{
    return {Cli::tr("Download a tracker's issues, or refresh a project from its tracker. The token is PLATEAU_TOKEN."),
            Files::Address,
            {outputOption("OUT.plateau|OUT.csv"),
             jsonOption(),
             {"tracker",
              Cli::tr("The kind of tracker, where the address does not tell it: %1.").arg(trackerKeys().join(", ")),
              "KIND"},
             {"query", Cli::tr("Only the issues that match, in the tracker's own language."), "QUERY"},
             {"dataset", Cli::tr("In a project: the data set to refresh, by name."), "NAME"},
             {"ca-file", Cli::tr("Also trust the certificates in this file."), "FILE"},
             {"allow-http", Cli::tr("Allow plain http, which others on the network can read.")},
             {"accept-loss", Cli::tr("Refresh although many bugs are no longer there.")}},
            fetch};
}

} // namespace plateau::cli
