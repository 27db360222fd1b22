#include "core/io/formats/archive.h"
#include "core/io/layouts/tagging.h"
#include "core/io/output/series_export.h"
#include "core/io/project/project_file.h"
#include "core/planning/team/team_from_data.h"
#include "tests/support/data/test_data.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <random>

using namespace plateau;
using namespace plateau::test;

namespace {

class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    int below(int limit) { return static_cast<int>(m_engine() % limit); }
    bool toss() { return below(2) == 0; }

    template <typename Value>
    Value oneOf(std::initializer_list<Value> values)
    {
        return values.begin()[below(static_cast<int>(values.size()))];
    }

private:
    std::mt19937 m_engine;
};

/// Times are in quarters, so that sums of gaps are exact.
Series randomSeries(Dice& dice)
{
    std::vector<double> times{1.25};
    std::vector<std::int64_t> counts{7};
    for (int rows = 5 + dice.below(20); rows > 0; --rows) {
        times.push_back(times.back() + 0.25 * (1 + dice.below(4000)));
        counts.push_back(dice.below(9));
    }
    return dice.toss() ? Series::ofCounts(times, counts) : Series::ofTimes(times, times.back());
}

struct Language {
    const char* encoding;
    /// Time, gap, count, running total, and a title.
    std::array<const char*, 5> words;
};

QByteArray inSomeDialect(const Series& series, Dice& dice)
{
    const char* unicode = dice.oneOf({"UTF-8", "UTF-16LE", "UTF-16BE"});
    const std::vector<Language> languages{
        {unicode, {"Elapsed hours", "Duration [h]", "New defects", "Cumulative faults", "System test"}},
        {"windows-1252", {"Stunden", "Dauer", "Ausfälle", "Fehler kumuliert", "Prüfung"}},
        {"windows-1252", {"Heures", "Durée", "Défauts", "Défauts cumulés", "Résultats"}},
        {"Shift_JIS", {"経過時間", "間隔", "バグ件数", "累積バグ数", "システムテスト"}},
        {"GB18030", {"hours", "gap", "FC", "CFC", "系统测试结果"}},
    };
    const Language& language = languages.at(dice.below(5));
    const QString separator = dice.oneOf({",", ";", "\t", "|", "   "});
    const bool quotes = separator != "   " && dice.toss();
    QLocale locale((separator != "," || quotes) && dice.toss() ? QLocale::German : QLocale::English);
    locale.setNumberOptions((separator != "," || quotes) && dice.toss() ? QLocale::DefaultNumberOptions
                                                                        : QLocale::OmitGroupSeparator);
    const bool gaps = dice.toss();
    const bool totals = dice.toss();
    const bool reversed = dice.toss();
    const auto lineOf = [&](const QString& time, const QString& count) {
        QStringList cells{time, series.kind == SeriesKind::Times ? QString("x") : count};
        if (reversed)
            std::ranges::reverse(cells);
        return (quotes ? '"' + cells.join('"' + separator + '"') + '"' : cells.join(separator))
               + dice.oneOf({"\n", "\r\n"});
    };
    QString text = (dice.toss() ? language.words[4] + QString("\n\n") : QString())
                   + lineOf(language.words[gaps ? 1 : 0], language.words[totals ? 3 : 2]);
    std::int64_t total = 0;
    for (std::size_t i = 0; i < series.times.size(); ++i) {
        const std::int64_t count = series.counts.empty() ? 1 : series.counts[i];
        total += count;
        text += lineOf(locale.toString(series.times[i] - (gaps ? series.periodStart(i) : 0), 'f', 2),
                       QString::number(totals ? total : count));
    }
    const bool marked = QByteArray(language.encoding).startsWith("UTF") && dice.toss();
    return QStringEncoder(language.encoding).encode(marked ? QChar(0xFEFF) + text : text);
}

std::vector<Row> cellsOf(const Dataset& dataset)
{
    std::vector<Row> rows;
    for (int row = 0; row < dataset.table.rowCount(); ++row) {
        rows.push_back(dataset.table.row(row));
        rows.back().resize(dataset.layout.columns.size());
        rows.back().push_back(std::to_string(dataset.table.sourceLine(row)));
    }
    return rows;
}

