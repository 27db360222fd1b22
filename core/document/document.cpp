#include "core/document/document.h"

#include "core/data/series/related_histories.h"
#include "core/data/series/test_progress.h"
#include "core/data/tracker/bugs.h"
#include "core/document/conversion.h"
#include "core/planning/readiness/backlog_forecast.h"

#include <algorithm>

namespace plateau {
namespace {

/// The day for which the tracker plans the release, if that lies ahead; and otherwise 13 weeks after the export.
Day usualReleaseDay(const Document& document)
{
    const Day today = *asOfDay(document.reading);
    const BugList* bugs = document.reading.bugs.get();
    std::optional<Day> last;
    for (const TrackerVersion& version : document.dataset.origin.versions) {
        const Release* release =
            bugs && version.date && !version.isReleased ? bugs->releases.find(version.name) : nullptr;
        if (release && release->name == document.release())
            last = std::max(last, std::optional(dayOf(*version.date)));
    }
    return last > today && last <= today + mostDaysAhead ? *last : today + usualDaysAhead;
}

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
        Selection chosen = dataset.selection;
        chosen.release = release;
        if (const Release* filtered = reading.bugs->releases.namedByFilter(chosen))
            std::erase_if(chosen.filters, [&](const Filter& filter) {
                return reading.bugs->releases.areNamedIn(filter.field) && !filter.values.empty()
                       && reading.bugs->releases.find(filter.values.front()) == filtered;
            });
        return chosen;
    }
    Selection selection = dataset.selection;
    selection.release.clear();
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
        const Release* chosen =
            reading.bugs->chosen ? reading.bugs->release() : reading.bugs->releases.namedByFilter(selection);
        return chosen ? chosen->name : std::string();
    }
    const auto drawn = std::ranges::find_if(drawnReleases, [&selection](const DrawnRelease& each) {
        return selection.start == each.start && (!each.end || selection.end == each.end);
    });
    return drawn == drawnReleases.end() ? std::string() : drawn->name;
}

std::string Document::choicesKey() const
{
    const std::map<std::string, std::string, std::less<>>& formerNames = dataset.selection.formerNames;
    if (const auto former = formerNames.find(m_release); former != formerNames.end())
        return former->second;
    // The commonest spelling of a release may differ from one export to the next.
    const Release* release =
        reading.bugs && !m_asMade.contains(m_release) ? reading.bugs->releases.find(m_release) : nullptr;
    for (const auto& entry : m_asMade) {
        if (release && reading.bugs->releases.find(entry.first) == release)
            return entry.first;
    }
    return m_release;
}

void Document::setChoices(Choices made)
{
    restoreChoices(choicesWith(std::move(made)));
}

ChoicesByRelease Document::choicesWith(Choices made) const
{
    ChoicesByRelease all = m_asMade;
    all[choicesKey()] = std::move(made);
    return all;
}

ChoicesByRelease Document::choicesWith(Reach reach, const std::function<void(ReleaseTerms&)>& change) const
{
    Choices own = m_choices;
    ReleaseTerms terms = own.terms();
    change(terms);
    own.setTerms(terms);
    if (m_release.empty() || reach == Reach::Release)
        return choicesWith(std::move(own));

    ChoicesByRelease all = m_asMade;
    Choices& product = all.at({});
    ReleaseTerms ofProduct = product.terms();
    change(ofProduct);
    product.setTerms(ofProduct.withoutSignatures());
    own.inherited = product.terms();
    if (all.contains(choicesKey()) || terms != own.inherited)
        all[choicesKey()] = std::move(own);
    return all;
}

bool Document::hasOwnCriteria() const
{
    return m_choices.inherited && m_choices.terms().withoutSignatures().criteria != m_choices.inherited->criteria;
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
    const std::string key = choicesKey();
    const bool hasOwnChoices = m_asMade.contains(key);
    Choices& made = m_asMade[hasOwnChoices ? key : std::string()];
    // Choices without an axis were made on the first that there is.
    if (!made.axis && reading.series)
        made.axis = TimeAxis::of(dataset, reading);
    m_choices = reading.series ? converted(made, TimeAxis::of(dataset, reading)) : made;
    if (!m_release.empty())
        inheritTerms(hasOwnChoices);
}

void Document::inheritTerms(bool hasOwnChoices)
{
    const ReleaseTerms product = m_asMade.at({}).terms().withoutSignatures();
    if (!hasOwnChoices) {
        m_choices.waivers.clear();
        m_choices.shipped.reset();
        m_choices.backlog.deferredKeys.clear();
    }
    const ReleaseTerms before = hasOwnChoices ? m_choices.inherited.value_or(product) : product;
    if (before != product && m_choices.scenarios.empty())
        m_choices.scenarios.push_back(newScenario());
    for (ReleaseScenario& scenario : m_choices.scenarios) {
        ReleaseTerms own{scenario.criteria, scenario.confidence};
        if (before != product)
            own = following(own, before, product);
        scenario.criteria = (hasOwnChoices ? own : own.withoutSignatures()).criteria;
        scenario.confidence = own.confidence;
    }
    m_choices.inherited = product;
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
    return Text::tr("These were set while time was counted in another way, and are not in use until you count it that "
                    "way again: %1.")
        .arg(*list);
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
        return each.criteria.empty() || each.hasOwnTarget() || each.tool || each.effort || each.hasCosts();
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
    const Series& series = *reading.series;
    const double usual = awaitsDate() ? series.calendar->timeOf(endOfDay(usualReleaseDay(*this))) : series.end;
    return {m_choices.releaseTime.value_or(usual), m_choices.mission.value_or(defaultMission(series))};
}

bool Document::awaitsDate() const
{
    return reading.series && reading.series->calendar && (isAboutBacklog(*this) || !m_choices.terms().criteria.empty());
}

ReleaseScenario Document::scenario() const
{
    return scenariosOnOffer().at(m_choices.scenarioOnShow);
}

std::vector<ReleaseScenario> Document::scenariosOnOffer() const
{
    std::vector<ReleaseScenario> all = m_choices.scenarios.empty() ? std::vector{newScenario()} : m_choices.scenarios;
    for (ReleaseScenario& each : all) {
        if (reading.series)
            each = withExamples(std::move(each), *reading.series);
    }
    return all;
}

double Document::intensityTarget() const
{
    const std::map<Goal, double> targets = scenario().targets;
    return targets.contains(Goal::Intensity) ? targets.at(Goal::Intensity) : exampleTarget(*reading.series);
}

bool isAboutBacklog(const Document& document)
{
    const SeriesReading& reading = document.reading;
    if (reading.tests && reading.tests->planned())
        return true;
    // A bare list of dates is a list of failures.
    return reading.bugs
           && (reading.bugs->closing != Closing::Unknown || !reading.bugs->releases.list.empty()
               || document.dataset.layout.find(ColumnRole::Key));
}

std::string releaseToOpenOn(const SeriesReading& reading)
{
    constexpr int fewestToJudge = 10;
    if (!reading.bugs || reading.bugs->releases.list.size() < 2)
        return {};
    const Release& current = reading.bugs->releases.list[*reading.bugs->releases.current];
    return std::ssize(current.bugs) >= fewestFailures || current.own >= fewestToJudge ? current.name : std::string();
}

} // namespace plateau
