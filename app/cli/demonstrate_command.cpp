#include "app/cli/input_options.h"
#include "app/cli/outputs.h"
#include "app/cli/terminal.h"
#include "core/data/base/number.h"
#include "core/io/keys.h"
#include "core/io/output/json_output.h"
#include "core/io/translation.h"
#include "core/presentation/wording/demonstration_wording.h"

namespace plateau::cli {
namespace {

std::optional<double> demonstrationNumber(const QCommandLineParser& parser, const QString& name)
{
    const std::optional<double> value = parseNumber(parser.value(name).toStdString());
    if (parser.isSet(name) && !value)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--%1 takes a number; not “%2”.").arg(name, parser.value(name)));
    return value;
}

/// The options that are given take the place of a project's own.
DemonstrationSettings withDemonstrationOptions(DemonstrationSettings settings, const QCommandLineParser& parser)
{
    const auto take = [&parser](const QString& name, auto& place) {
        if (const std::optional<double> value = demonstrationNumber(parser, name))
            place = *value;
    };
    take("objective", settings.objective);
    take("time", settings.timeWithoutFailure);
    take("supplier-risk", settings.risks.supplier);
    take("customer-risk", settings.risks.customer);
    take("ratio", settings.risks.ratio);
    take("level", settings.level);
    if (const std::optional<double> allowed = demonstrationNumber(parser, "allow"))
        settings.allowedFailures = *allowed == std::round(*allowed) && std::abs(*allowed) <= mostAllowedFailures
                                       ? static_cast<int>(*allowed)
                                       : -1;
    if (const std::optional<SettingOutOfRange> objection = objectionTo(settings)) {
        const QString name = objection->key;
        const bool isShare = name.endsWith("-risk") || name == "level";
        throw Failure(ExitStatus::WrongUsage, "--" + name + ": " + translated(objection->reason)
                                                  + (isShare ? ' ' + Cli::tr("Write 10% as 0.1.") : QString()));
    }
    if (!settings.objective)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("Give the failure intensity to show, with --objective."));
    return settings;
}

/// A date stands for the start of its day.
double demonstrationStart(const QCommandLineParser& parser, const Series& series)
{
    const double time = *timeOption(parser, "from", series.calendar.has_value());
    if (!series.calendar)
        return time;
    const Timestamp moment = static_cast<Timestamp>(time) - (parser.value("from").contains(':') ? 0 : secondsPerDay);
    return std::max(series.calendar->timeOf(moment), 0.0);
}

void checkDemonstrationSource(const QCommandLineParser& parser)
{
    const bool hasFile = !parser.positionalArguments().isEmpty();
    if (hasFile && parser.isSet("time"))
        throw Failure(
            ExitStatus::WrongUsage,
            Cli::tr("--time is for a test without a failure, and takes no FILE. --end sets the end of a FILE."));
    if (hasFile)
        return;
    const QList<QCommandLineOption> onFiles = InputOptions::options() << QCommandLineOption("from");
    for (const QCommandLineOption& option : onFiles) {
        if (parser.isSet(option.names().last()))
            throw Failure(ExitStatus::WrongUsage, Cli::tr("%1 needs a FILE.").arg("--" + option.names().last()));
    }
    if (!parser.isSet("time") && (!parser.isSet("allow") || parser.isSet("gate")))
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("Give a FILE, or --time for a test without a failure. For the length of a test, give "
                              "--allow and no --gate."));
}

QJsonObject demonstrationToJson(const DemonstrationFindings& findings)
{
    const DemonstrationSettings& settings = findings.settings;

    const std::optional<SequentialTest>& test = findings.test;
    const bool isDecided = test && test->decision != TestDecision::Continue;
    return {{"decision", test ? QJsonValue(keyOf(test->decision)) : QJsonValue()},
            {"accept_at", test ? orNull(test->acceptAt) : QJsonValue()},
            {"still_needed", orNull(findings.stillNeeded())},
            {"decided_at", isDecided ? QJsonValue(test->time()) : QJsonValue()},
            {"failures", test ? QJsonValue(static_cast<double>(test->failures())) : QJsonValue()},
            {"from", test ? QJsonValue(findings.start()) : QJsonValue()},
            {"tested", test ? QJsonValue(findings.record->length) : QJsonValue()},
            {"unit", key(findings.unit) ? QJsonValue(keyOf(findings.unit)) : QJsonValue()},
            {"objective", *settings.objective},
            {"supplier_risk", settings.risks.supplier},
            {"customer_risk", settings.risks.customer},
            {"ratio", settings.risks.ratio},
            {"test_length", findings.fixedLength()},
            {"allow", settings.allowedFailures},
            {"level", settings.level}};
}

