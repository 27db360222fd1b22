#include "app/cli/command.h"

#include "app/application.h"
#include "app/cli/terminal.h"
#include "core/io/training_files.h"
#include "core/io/translation.h"

#include <QApplication>
#include <QFileInfo>
#include <QThreadPool>

namespace plateau::cli {
namespace {

QString operandsOf(Files files)
{
    switch (files) {
    case Files::None:
        return "";
    case Files::Optional:
        return " [FILE]";
    case Files::Several:
        return " FILE…";
    case Files::Address:
        return " URL|PROJECT";
    }
    return {};
}

enum class Needs { Core, Painting };

struct Entry {
    const char* name;
    Command (*make)();
    Needs needs;
};

constexpr std::array commands{
    Entry{"models", modelsCommand, Needs::Core},     Entry{"data", dataCommand, Needs::Core},
    Entry{"fetch", fetchCommand, Needs::Core},       Entry{"fit", fitCommand, Needs::Core},
    Entry{"forecast", forecastCommand, Needs::Core}, Entry{"backtest", backtestCommand, Needs::Core},
    Entry{"status", statusCommand, Needs::Core},     Entry{"plan", planCommand, Needs::Core},
    Entry{"team", teamCommand, Needs::Core},         Entry{"demonstrate", demonstrateCommand, Needs::Core},
    Entry{"report", reportCommand, Needs::Painting}, Entry{"save", saveCommand, Needs::Core},
    Entry{"train", trainCommand, Needs::Core},
};

QList<QCommandLineOption> commonOptions()
{
    return {{"threads", Cli::tr("Use this many threads. Results do not depend on it."), "N"},
            {"seed", Cli::tr("Seed for random numbers, such as the bootstrap's. Default: 1."), "N"},
            {"language",
             Cli::tr("The language of the messages: %1. JSON is always in English.").arg(languages().join(", ")),
             "CODE"},
            {{"h", "help"}, Cli::tr("Show this help.")},
            {{"v", "version"}, Cli::tr("Show the version.")}};
}

/// The first word that is neither an option nor a common option's value.
QString firstWord(int argc, char** argv)
{
    for (int i = 1; i < argc; ++i) {
        QString word = QString::fromLocal8Bit(argv[i]);
        if (word == "--threads" || word == "--seed" || word == "--language")
            ++i;
        else if (!word.startsWith('-'))
            return word;
    }
    return {};
}

void applyCommonOptions(const QCommandLineParser& parser)
{
    if (parser.isSet("language") && !languages().contains(parser.value("language")))
        throw Failure(
            ExitStatus::WrongUsage,
            Cli::tr("--%1 takes %2; not “%3”.").arg("language", languages().join(", "), parser.value("language")));
    bool isNumber = true;
    if (parser.isSet("seed"))
        parser.value("seed").toULongLong(&isNumber);
    if (!isNumber)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--seed takes a whole number of at least 0."));
    if (!parser.isSet("threads"))
        return;
    const int threads = parser.value("threads").toInt();
    if (threads < 1)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("--threads takes a whole number of at least 1."));
    QThreadPool::globalInstance()->setMaxThreadCount(threads);
}

/// The language must be set before anything is put into words, the help included.
void followLanguageOption()
{
    QCommandLineParser parser;
    parser.addOptions(commonOptions());
    parser.parse(QCoreApplication::arguments());
    if (parser.isSet("language"))
        useLanguage(parser.value("language"));
    if (qobject_cast<QApplication*>(QCoreApplication::instance()))
        followLanguageWithFont();
}

/// True if it was a request for help or the version, and has been answered.
bool parse(QCommandLineParser& parser, const QStringList& arguments, const QString& usage)
{
    parser.addOptions(commonOptions());
    if (!parser.parse(arguments))
        throw Failure(ExitStatus::WrongUsage, parser.errorText());
    if (parser.isSet("version"))
        print("plateau " + QCoreApplication::applicationVersion());
    else if (parser.isSet("help"))
        print(usage + '\n' + parser.helpText().section('\n', 1).trimmed());
    else
        applyCommonOptions(parser);
    return parser.isSet("version") || parser.isSet("help");
}

ExitStatus runCommand(const Entry& entry)
{
    const Command command = entry.make();
    QCommandLineParser parser;
    parser.setApplicationDescription(command.summary);
    parser.addOptions(command.options);
    QStringList arguments = QCoreApplication::arguments();
    arguments.removeAt(arguments.indexOf(entry.name, 1));

    if (parse(parser, arguments, Cli::tr("Usage: plateau %1%2 [options]").arg(entry.name, operandsOf(command.files))))
        return ExitStatus::Done;

    const qsizetype files = parser.positionalArguments().size();
    if (command.files == Files::Several && files == 0)
        throw Failure(ExitStatus::WrongUsage, Cli::tr("%1 needs a FILE.").arg(entry.name));
    if (command.files == Files::None && files > 0)
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("Unexpected argument “%1”.").arg(parser.positionalArguments().last()));
    // A report keeps its language: its JSON holds only paths.
    if (parser.isSet("json") && entry.needs == Needs::Core)
        useNeutralLanguage();
    return command.run(parser);
}

bool hasDisplay()
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY")
           || !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// A build server has no runtime directory. Qt warns of that, although nothing here needs one.
void doWithoutADesktop()
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.contains("XDG_RUNTIME_DIR"))
            printError(message);
    });
}

/// Answers --help and --version, and refuses what the window could not make sense of.
std::optional<ExitStatus> checkWindowArguments(const QString& word)
{
    QString overview = Cli::tr("Without a command, Plateau opens its window. Commands need no display:") + '\n';
    for (const Entry& entry : commands)
        overview += "\n  " + QString(entry.name).leftJustified(13) + entry.make().summary;
    QCommandLineParser parser;
    parser.setApplicationDescription(overview);
    if (parse(parser, QCoreApplication::arguments(),
              Cli::tr("Usage: plateau [FILE…]\n       plateau COMMAND [--help]\n")))
        return ExitStatus::Done;
    if (!word.isEmpty() && !word.contains('.') && !word.contains('/') && !QFileInfo::exists(word))
        throw Failure(ExitStatus::WrongUsage, Cli::tr("“%1” is neither a command nor a file.").arg(word));
    if (!hasDisplay())
        throw Failure(ExitStatus::WrongUsage,
                      Cli::tr("The window needs a display, and there is none. The commands work without one."));
    return std::nullopt;
}

} // namespace

std::optional<ExitStatus> runWithoutWindow(int argc, char** argv)
{
    const QString word = firstWord(argc, argv);
    const auto* entry = std::ranges::find(commands, word, &Entry::name);
    const bool isCommand = entry != commands.end();
    std::unique_ptr<QCoreApplication> application;
    if (isCommand && entry->needs == Needs::Painting) {
        doWithoutADesktop();

        application = std::make_unique<QApplication>(argc, argv);
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    setUpApplication();
    followLanguageOption();
    try {
        if (const std::optional<Refusal> refusal = useForecastOfEnvironment())
            throw Failure(ExitStatus::Refused, translated(refusal->reason));
        return isCommand ? runCommand(*entry) : checkWindowArguments(word);
    } catch (const Failure& failure) {
        printError(failure.message);
        if (failure.status == ExitStatus::WrongUsage)
            printError(Cli::tr("See “%1 --help”.").arg(isCommand ? "plateau " + word : "plateau"));
        return failure.status;
    }
}

QStringList applyWindowArguments()
{
    followLanguageOption();
    QCommandLineParser parser;
    parse(parser, QCoreApplication::arguments(), {});
    return parser.positionalArguments();
}

} // namespace plateau::cli
