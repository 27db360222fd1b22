#include "core/io/translation.h"
#include "core/workspace/project.h"

// The named edits of a document's choices.
namespace plateau {

void Project::setWindow(const FitWindow& window)
{
    choose(tr("Change the Data to Fit"), [&](Choices& choices) { choices.window = window; });
}

void Project::hold(const Model& model, std::string_view parameter, std::optional<double> value)
{
    const QString label =
        (value ? tr("Hold %1 of %2") : tr("Free %1 of %2")).arg(toQString(parameter), translated(model.info.name));
    choose(label, [&](Choices& choices) {
        HeldValues& values = choices.held[std::string(model.info.id)];
        values.erase(std::string(parameter));
        if (value)
            values.emplace(parameter, *value);
        std::erase_if(choices.held, [](const auto& entry) { return entry.second.empty(); });
    });
}

void Project::setCovariates(std::optional<std::vector<std::string>> names)
{
    choose(tr("Choose the Activities"), [&](Choices& choices) { choices.covariates = std::move(names); });
}

void Project::setReleaseTime(double time)
{
    choose(
        tr("Move the Release"), [time](Choices& choices) { choices.releaseTime = time; }, Undo::AsOneRun);
}

void Project::setMission(double length)
{
    choose(
        tr("Change the Mission"), [length](Choices& choices) { choices.mission = length; }, Undo::AsOneRun);
}

void Project::setNotes(const QString& notes)
{
    choose(
        tr("Change the Notes"), [&](Choices& choices) { choices.notes = notes.toStdString(); }, Undo::AsOneRun);
}

void Project::setReportTitle(const QString& title)
{
    choose(
        tr("Change the Title"), [&](Choices& choices) { choices.reportTitle = title.toStdString(); }, Undo::AsOneRun);
}

void Project::setForecastModel(const Model* model)
{
    choose(tr("Change the Model"), [model](Choices& choices) {
        if (!choices.scenarios.empty() && choices.scenarios.at(choices.scenarioOnShow).model)
            choices.scenarios.at(choices.scenarioOnShow).chooseModel(model);
        else
            choices.forecastModel = model;
    });
}

void Project::setTarget(double intensity)
{
    ReleaseScenario scenario = m_current->scenario();
    scenario.targets[Goal::Intensity] = intensity;
    scenario.hasExampleTarget = false;
    setScenario(scenario, tr("Set the Target"), Undo::AsOneRun);
}

void Project::setScenario(const ReleaseScenario& scenario, const QString& label, Undo undo)
{
    ReleaseScenario kept = afterEdit(m_current->scenario(), scenario);
    if (kept.name.empty())
        kept.name = tr("Base case").toStdString();
    const auto change = [&kept](Choices& choices) {
        choices.scenarios.resize(std::max<std::size_t>(choices.scenarios.size(), 1));
        choices.scenarios[choices.scenarioOnShow] = kept;
    };
    choose(label, change, undo);
}

void Project::addScenario(ReleaseScenario scenario, const QString& label)
{
    choose(label, [&scenario](Choices& choices) {
        const std::string stem = scenario.name;
        for (int number = 2; std::ranges::count(choices.scenarios, scenario.name, &ReleaseScenario::name) > 0; ++number)
            scenario.name = stem + ' ' + std::to_string(number);
        // A scenario that says nothing of criteria must not drop those that are in force.
        if (scenario.criteria.empty())
            scenario.criteria = choices.terms().criteria;
        choices.scenarioOnShow = static_cast<int>(choices.scenarios.size());
        choices.scenarios.push_back(afterEdit(scenario, scenario));
    });
}

void Project::removeScenario()
{
    choose(tr("Delete Scenario"), [](Choices& choices) {
        if (!choices.scenarios.empty())
            choices.scenarios.erase(choices.scenarios.begin() + choices.scenarioOnShow);
        choices.scenarioOnShow = std::max(choices.scenarioOnShow - 1, 0);
    });
}

void Project::showScenario(int index)
{
    choose(
        tr("Show Another Scenario"), [index](Choices& choices) { choices.scenarioOnShow = index; }, Undo::AsOneRun);
}

} // namespace plateau
