#include "app/cli/input_options.h"

#include "app/cli/terminal.h"
#include "core/assessment/release_today.h"
#include "core/data/base/number.h"
#include "core/data/series/start_date.h"
#include "core/document/demonstration_findings.h"
#include "core/io/importer.h"
#include "core/io/keys.h"
#include "core/io/layouts/tagging.h"
#include "core/io/project/project_file.h"
#include "core/io/selection_input.h"
#include "core/io/translation.h"

namespace plateau::cli {
namespace {

Failure wrongUsage(const QString& message)
{
    return {ExitStatus::WrongUsage, message};
}

template <typename Choice>
Choice choiceOf(const QCommandLineParser& parser, const QString& option)
{
    return static_cast<Choice>(indexIn(keysOf<Choice>(), option, parser.value(option)));
}

QStringList listOf(const QCommandLineParser& parser, const QString& option)
{
    return parser.values(option).join(',').split(',', Qt::SkipEmptyParts);
}

std::vector<ColumnRole> nameableRoles()
{
    std::vector<ColumnRole> roles;
    for (int role = static_cast<int>(ColumnRole::Time); role < static_cast<int>(ColumnRole::LeftOut); ++role)
        roles.push_back(static_cast<ColumnRole>(role));
    return roles;
}

ImportSettings settingsOf(const QCommandLineParser& parser)
{
    ImportSettings settings;
    settings.sheet = parser.value("sheet").toStdString();
    settings.series = parser.value("series").toStdString();
    settings.encoding = parser.value("encoding").toStdString();
    settings.logPattern = parser.value("log-pattern").toStdString();
    settings.swapDateCells = parser.isSet("swap-date-cells");
    bool isNumber = true;
    if (parser.isSet("header-row"))
        settings.headerLine = parser.value("header-row").toUShort(&isNumber);
    if (!isNumber)
        throw wrongUsage(Cli::tr("--header-row takes a row number, or 0 for none."));
    if (parser.isSet("separator"))
        settings.separator = allSeparators.at(indexIn(separatorKeys(), "separator", parser.value("separator")));
    if (parser.isSet("decimal"))
        settings.decimalMark = indexIn({"point", "comma"}, "decimal", parser.value("decimal")) == 0
                                   ? DecimalMark::Point
                                   : DecimalMark::Comma;
    if (parser.isSet("date-order"))
        settings.dateOrder = choiceOf<DateOrder>(parser, "date-order");
    for (const QString& column : parser.values("ignore-column"))
        settings.roles[column.toStdString()] = ColumnRole::Other;
    for (const ColumnRole role : nameableRoles()) {
        if (parser.isSet(keyOf(role) + "-column"))
            settings.roles[parser.value(keyOf(role) + "-column").toStdString()] = role;
    }
    return settings;
}

Selection selectionOf(const QCommandLineParser& parser)
{
    Selection selection;
    for (const QString& condition : parser.values("where")) {
        if (condition.indexOf('=') < 1)
            throw wrongUsage(Cli::tr("--where takes FIELD=A,B; not “%1”.").arg(condition));
        selection.filters.push_back({condition.section('=', 0, 0).trimmed().toStdString(), {}});
        for (const QString& value : condition.section('=', 1).split(','))
            selection.filters.back().values.push_back(value.trimmed().toStdString());
    }
    if (parser.isSet("period"))
        selection.grouping = choiceOf<Grouping>(parser, "period");
    if (parser.isSet("working-days"))
        selection.workingDays.weekdays = {};
    for (const QString& span : parser.isSet("working-days") ? parser.value("working-days").split(',') : QStringList()) {
        const int first = indexIn(weekdayKeys(), "working-days", span.section('-', 0, 0));
        const int last = indexIn(weekdayKeys(), "working-days", span.section('-', -1));
        for (int day = 0; day <= (last - first + 7) % 7; ++day)
            selection.workingDays.weekdays.at((first + day) % 7) = true;
    }
    try {
        selection.workingDays.holidays = parseHolidays(parser.values("holidays").join(','));
    } catch (const Refusal& refusal) {
        throw wrongUsage(translated(refusal.reason));
    }
    return selection;
}

int columnNamed(const Dataset& dataset, const std::string& name)
{
    const std::vector<int> columns = dataset.layout.named(name);
    if (columns.empty())
        throw Refusal(Text::tr("The table has no column “%1”.").arg(excerpt(name)));
    return columns.front();
}

Timestamp startDateOption(const QCommandLineParser& parser, const Dataset& dataset)
{
    const std::optional<DateTime> date = parseDateTime(parser.value("start-date").toStdString());
    if (!date || date->hasTime)
        throw wrongUsage(Cli::tr("--start-date takes YYYY-MM-DD; not “%1”.").arg(parser.value("start-date")));
    if (!takesStartDate(dataset))
        throw Refusal(
            Text::tr("--start-date needs a table that is numbered in days, weeks or months, and has no other clock."));
    return date->timestamp;
}

bool doesWithoutSeries(InputOptions::Needs needs, const Document& document)
{
    using Needs = InputOptions::Needs;
    return needs == Needs::Table || ((needs == Needs::Verdict || needs == Needs::Report) && isAboutBacklog(document))
           || (needs == Needs::Forecast && document.awaitingFailures())
           || (needs == Needs::Report && demonstrationSettingsIn(document).objective);
}

} // namespace

QList<QCommandLineOption> InputOptions::options()
{
    QList<QCommandLineOption> all{
        {"dataset", Cli::tr("In a project: the data set, by name. Default: the one last shown."), "NAME"},
        {"earlier",
         Cli::tr("A finished data set for the recommended forecast to go by: a file, or a name in the project. May be "
                 "repeated."),
         "NAME"},
        {"sheet", Cli::tr("In a workbook: the sheet, by name or number."), "NAME"},
        {"series", Cli::tr("In a table of several series: the one to read, by name or number."), "NAME"},
        {"header-row", Cli::tr("The row of the header; 0 for none."), "N"},
        {"encoding", Cli::tr("The encoding of the file, such as UTF-8, windows-1252 or Shift_JIS."), "NAME"},
        {"separator", separatorKeys().join(", "), "NAME"},
        {"decimal", Cli::tr("The decimal mark."), "point|comma"},
        {"date-order", Cli::tr("The order of day, month and year, where the dates do not tell it."), "dmy|mdy|ymd"},
        {"swap-date-cells", Cli::tr("Undo a spreadsheet's swap of day and month.")},
        {"log-pattern", Cli::tr("A regular expression with the groups time, level and message."), "REGEX"},
        {"period", keysOf<Grouping>().join(", "), "NAME"},
        {"start", Cli::tr("The start of observation: YYYY-MM-DD, or a time."), "T"},
        {"end", Cli::tr("The end of observation; a day is included."), "T"},
        {"start-date", Cli::tr("For numbered days, weeks or months: the day on which the first begins."), "DATE"},
        {"working-days", Cli::tr("The working days, such as mon-fri or mon,wed."), "DAYS"},
        {"holidays", Cli::tr("The holidays, such as 2026-05-01,2026-12-24..2026-12-31."), "DATES"},
        {"clock", Cli::tr("A column of effort to use in place of time."), "COLUMN"},
        {"for", Cli::tr("The release to judge, by its name in the export; or current."), "NAME"},
        {"where", Cli::tr("Keep only rows with one of these values. May be repeated."), "FIELD=A,B"},
        {"keep", Cli::tr("Switch rules off: %1.").arg(keysOf<Rule>().join(", ")), "RULES"},
        {"leave-out", Cli::tr("Switch rules on. All but repeats are on at first."), "RULES"},
        {"ignore-column", Cli::tr("Give this column no role. May be repeated."), "COLUMN"},
    };
    for (const ColumnRole role : nameableRoles())
        all += {keyOf(role) + "-column", Cli::tr("The column with this role, by name or number."), "COLUMN"};
    return all;
}

InputOptions::InputOptions(const QCommandLineParser& parser)
    : m_parser(parser),
      m_settings(settingsOf(parser)),
      m_selection(selectionOf(parser))
{}

ProjectContent InputOptions::read(const QStringList& paths, Needs needs) const

{
    try {
        ProjectContent content = load(paths, needs);
        if (content.datasets.empty() && (needs == Needs::Nothing || needs == Needs::Report))
            return content;
        if (content.datasets.empty())
            throw Refusal(Text::tr("The project holds no data set."));
        Document& document = content.document();
        const Selection before = document.dataset.selection;
        select(document);
        if (document.dataset.selection != before)
            document.setReading(readDataset(document.dataset));
        if (m_parser.isSet("for"))
            chooseRelease(document);
        if (!document.reading.problems.empty())
            throw Refusal(Text::tr("Row %1: %2")
                              .arg(document.reading.problems.front().row + 1)
                              .arg(document.reading.problems.front().reason));
        Choices choices = document.choices();
        if (m_parser.isSet("earlier"))
            choices.earlier.clear();
        for (const QString& name : m_parser.values("earlier")) {
            choices.earlier.push_back(earlierNamed(name, content));
            const Series* series = document.anySeries();
            if (const auto obstacle =
                    series ? obstacleToGuiding(choices.earlier.back(), document.dataset, *series) : std::nullopt)
                throw Refusal(*obstacle);
        }
        if (m_parser.isSet("earlier"))
            document.setChoices(std::move(choices));
        if (document.reading.insufficientData && !doesWithoutSeries(needs, document))
            throw Refusal(*document.reading.insufficientData);
        return content;
    } catch (const Refusal& refusal) {
        const QString hint =
            refusal.options.empty() ? QString() : ' ' + Cli::tr("See %1.").arg(toQString(refusal.options));
        throw Failure(ExitStatus::Refused, paths.join(", ") + ": " + translated(refusal.reason) + hint);
    }
}

ProjectContent InputOptions::load(const QStringList& paths, Needs needs) const
{
    if (paths.size() > 1 && std::ranges::any_of(paths, isProjectFile))
        throw Refusal(
            Text::tr("A project cannot be read together with other files. Join them with “plateau save” first."));
    if (!isProjectFile(paths.front())) {
        std::vector<Source> sources;
        std::ranges::transform(paths, std::back_inserter(sources), Source::ofFile);
        ImportSettings settings = m_settings;
        settings.keepsFewFailures = m_parser.isSet("earlier") || needs == Needs::Table;
        ImportResult result = importOne(sources, settings).result;
        if (const auto* refusal = std::get_if<Refusal>(&result))
            throw Refusal(*refusal);
        ProjectContent content;
        auto& imported = std::get<Imported>(result);
        content.datasets.emplace_back(std::move(imported.dataset), std::move(imported.reading));
        return content;
    }
    if (m_settings != ImportSettings())
        throw Refusal(Text::tr("A project has been read already, so options on how to read a file do not apply."));
    ProjectResult result = loadProject(paths.front());
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Refusal(*refusal);
    ProjectContent content = std::get<ProjectContent>(std::move(result));
    if (m_parser.isSet("dataset")) {
        const auto named = std::ranges::find(content.datasets, m_parser.value("dataset").toStdString(),
                                             [](const Document& document) { return document.dataset.name; });
        content.current = static_cast<int>(named - content.datasets.begin());
    }
    if (m_parser.isSet("dataset") && content.current == std::ssize(content.datasets))
        throw Refusal(Text::tr("The project has no data set “%1”.").arg(m_parser.value("dataset").toStdString()));
    return content;
}

EarlierDataset InputOptions::earlierNamed(const QString& name, const ProjectContent& content) const
{
    const auto named = std::ranges::find(content.datasets, name.toStdString(),
                                         [](const Document& document) { return document.dataset.name; });
    const bool isOther = named != content.datasets.end() && &*named != &content.document();
    ImportResult result = isOther ? Imported{named->dataset, named->reading} : importOne({Source::ofFile(name)}).result;
    const Text refused = Text::tr("The earlier data set “%1” cannot be used. %2").arg(name.toStdString());
    if (const auto* refusal = std::get_if<Refusal>(&result))
        throw Refusal(refused.arg(refusal->reason));
    auto& earlier = std::get<Imported>(result);
    // A file goes by the same clock, if it has that column.
    const std::optional<EffortClock>& clock = content.document().dataset.selection.clock;
    if (const std::vector<int> columns = clock ? earlier.dataset.layout.named(clock->column) : std::vector<int>();
        !isOther && !columns.empty() && canBeClock(earlier.dataset, columns.front())) {
        earlier.dataset.selection.clock = effortClock(earlier.dataset, columns.front());
        earlier.reading = readDataset(earlier.dataset);
    }
    if (!earlier.reading.series)
        throw Refusal(refused.arg(earlier.reading.insufficientData.value_or(Text())));
    return EarlierDataset::of(earlier.dataset, *earlier.reading.series);
}

void InputOptions::chooseRelease(Document& document) const
{
    const std::string name = m_parser.value("for").toStdString();
    const BugList* list = document.reading.bugs.get();
    if (!list)
        throw Refusal(Text::tr("--for needs a tracker's export."));
    if (!document.release().empty() && (list->chosen || list->releases.list.empty()))
        return;
    if (name == "current") {
        document.dataset.selection.release = releaseToOpenOn(document.reading);
        document.setReading(readDataset(document.dataset));
        return;
    }
    constexpr std::size_t mostNamed = 8;
    QStringList names;
    for (const Release& release : std::span(list->releases.list).first(std::min(list->releases.list.size(), mostNamed)))
        names += toQString(excerpt(release.name));
    throw Refusal(names.isEmpty() ? Text::tr("The export has no release “%1”: it names no versions.").arg(excerpt(name))
                                  : Text::tr("The export has no release “%1”. Its newest are: %2.")
                                        .arg(excerpt(name))
                                        .arg(names.join(", ").toStdString()));
}

void InputOptions::select(Document& document) const
{
    Dataset& dataset = document.dataset;
    Selection& selection = dataset.selection;
    const std::string release = m_parser.value("for").toStdString();
    if (m_parser.isSet("for")) {
        const bool isDrawn = std::ranges::count(document.drawnReleases, release, &DrawnRelease::name) > 0;
        selection = document.selectionOf(release);
        selection.release = isDrawn || release == "current" ? std::string() : release;
    }
    // A filter takes the place of a project's own on that field, and on a version also that of its release.
    for (const Filter& filter : m_selection.filters) {
        columnNamed(dataset, filter.field);
        std::erase_if(selection.filters,
                      [&filter](const Filter& own) { return equalButForCase(own.field, filter.field); });
        if (release.empty() && document.reading.bugs && document.reading.bugs->releases.areNamedIn(filter.field))
            selection.release.clear();
    }
    selection.filters.insert(selection.filters.end(), m_selection.filters.begin(), m_selection.filters.end());
    for (const QString& rule : listOf(m_parser, "keep"))
        selection.rules.erase(static_cast<Rule>(indexIn(keysOf<Rule>(), "keep", rule)));
    for (const QString& rule : listOf(m_parser, "leave-out"))
        selection.rules.insert(static_cast<Rule>(indexIn(keysOf<Rule>(), "leave-out", rule)));
    if (m_parser.isSet("clock")) {
        const int column = columnNamed(dataset, m_parser.value("clock").toStdString());
        if (!canBeClock(dataset, column))
            throw Refusal(Text::tr("Only a further column of numbers in a table of periods can be the clock."));
        selection.clock = effortClock(dataset, column);
    }
    selectTime(dataset);
}

void InputOptions::selectTime(Dataset& dataset) const
{
    Selection& selection = dataset.selection;
    const bool isDated = dataset.layout.isDated();
    if (m_parser.isSet("start-date"))
        selection.startDate = startDateOption(m_parser, dataset);
    for (const std::string_view option : {"period", "working-days", "holidays"}) {
        const bool applies = isDated || (option != "period" && countsWorkingDays(dataset));
        if (m_parser.isSet(toQString(option)) && !applies)
            throw Refusal(Text::tr("--%1 needs data with dates, and these have none.").arg(std::string(option)));
    }
    if (m_parser.isSet("period"))
        selection.grouping = m_selection.grouping;
    if (m_parser.isSet("working-days"))
        selection.workingDays.weekdays = m_selection.workingDays.weekdays;
    if (m_parser.isSet("holidays"))
        selection.workingDays.holidays = m_selection.workingDays.holidays;
    if (const std::optional<double> start = timeOption(m_parser, "start", isDated))
        selection.start = *start - (isDated && !m_parser.value("start").contains(':') ? secondsPerDay : 0);
    if (const std::optional<double> end = timeOption(m_parser, "end", isDated))
        selection.end = end;
}

std::optional<double> timeOption(const QCommandLineParser& parser, const QString& name, bool isDated)
{
    if (!parser.isSet(name))
        return std::nullopt;
    QString text = parser.value(name).replace('T', ' ');
    if (text.count(':') == 1)
        text += ":00";
    if (const std::optional<DateTime> stamp = parseDateTime(text.toStdString()); stamp && isDated)
        return stamp->end();
    if (const std::optional<double> time = parseNumber(text.toStdString());
        !isDated && time >= 0.0 && time <= largestTime)
        return time;
    throw wrongUsage((isDated
                          ? Cli::tr("These data have dates, so --%1 takes YYYY-MM-DD or YYYY-MM-DDTHH:MM; not “%2”.")
                          : Cli::tr("--%1 takes a time of at least 0 here; not “%2”."))
                         .arg(name, parser.value(name)));
}

int indexIn(const QStringList& keys, const QString& option, const QString& value)
{
    const qsizetype index = keys.indexOf(value.trimmed().toLower());
    if (index < 0)
        throw wrongUsage(Cli::tr("--%1 takes %2; not “%3”.").arg(option, keys.join(", "), value));
    return static_cast<int>(index);
}

} // namespace plateau::cli
