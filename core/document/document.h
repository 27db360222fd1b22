#pragma once

#include "core/document/choices.h"
#include "core/planning/team/team_scenario.h"
#include "core/planning/what_if.h"

namespace plateau {

/// The choices by the name of their release. The empty name stands for the whole data set, and is always there.
using ChoicesByRelease = std::map<std::string, Choices, std::less<>>;

/// A release that the user drew as a range of dates, in an export that names no versions.
struct DrawnRelease {
    std::string name;
    Timestamp start = 0;
    /// The first second after it. Absent while it goes on.
    std::optional<Timestamp> end = {};

    bool operator==(const DrawnRelease&) const = default;
};

/// Whether a change of the criteria or the confidence is meant for the product or for one release.
enum class Reach { Product, Release };

/// A data set, its series, and all that the user has chosen about it. Copying it shares the table.
class Document {
public:
    Document() = default;
    Document(Dataset table, SeriesReading seriesReading, Choices made = {});

    /// After changing the data set, give the new reading to `setReading`.
    Dataset dataset;
    /// Always of the data set as it now is, or else pending. Not saved.
    SeriesReading reading;

    /// Newest first. After a change of them, call `setReading` too.
    std::vector<DrawnRelease> drawnReleases;

    /// The people who work on this data set. Absent until the user changes the team that starts from the data.
    std::optional<TeamScenario> team;

    void setReading(SeriesReading newer);

    /// The release that is chosen or drawn, or the one that a filter keeps. Empty for the whole.
    const std::string& release() const { return m_release; }
    /// The data set's selection, changed to keep that release, or with an empty name all.
    Selection selectionOf(const std::string& release) const;

    /// The choices of the release, on the axis of the series. A release has those of the whole until the user changes
    /// one, and even then its criteria and confidence follow the product's where the user has not changed them.
    const Choices& choices() const { return m_choices; }
    void setChoices(Choices made);
    /// Each on the axis on which the user last changed it. A change of the series leaves these alone, so going back
    /// gives the same numbers to the last digit. Undo swaps them, and the project file stores them.
    const ChoicesByRelease& choicesAsMade() const { return m_asMade; }
    void restoreChoices(ChoicesByRelease made);
    /// Returns all choices as they would be if the release on show had these.
    ChoicesByRelease choicesWith(Choices made) const;
    /// Returns all choices as they would be after this change of the terms.
    ChoicesByRelease choicesWith(Reach reach, const std::function<void(ReleaseTerms&)>& change) const;
    /// Whether the user has changed a criterion for this release alone. A signature is no such change.
    bool hasOwnCriteria() const;

    /// The series, however few its failures: earlier data sets can guide even that. May be null.
    const Series* anySeries() const { return reading.series ? reading.series.get() : reading.sparse.get(); }
    /// The series if it has too few failures to fit, and an earlier data set to give it a first forecast. Else null.
    const Series* awaitingFailures() const;

    /// The import's, the reading's, and one for the choices that are not in use.
    std::vector<Text> warnings() const;
    /// Names the choices that are not in use. Absent if all are.
    std::optional<Text> noteOnSetAside() const;
    /// Whether values that the user held for the scenario's model are not in use.
    bool lacksHeldValuesFor(const ReleaseScenario& scenario) const;
    /// Whether the user's scenarios are not in use, and they have set no target in their place.
    bool lacksScenarios() const;

    /// Whether a scenario holds more than criteria: a target, costs or a tool of the user's own.
    bool plansByCost() const;

    /// `common`, with this data set's window and covariates, and its held values for the model.
    FitOptions optionsFor(const Model& model, FitOptions common) const;
    /// A forecast starts from all the data.
    FitOptions forecastOptions(const Model& model, const FitOptions& common) const;
    const Model& modelOf(const ReleaseScenario& scenario) const;
    FitOptions scenarioOptions(const ReleaseScenario& scenario, const FitOptions& common) const;

    /// The one on show, without the values of its examples.
    ReleaseScenario scenarioAsKept() const;

    // These take from the series what the user has not chosen. Only the scenarios do without one.
    /// The one release time of all pages. Until the user chooses, it is 13 weeks after the export where `awaitsDate`
    /// holds, and otherwise the end of the data.
    WhatIf whatIf() const;
    /// Whether the data have dates, and a backlog or criteria whose chances are wanted for a day ahead.
    bool awaitsDate() const;
    /// The one on show, which the release is judged by.
    ReleaseScenario scenario() const;
    /// The scenarios, or else the example.
    std::vector<ReleaseScenario> scenariosOnOffer() const;
    /// The target of the scenario on show, or else an example.
    double intensityTarget() const;

private:
    std::string selectedRelease() const;
    /// The name under which the choices of the release on show are kept.
    std::string choicesKey() const;
    void convertChoices();
    void inheritTerms(bool hasOwnChoices);
    void attachEarlier();

    ChoicesByRelease m_asMade{{{}, {}}};
    std::string m_release;
    Choices m_choices;
};

/// Whether the data are a tracker's, or follow a test plan: then the Overview and page one are about the backlog.
bool isAboutBacklog(const Document& document);

/// The release that an export opens on: the current one, if it has two or more and that one has enough to judge.
/// Empty for the whole product.
std::string releaseToOpenOn(const SeriesReading& reading);

} // namespace plateau
