#include "core/document/document.h"

#include "core/data/series/related_histories.h"
#include "core/data/tracker/bugs.h"
#include "core/document/conversion.h"

#include <algorithm>

namespace plateau {
namespace {

std::vector<Text> namesOfTimed(const Choices& choices)
{
    std::vector<Text> names;
    for (const ReleaseScenario& scenario : choices.scenarios)
        names.push_back(Text::tr("the scenario “%1”").arg(excerpt(scenario.name)));
    for (const auto& held : choices.held) {
        if (const Model* model = findModel(held.first))
            names.push_back(Text::tr("the held values of %1").arg(model->info.name));
    }
    if (choices.releaseTime)
        names.push_back(Text::tr("the release date"));
    if (choices.mission)
        names.push_back(Text::tr("the mission"));
    if (choices.window != FitWindow())
        names.push_back(Text::tr("the data to fit"));
    if (!choices.phases.empty())
        names.push_back(Text::tr("the phases"));
    if (choices.demonstration.objective || choices.demonstration.start || choices.demonstration.timeWithoutFailure)
        names.push_back(Text::tr("the demonstration"));
    return names;
}

} // namespace

Document::Document(Dataset table, SeriesReading seriesReading, Choices made)
    : dataset(std::move(table)),
      reading(std::move(seriesReading))
{
    m_asMade[{}] = std::move(made);
    convertChoices();
    attachEarlier();
}

void Document::setReading(SeriesReading newer)
{
    reading = std::move(newer);
    convertChoices();
    attachEarlier();
}

Selection Document::selectionOf(const std::string& release) const
{
    if (reading.bugs && !reading.bugs->releases.list.empty()) {
        const Releases& releases = reading.bugs->releases;
        const auto named = std::ranges::find(releases.list, release, &Release::name);
        return releases.choosing(
            named == releases.list.end() ? std::nullopt : std::optional<std::size_t>(named - releases.list.begin()),
            dataset.selection);
    }
    Selection selection = dataset.selection;
    const auto drawn = std::ranges::find(drawnReleases, release, &DrawnRelease::name);
    if (drawn != drawnReleases.end()) {
        selection.start = drawn->start;
        selection.end = drawn->end;
    } else if (!m_release.empty()) {
        selection.start.reset();
        selection.end.reset();
    }
    return selection;
}

std::string Document::selectedRelease() const
{
    // Until all cells are read and valid nothing is known of the releases, and the user has not left theirs.
    if (!reading.problems.empty() || reading.isPending)
        return m_release;
    const Selection& selection = dataset.selection;
    if (reading.bugs && !reading.bugs->releases.list.empty()) {
        const std::optional<std::size_t> chosen = reading.bugs->releases.chosenIn(selection);
        return chosen ? reading.bugs->releases.list[*chosen].name : std::string();
    }
    const auto drawn = std::ranges::find_if(drawnReleases, [&selection](const DrawnRelease& each) {
        return selection.start == each.start && (!each.end || selection.end == each.end);
    });
    return drawn == drawnReleases.end() ? std::string() : drawn->name;
}

void Document::setChoices(Choices made)
{
    ChoicesByRelease all = m_asMade;
    all[m_release] = std::move(made);
    restoreChoices(std::move(all));
}

void Document::restoreChoices(ChoicesByRelease made)
{
    const std::vector<EarlierDataset> earlier = m_choices.earlier;
    m_asMade = std::move(made);
    convertChoices();
    if (m_choices.earlier != earlier)
        attachEarlier();
}

void Document::attachEarlier()
{
    reading.series = guidedBy(reading.series, dataset, m_choices.earlier);
    reading.sparse = guidedBy(reading.sparse, dataset, m_choices.earlier);
}

const Series* Document::awaitingFailures() const
{
    const Series* sparse = reading.sparse.get();
    return sparse && sparse->related && !sparse->related->earlier.empty() ? sparse : nullptr;
}

void Document::convertChoices()
{
    m_release = selectedRelease();
    Choices& made = m_asMade[m_asMade.contains(m_release) ? m_release : std::string()];
    // Choices without an axis were made on the first that there is.
    if (!made.axis && reading.series)
        made.axis = TimeAxis::of(dataset, reading);
    m_choices = reading.series ? converted(made, TimeAxis::of(dataset, reading)) : made;
}

std::vector<Text> Document::warnings() const
{
    std::vector<Text> all = allWarnings(dataset, reading);
    if (const std::optional<Text> note = noteOnSetAside())
        all.push_back(*note);
    for (const EarlierDataset& earlier : m_choices.earlier) {
        if (const std::optional<Text> obstacle =
                anySeries() ? obstacleToGuiding(earlier, dataset, *anySeries()) : std::nullopt)
            all.push_back(*obstacle);
    }
    return all;
}

std::optional<Text> Document::noteOnSetAside() const
{
    std::optional<Text> list;
    for (const Choices& aside : m_choices.setAside) {
        for (const Text& name : namesOfTimed(aside))
            list = list ? Text::tr("%1, %2", "a list").arg(*list).arg(name) : name;
    }
    if (!list)
        return std::nullopt;
    return Text::tr("Chosen on another clock or period, and not in use until you go back to it: %1.").arg(*list);
}

bool Document::lacksHeldValuesFor(const ReleaseScenario& scenario) const
{
    const std::string_view id = modelOf(scenario).info.id;
    return !m_choices.held.contains(id)
           && std::ranges::any_of(m_choices.setAside, [id](const Choices& aside) { return aside.held.contains(id); });
}

bool Document::lacksScenarios() const
{
    return std::ranges::all_of(m_choices.scenarios, &ReleaseScenario::hasExampleTarget)
           && std::ranges::any_of(m_choices.setAside, [](const Choices& aside) { return !aside.scenarios.empty(); });
}

bool Document::plansByCost() const
{
    return std::ranges::any_of(m_choices.scenarios, [](const ReleaseScenario& each) {
        return each.criteria.empty() || each.hasOwnTarget() || each.tool || each.effort
               || (!each.hasExampleCosts && each.cost != Costs());
    });
}

FitOptions Document::optionsFor(const Model& model, FitOptions common) const
{
    common.window = m_choices.window;
    if (model.readsPhases)
        common.phases = m_choices.phases;
    if (model.info.family == ModelFamily::Covariate)
        common.covariates = m_choices.covariates;
    if (const auto found = m_choices.held.find(model.info.id); found != m_choices.held.end())
        common.held = found->second;
    return common;
}

FitOptions Document::forecastOptions(const Model& model, const FitOptions& common) const
{
    FitOptions options = optionsFor(model, common);
    options.window = {};
    options.intervalLevel.reset();
    return options;
}

const Model& Document::modelOf(const ReleaseScenario& scenario) const
{
    return scenario.model ? *scenario.model : *m_choices.forecastModel;
}

FitOptions Document::scenarioOptions(const ReleaseScenario& scenario, const FitOptions& common) const
{
    FitOptions options = forecastOptions(modelOf(scenario), common);
    for (const auto& value : scenario.parameters)
        options.held[value.first] = value.second;
    return options;
}

ReleaseScenario Document::scenarioAsKept() const
{
    return m_choices.scenarios.empty() ? newScenario() : m_choices.scenarios.at(m_choices.scenarioOnShow);
}

WhatIf Document::whatIf() const
{
    return {m_choices.releaseTime.value_or(reading.series->end),
            m_choices.mission.value_or(defaultMission(*reading.series))};
}

ReleaseScenario Document::scenario() const
{
    return scenariosOnOffer().at(m_choices.scenarioOnShow);
}

std::vector<ReleaseScenario> Document::scenariosOnOffer() const
{
    std::vector<ReleaseScenario> all = m_choices.scenarios.empty() ? std::vector{newScenario()} : m_choices.scenarios;
    for (ReleaseScenario& each : all)
        each = withExamples(std::move(each), *reading.series);
    return all;
}

double Document::intensityTarget() const
{
    const std::map<Goal, double> targets = scenario().targets;
    return targets.contains(Goal::Intensity) ? targets.at(Goal::Intensity) : exampleTarget(*reading.series);
}

} // namespace plateau
