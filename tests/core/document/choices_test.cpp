#include "core/assessment/assessment.h"
#include "core/document/conversion.h"
#include "core/io/project/choices_json.h"
#include "core/io/project/project_file.h"
#include "core/io/project/scenario_json.h"
#include "core/io/selection_input.h"
#include "core/learning/random.h"
#include "core/workspace/findings.h"
#include "core/workspace/project.h"
#include "tests/support/data/test_data.h"

#include <QJsonDocument>
#include <QTemporaryDir>

using namespace plateau;
using namespace plateau::test;

namespace {

TimeAxis axisFromJanuary(TimeUnit unit, const WorkingDays& days = {})
{
    return {unit, Calendar(timestampOf("2026-01-05"), unit, days)};
}

void changeSelection(Project& project, const std::function<void(Selection&)>& change)
{
    Selection selection = project.current()->dataset.selection;
    change(selection);
    project.setSelection(selection, {});
}

void chooseOfEverything(Project& project)
{
    project.setReleaseTime(30);
    project.setMission(2);
    project.setWindow({3, std::nullopt});
    project.hold(*findModel("goel-okumoto"), "b", 0.1);
    project.setForecastModel(findModel("goel-okumoto"));
    project.setTarget(1);
    project.choose({}, [](Choices& choices) {
        choices.phases = {4, 8};
        choices.demonstration = {2, 5, 3, {0.05, 0.2, 1.5}, 4, 0.8};
    });
}

void openWeeklyExport(Project& project)
{
    project.add(fixture("exports/jira-april.csv"));
    changeSelection(project, [](Selection& selection) { selection.grouping = Grouping::Week; });
}

void useTestHours(Project& project)
{
    const Dataset& dataset = project.current()->dataset;
    changeSelection(project, [&](Selection& selection) {
        selection.clock = effortClock(dataset, dataset.layout.named("test hours").at(0));
    });
}

ScenarioFindings findingsOf(const Project& project)
{
    return assess(*project.current(), {.depth = Depth::Verdict, .scenario = project.current()->scenario()}).judged;
}

QByteArray savedForm(const Project& project)
{
    QByteArray all;
    for (const Content& part : projectParts({project.snapshot()}))
        all += part.bytes;
    return all;
}

void changeTheAxis(Project& project, Random& random)
{
    changeSelection(project, [&](Selection& selection) {
        if (!project.current()->dataset.layout.isDated()) {
            selection.clock = random.below(2) == 0 ? std::optional(EffortClock{"test hours"}) : std::nullopt;
            selection.start = random.below(2) == 0 ? std::optional(2.0) : std::nullopt;
            return;
        }
        selection.grouping =
            std::array{Grouping::Day, Grouping::Week, Grouping::Month, Grouping::ExactTimes}.at(random.below(4));
        selection.workingDays.weekdays.at(6) = random.below(2) == 0;
        selection.workingDays.addHoliday(timestampOf("2026-02-02")
                                         + static_cast<Timestamp>(random.below(40)) * secondsPerDay);
    });
}

void editAtRandom(Project& project, Random& random)
{
    const double number = 1.0 + random.below(30) / 3.0;
    const int row = static_cast<int>(random.below(project.current()->dataset.table.rowCount() - 1));
    const bool hasSeries = project.current()->reading.series != nullptr;
    const std::vector<std::function<void()>> edits{
        [&] { changeTheAxis(project, random); },
        [&] {
            project.editRows({row, 1, {}}, {});
        },
        [&] {
            project.editRows({row, 1, {project.current()->dataset.table.row(row + 1)}}, {});
        },
        [&] { project.setReleaseTime(number); },
        [&] { project.setMission(number); },
        [&] {
            project.setWindow({number, std::nullopt});
        },
        [&] { project.hold(*findModel("weibull"), random.below(2) == 0 ? "scale" : "shape", number); },
        [&] { project.choose({}, [&](Choices& choices) {
                  choices.phases = {number, 2 * number};
              }); },
        [&] { project.choose({}, [&](Choices& choices) {
                  choices.demonstration = {1 / number, number};
              }); },
        [&] { project.setNotes(QString::number(number)); },
        [&] { project.addScenario({.name = "more", .lifetime = 10 * number}, {}); },
        [&] { project.removeScenario(); },
        [&] { project.setTarget(number); }};
    edits.at(random.below(edits.size() - (hasSeries ? 0 : 1)))();
}

} // namespace

class ChoicesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { useEnglish(); }

    void everyQuantityKeepsItsMeaningInAnotherUnit()
    {
        const ReleaseScenario scenario{.model = findModel("goel-okumoto"),
                                       .parameters = {{"a", 90}, {"b", 0.07}},
                                       .lifetime = 10,
                                       .cost = {1, 2, 70, 700},
                                       .targets = {{Goal::Intensity, 14}, {Goal::Mtbf, 2}, {Goal::Remaining, 3}}};
        const Choices daily =
            converted({.axis = axisFromJanuary(TimeUnit::Week),
                       .releaseTime = 3,
                       .mission = 2,
                       .held = {{"log-normal", {{"mu", 1}}}, {"logistic-effort", {{"r", 5}, {"alpha", 7}}}},
                       .scenarios = {scenario}},
                      axisFromJanuary(TimeUnit::Day));
        QCOMPARE(daily.releaseTime.value(), 21.0);
        QCOMPARE(daily.mission.value(), 14.0);
        QCOMPARE(daily.held.at("log-normal").at("mu"), 1 + std::log(7));
        QCOMPARE(daily.held.at("logistic-effort").at("r"), 5.0);
        QCOMPARE(daily.held.at("logistic-effort").at("alpha"), 1.0);
        const ReleaseScenario& own = daily.scenarios.at(0);
        QCOMPARE(own.parameters.at("a"), 90.0);
        QCOMPARE(own.parameters.at("b"), 0.01);
        QCOMPARE(own.lifetime.value(), 70.0);
        QCOMPARE(own.cost.perTime, 100.0);
        QCOMPARE(own.cost.perEffort, 10.0);
        QCOMPARE(own.targets.at(Goal::Intensity), 2.0);
        QCOMPARE(own.targets.at(Goal::Mtbf), 14.0);
        QCOMPARE(own.targets.at(Goal::Remaining), 3.0);
    }

    void aDemonstrationAndPhasesKeepTheirMeaningInAnotherUnit()
    {
        const DemonstrationRisks risks{0.05, 0.2, 3};
        const Choices daily = converted(
            {.axis = axisFromJanuary(TimeUnit::Week), .phases = {1, 2.5}, .demonstration = {14, 3, 2, risks, 4, 0.8}},
            axisFromJanuary(TimeUnit::Day));
        QCOMPARE(daily.phases, (std::vector{7.0, 17.5}));
        QVERIFY(daily.demonstration == (DemonstrationSettings{2, 21, 14, risks, 4, 0.8}));
    }

    void aPhaseThatEndsBeforeTheNewStartIsDropped()
    {
        const TimeAxis later{TimeUnit::Week, std::nullopt, {}, 4};
        QCOMPARE(converted({.axis = TimeAxis{TimeUnit::Week}, .phases = {2, 4, 9}}, later).phases, std::vector{5.0});
    }

    void settingsThatAreOutOfRangeAreRefusedByName()
    {
        const std::vector<std::pair<const char*, const char*>> cases{
            {R"("phases": [3, 3])", "phases[1]"},
            {R"("phases": [0])", "phases[0]"},
            {R"("demonstration": {"objective": 0})", "demonstration.objective"},
            {R"("demonstration": {"ratio": 1})", "demonstration.ratio"},
            {R"("demonstration": {"allow": 1.5})", "demonstration.allow"},
            {R"("demonstration": {"supplier_risk": 0.5, "customer_risk": 0.5})", "demonstration.customer_risk"}};
        for (const auto& each : cases) {
            const QByteArray entry = R"({"notes": "", "what_if": {}, )" + QByteArray(each.first) + '}';
            QString reason;
            try {
                choicesByReleaseOf(JsonReader(QJsonDocument::fromJson(entry).object()));
            } catch (const Refusal& refusal) {
                reason = translated(refusal.reason);
            }
            VERIFY_HOLDS(reason, each.second);
        }
    }

    void measuredEffortKeepsItsPrice()
    {
        const auto conversion =
            TimeConversion::between(axisFromJanuary(TimeUnit::Week), axisFromJanuary(TimeUnit::Day));
        QCOMPARE(converted({.cost = {1, 2, 70, 0}}, *findModel("logistic-effort"), conversion)->cost.perEffort, 70.0);
    }

    void aRateStaysTheSamePerWeekWhenWeekendsGo()
    {
        const WorkingDays fiveDays{{true, true, true, true, true, false, false}, {}};
        const Choices weeks{.axis = axisFromJanuary(TimeUnit::Week),
                            .scenarios = {{.targets = {{Goal::Intensity, 10}}}}};
        QCOMPARE(
            converted(weeks, axisFromJanuary(TimeUnit::Week, fiveDays)).scenarios.at(0).targets.at(Goal::Intensity),
            10.0);
        QCOMPARE(converted(weeks, axisFromJanuary(TimeUnit::Day, fiveDays)).scenarios.at(0).targets.at(Goal::Intensity),
                 2.0);
    }

    void aFilterKeepsTheDates()
    {
        Project project;
        openWeeklyExport(project);
        chooseOfEverything(project);
        const auto dates = [&project] {
            const Calendar& calendar = *project.current()->reading.series->calendar;
            const Choices& choices = project.current()->choices();
            return std::array{calendar.timestampAt(*choices.releaseTime), calendar.timestampAt(*choices.window.from)};
        };
        const auto before = dates();
        const Timestamp start = project.current()->reading.series->calendar->origin();
        changeSelection(project, [](Selection& selection) { selection.filters = {{"Priority", {"Minor"}}}; });
        QVERIFY(project.current()->reading.series->calendar->origin() > start);
        QCOMPARE(dates(), before);
        QCOMPARE(project.current()->intensityTarget(), 1.0);
    }

    void whatAnotherClockCannotTakeIsSetAsideAndComesBack()
    {
        Project project;
        project.add(accepted(importFile(sourcePath("datasets/synthetic-effort.csv"))));
        chooseOfEverything(project);
        const Choices weekly = project.current()->choices();
        useTestHours(project);
        QCOMPARE(findingsOf(project).verdict.reason, VerdictReason::ChoicesSetAside);
        VERIFY_HOLDS(translated(project.current()->noteOnSetAside().value()),
                     "the scenario “Base case”, the held values of Goel-Okumoto, the release date, the mission");

        // An edit on the other clock, and a save, lose nothing.
        project.setMission(40);
        const QTemporaryDir folder;
        QVERIFY(!saveProject({project.snapshot()}, folder.filePath("p.plateau")));
        project.reset(std::get<ProjectContent>(loadProject(folder.filePath("p.plateau"))).datasets, 0);
        changeSelection(project, [](Selection& selection) { selection.clock.reset(); });
        Choices back = project.current()->choices();
        QCOMPARE(back.setAside.at(0).mission, 40.0);
        back.setAside.clear();
        QVERIFY(back == weekly);
    }

    void aScenarioFileIsConvertedFromItsUnit()
    {
        Project project;
        openWeeklyExport(project);
        const JsonReader daily = parseScenario(R"({"unit": "day", "target": {"intensity": 2}})");
        QCOMPARE(releaseScenarioFor(daily, *project.current()).targets.at(Goal::Intensity), 14.0);
        project.add(accepted(importFile(sourcePath("datasets/synthetic-effort.csv"))));
        useTestHours(project);
        QVERIFY_THROWS_EXCEPTION(Refusal, releaseScenarioFor(daily, *project.current()));
    }

    void anotherAxisAndBackChangesNoAnswer()
    {
        for (std::uint64_t seed = 1; seed <= 20; ++seed) {
            Random random(seed);
            Project project;
            if (seed % 2 == 0)
                openWeeklyExport(project);
            else
                project.add(accepted(importFile(sourcePath("datasets/synthetic-effort.csv"))));
            chooseOfEverything(project);
            const Document before = *project.current();
            const ScenarioFindings first = findingsOf(project);
            for (int change = 0; change < 3; ++change)
                changeTheAxis(project, random);
            project.setSelection(before.dataset.selection, {});
            const ScenarioFindings second = findingsOf(project);
            QVERIFY(project.current()->choices() == before.choices());
            QVERIFY(second.verdict.chance.value() == first.verdict.chance && second.plan.release == first.plan.release);
        }
    }

    void undoingEveryEditGivesBackTheSameDocument()
    {
        for (std::uint64_t seed = 1; seed <= 40; ++seed) {
            Random random(seed);
            Project project;
            if (seed % 2 == 0)
                openWeeklyExport(project);
            else
                project.add(accepted(importFile(sourcePath("datasets/synthetic-effort.csv"))));
            chooseOfEverything(project);
            project.undoStack()->clear();
            const QByteArray before = savedForm(project);
            for (int edit = 0; edit < 25; ++edit)
                editAtRandom(project, random);
            const QByteArray after = savedForm(project);
            QVERIFY(after != before);
            project.undoStack()->setIndex(0);
            QCOMPARE(savedForm(project), before);
            project.undoStack()->setIndex(project.undoStack()->count());
            QCOMPARE(savedForm(project), after);
        }
    }
};

PLATEAU_TEST(ChoicesTest)
#include "choices_test.moc"