Document randomDataset(Dice& dice)
{
    Dataset dataset = fixture(dice.oneOf({"exports/jira-april.csv", "exports/server.log", "awkward/quiet-end.csv",
                                          "awkward/title-and-total.csv"}))
                          .dataset;
    const auto words = [&] {
        return dice.oneOf<std::string>(
            {"", "=1+1", "'quoted", "''", "-5", "-x", "a,\"b\"\r\nc", "<b>週</b>", "sep=;", "0"});
    };
    for (int edits = dice.below(5); edits > 0; --edits) {
        RowSplice splice{dice.below(dataset.table.rowCount()),
                         dice.below(2),
                         {Row(dice.below(static_cast<int>(dataset.layout.columns.size()) + 1))}};
        std::ranges::generate(splice.inserted[0], words);
        dataset.rememberOriginals(splice);
        dataset.table.apply(splice);
    }
    dataset.name = words();
    dataset.origin.settings = {words(),
                               dice.below(9),
                               "Shift_JIS",
                               dice.oneOf({Separator::None, Separator::Tab}),
                               DecimalMark::Comma,
                               static_cast<DateOrder>(dice.below(3)),
                               dice.toss(),
                               words(),
                               {{words(), static_cast<ColumnRole>(dice.below(17))}},
                               words()};
    dataset.origin.edition = dice.oneOf({Edition::First, Edition::Current});
    Selection& selection = dataset.selection;
    selection.rules = {allRules.at(dice.below(6)), allRules.at(dice.below(6))};
    selection.filters.resize(dice.below(2), {words(), {words(), words()}});
    selection.grouping = dice.oneOf({Grouping::Automatic, Grouping::Week, Grouping::ExactTimes});
    selection.workingDays.weekdays.at(dice.below(7)) = false;
    selection.workingDays.addHoliday(timestampOf("2026-02-02"));
    if (dice.toss())
        selection.end = dataset.layout.isDated() ? timestampOf("2026-04-01 12:30:00") : 200.0 / 3;
    if (dice.below(4) == 0)
        selection.clock = {words(), dice.toss(), TimeUnit::Hour};
    return {dataset,
            readDataset(dataset),
            {.releaseTime = dice.toss() ? std::optional(100.0 / 7) : std::nullopt,
             .mission = 0.1,
             .window = {dice.below(9), {}},
             .held = {{"weibull", {{"shape", 1.0 / 3}}}},
             .covariates = std::vector<std::string>(dice.below(2), "hours"),
             .scenarios = {newScenario(), {.name = "b", .tool = Tool{0.01 * dice.below(9)}}},
             .scenarioOnShow = dice.below(2),
             .notes = words(),
             .setAside = {{.axis = TimeAxis{TimeUnit::Hour, {}, "an old clock", 2.5}, .mission = 3}}}};
}

} // namespace

class RoundTripTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void aSeriesWrittenInAnyDialectReadsBackTheSame()
    {
        for (unsigned seed = 0; seed < 400; ++seed) {
            Dice dice(seed);
            const Series series = randomSeries(dice);
            const QByteArray text = inSomeDialect(series, dice);
            const ImportResult result = importText(text);
            QVERIFY2(refusalOf(result).isEmpty(), qPrintable(refusalOf(result) + '\n' + text.left(200)));
            const Series back = *accepted(result).reading.series;
            QVERIFY2(back.times == series.times && back.counts == series.counts,
                     qPrintable(written(back) + '\n' + text.left(200)));
        }
    }

    void anExportedSeriesReadsBackTheSame()
    {
        for (const QString name : {"exports/jira-april.csv", "exports/server.log", "awkward/quiet-end.csv",
                                   "awkward/gaps-only.txt", "awkward/decimal-comma.csv", "awkward/german-weeks.csv"}) {
            const Series series = *fixture(name).reading.series;
            const Series back = *accepted(importText(toCsv(series))).reading.series;
            QCOMPARE(written(back), written(series));
            QCOMPARE(back.unit, series.unit);
        }
    }

    void savingAndOpeningIsTheIdentity()
    {
        const QTemporaryDir folder;
        for (unsigned seed = 0; seed < 40; ++seed) {
            Dice dice(seed);
            ProjectContent before;
            before.datasets = {randomDataset(dice), randomDataset(dice)};
            before.current = dice.below(2);
            before.ticked = {findModel("loglog")};
            before.options.method = FitMethod::LeastSquares;
            before.team = exampleTeam();
            before.team->limits.people = 1 + dice.below(20);
            QVERIFY(!saveProject(before, folder.filePath("p.plateau")));
            const auto after = std::get<ProjectContent>(loadProject(folder.filePath("p.plateau")));
            QVERIFY(after.current == before.current && after.ticked == before.ticked && after.options == before.options
                    && after.team == before.team);
            for (int i = 0; i < 2; ++i) {
                const Document& a = before.datasets[i];
                const Document& b = after.datasets.at(i);
                QCOMPARE(cellsOf(b.dataset), cellsOf(a.dataset));
                QVERIFY(b.choicesAsMade() == a.choicesAsMade() && b.choices() == a.choices());
                QVERIFY(b.dataset.name == a.dataset.name && b.dataset.layout == a.dataset.layout
                        && b.dataset.selection == a.dataset.selection);
                QVERIFY(b.dataset.origin.settings == a.dataset.origin.settings
                        && b.dataset.origin.files == a.dataset.origin.files
                        && b.dataset.origin.edition == a.dataset.origin.edition);
                QVERIFY(b.dataset.originals == a.dataset.originals);
                QCOMPARE(b.reading.dispositions, a.reading.dispositions);
                QCOMPARE(warningsOf({b.dataset, b.reading}), warningsOf({a.dataset, a.reading}));
            }
        }
    }

    void aTableAtTheColumnLimitSavesAndReopens()
    {
        QByteArray text = "Created" + QByteArray(",x").repeated(mostColumns - 1) + '\n';
        for (const char* date : {"2026-03-02", "2026-03-04", "2026-03-09"})
            text += date + QByteArray(",a").repeated(mostColumns - 1) + '\n';
        const Imported imported = accepted(importText(text));
        ProjectContent content;
        content.datasets.emplace_back(imported.dataset, imported.reading);
        const QTemporaryDir folder;
        QVERIFY(!saveProject(content, folder.filePath("p.plateau")));
        const auto after = std::get<ProjectContent>(loadProject(folder.filePath("p.plateau")));
        QCOMPARE(cellsOf(after.datasets.at(0).dataset), cellsOf(imported.dataset));
    }

    void aProjectOfFormatOneOpensWhole()
    {
        const auto content =
            std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-1.plateau")));
        QCOMPARE(content.ticked, (std::vector{findModel("goel-okumoto"), findModel("loglog")}));
        QCOMPARE(content.options.method, FitMethod::LeastSquares);
        QCOMPARE(content.datasets.at(0).reading.series->counts, tandem(1).counts);
        const Document& jira = content.datasets.at(content.current);
        QCOMPARE(jira.choices().notes, std::string("Go/no-go on Friday"));
        QCOMPARE(jira.choices().releaseTime, 20);
        QCOMPARE(jira.reading.dispositions.at(1), Disposition::ByHand);
        QCOMPARE(jira.dataset.originals.size(), 1U);
        QCOMPARE(jira.dataset.origin.edition, Edition::First);
        QCOMPARE(jira.reading.series->failures(), 16);
        // 5 January to 1 May is 17 working weeks, less a holiday.
        QCOMPARE(jira.reading.series->end, 16.8);
    }

    void aProjectOfFormatTwoOpensWhole()
    {
        auto content = std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-2.plateau")));
        Document& release = content.datasets.at(0);
        QCOMPARE(release.release(), std::string("2.7"));
        QCOMPARE(release.reading.series->unit, TimeUnit::Day);
        // It was chosen by the week.
        QCOMPARE(release.intensityTarget(), 2.0);
        QCOMPARE(release.scenario().criteria.size(), 1U);
        QCOMPARE(release.scenario().confidence, 0.8);
        release.dataset.selection = release.selectionOf({});
        release.setReading(readDataset(release.dataset));
        QVERIFY(release.scenario().hasExampleTarget);

        const Document& effort = content.datasets.at(1);
        QVERIFY(!effort.choices().held.contains("goel-okumoto") && effort.choices().earlier.size() == 1);
        QCOMPARE(effort.choices().setAside.at(0).held.at("goel-okumoto").at("b"), 0.1);
    }

    void thePlansOfTheFirstFormatStillOpen()
    {
        const auto content =
            std::get<ProjectContent>(loadProject(sourcePath("tests/fixtures/projects/format-1-plans.plateau")));
        const Document& document = content.datasets.at(0);
        QCOMPARE(document.reading.series->effortSoFar.values, syntheticEffort().effortSoFar.values);
        QCOMPARE(document.reading.series->fixedSoFar, syntheticEffort().fixedSoFar);
        QVERIFY(document.choices().reportTitle == "Release 7"
                && document.choices().covariates == std::vector<std::string>{"reviews"});
        // The Overview's own target has become a scenario, and the one on show still judges.
        QCOMPARE(document.choices().scenarios.size(), 3U);
        QVERIFY(document.choices().scenarios.back().targets == (std::map<Goal, double>{{Goal::Intensity, 0.5}}));
        QVERIFY(document.choices().window.from == 2.0 && document.choices().held.at("change-point").at("tau") == 9
                && document.choices().forecastModel == findModel("weibull"));
        QCOMPARE(document.dataset.origin.checksums.at(0).size(), 64U);
        QVERIFY(document.scenario()
                == (ReleaseScenario{"Fuzzer",
                                    findModel("covariate-geometric"),
                                    {{"a", 220}},
                                    25,
                                    100,
                                    "€",
                                    {1, 2, 3, 4},
                                    Tool{0.05, 26, 5, 6, 1.2, false},
                                    {{Goal::FoundFraction, 0.9},
                                     {Goal::Remaining, 7},
                                     {Goal::Intensity, 8},
                                     {Goal::Mtbf, 9},
                                     {Goal::Reliability, 0.8}},
                                    2,
                                    EffortPlan{60, {{"reviews", 10, 11, 12}}}}));
        QVERIFY(document.team
                == (TeamScenario{100,
                                 5,
                                 {{"finder", {1, 10}, 0.05, 0.15, 0.1, 2}},
                                 {FixTimeKind::Resampled, 0.5, {1, 2}},
                                 {15, 2, 110},
                                 {1, 200},
                                 {8, 90, 20},
                                 500,
                                 TimeUnit::Day,
                                 "¥"}));
    }

    void aDamagedOrNewerProjectIsRefusedAndUntouched()
    {
        const QTemporaryDir folder;
        const QByteArray good = contentOf(sourcePath("tests/fixtures/projects/format-1.plateau"));
        const auto refusalFor = [&](const QByteArray& bytes) {
            QFile file(folder.filePath("p.plateau"));
            file.open(QIODevice::WriteOnly);
            file.write(bytes);
            file.close();
            const ProjectResult result = loadProject(file.fileName());
            return contentOf(file.fileName()) == bytes && result.index() == 0
                       ? translated(std::get<Refusal>(result).reason)
                       : QString();
        };
        const auto altered = [&](const char* from, const char* to) {
            ZipReader zip(good);
            std::vector<Content> parts;
            for (const QString& name : zip.names())
                parts.push_back({name.toStdString(), zip.read(name).replace(from, to)});
            return zipOf(parts);
        };
        VERIFY_HOLDS(refusalFor(good.left(good.size() / 2)), "damaged");
        VERIFY_HOLDS(refusalFor(QByteArray(good).replace(300, 1, QByteArray(1, static_cast<char>(good[300] ^ 1)))),
                     "damaged");
        VERIFY_HOLDS(refusalFor("T,FC\n1,5\n"), "not a Plateau project");
        VERIFY_HOLDS(refusalFor(altered("\"version\": 1", "\"version\": 99")), "newer Plateau, in format 99");
        VERIFY_HOLDS(refusalFor(altered("\"period\": \"week\"", "\"period\": 7")), "datasets[1].selection.period");
        VERIFY_HOLDS(refusalFor(altered("\"rows\": 20", "\"rows\": 21")), "datasets[0].rows");
    }
};

PLATEAU_TEST(RoundTripTest)
#include "round_trip_test.moc"