void printDemonstration(const QCommandLineParser& parser, const DemonstrationFindings& findings,
                        const Document* document)
{
    const DemonstrationWording wording(findings);
    QStringList warnings = wording.warnings();
    for (const Text& warning : document ? warningsOnBacklog(*document) : std::vector<Text>())
        warnings += translated(warning);
    if (parser.isSet("json")) {
        QJsonObject object = demonstrationToJson(findings);
        object["warnings"] = QJsonArray::fromStringList(warnings);
        print(object);
        return;
    }
    if (findings.test) {
        print(wording.sentences());
        print(wording.assumptions());
    }
    if (parser.isSet("allow") || parser.isSet("level"))
        print(wording.fixedTest());
    for (const QString& warning : warnings)
        print(Cli::tr("Warning: %1").arg(warning));
}

ExitStatus demonstrate(const QCommandLineParser& parser)
{
    checkDemonstrationSource(parser);
    const QStringList paths = parser.positionalArguments();
    const ProjectContent content =
        paths.isEmpty() ? ProjectContent() : InputOptions(parser).read(paths, InputOptions::Needs::Table);
    const Document* document = paths.isEmpty() ? nullptr : &content.document();
    DemonstrationSettings settings =
        withDemonstrationOptions(document ? demonstrationSettingsIn(*document) : DemonstrationSettings(), parser);
    if (document && parser.isSet("from")) {
        settings.timeWithoutFailure.reset();
        settings.start = document->anySeries() ? demonstrationStart(parser, *document->anySeries()) : 0;
    }

    const DemonstrationFindings findings = DemonstrationFindings::of(document, settings);
    if (findings.lacksRecords)
        throw Failure(parser.isSet("gate") ? ExitStatus::GateNotMet : ExitStatus::Refused,
                      paths.join(", ") + ": " + translated(*findings.obstacle));
    if (findings.obstacle)

        throw Failure(ExitStatus::Refused, paths.join(", ") + ": " + translated(*findings.obstacle) + ' '
                                               + Cli::tr("See %1.").arg("--from, --end, --time"));
    printDemonstration(parser, findings, document);
    if (!parser.isSet("gate") || (findings.test->decision == TestDecision::Accept && !findings.hasRelapsed()))
        return ExitStatus::Done;
    return ExitStatus::GateNotMet;
}

} // namespace

Command demonstrateCommand()
{
    const QList<QCommandLineOption> own{
        jsonOption(),
        {"objective", Cli::tr("The failures per unit of time to stay below. Default: a project's own."), "X"},
        {"from", Cli::tr("The time or date at which the build was frozen. Default: the start of the data."), "T"},
        {"time", Cli::tr("In place of a FILE: the time tested without a failure."), "T"},
        {"supplier-risk", Cli::tr("The chance to reject a good build. Default: 0.1."), "P"},
        {"customer-risk", Cli::tr("The chance to accept a bad build. Default: 0.1."), "P"},
        {"ratio", Cli::tr("A bad build's intensity, over the objective. Default: 2."), "X"},
        {"allow", Cli::tr("Give the length of a test that allows this many failures."), "R"},
        {"level", Cli::tr("The confidence of that test. Default: 0.9."), "P"},
        {"gate", Cli::tr("Exit with status 3 unless it has accepted, and the objective has held since.")},
    };
    return {Cli::tr("Test whether a frozen build meets an objective."), Files::Optional, own + InputOptions::options(),
            demonstrate};
}

} // namespace plateau::cli
