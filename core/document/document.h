#pragma once

#include "core/document/choices.h"
#include "core/planning/what_if.h"

namespace plateau {

/// A data set, its series, and all that the user has chosen about it. Copying it shares the table.
class Document {
public:
    Document() = default;
    Document(Dataset table, SeriesReading seriesReading, Choices made = {});

    /// After a change of it, give the new reading to `setReading`.
    Dataset dataset;
    /// Always of the data set as it now is. Not saved.
    SeriesReading reading;

    void setReading(SeriesReading newer);

    /// On the axis of the series.
    const Choices& choices() const { return m_choices; }
    /// On the axis on which the user last changed them. A change of the series leaves these alone, so going back gives
    /// the same numbers to the last digit. Undo swaps them, and the project file stores them.
    const Choices& choicesAsMade() const { return m_asMade; }
    void setChoices(Choices made);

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

    // These need a series, from which they take what the user has not chosen.
    WhatIf whatIf() const;
    /// The one on show, which the release is judged by.
    ReleaseScenario scenario() const;
    /// The scenarios, or else the example.
    std::vector<ReleaseScenario> scenariosOnOffer() const;
    /// That of the scenario on show, or else an example.
    double intensityTarget() const;

private:
    void convertChoices();
    void attachEarlier();

    Choices m_asMade;
    Choices m_choices;
};

} // namespace plateau
