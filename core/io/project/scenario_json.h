#pragma once

#include "core/document/document.h"
#include "core/io/project/json_reader.h"
#include "core/planning/team/team_from_data.h"

#include <QJsonObject>

namespace plateau {

// Scenario files, as docs/planning.md describes them; a project holds the same JSON. Reading throws a Refusal that
// names the field.

JsonReader readScenarioFile(const QString& path);
JsonReader parseScenario(const QByteArray& json);

bool isTeamScenario(const JsonReader& json);

QJsonObject toJson(const ReleaseScenario& scenario);
ReleaseScenario releaseScenarioOf(const JsonReader& json);

/// The scenario on show, with all that it takes to give the same plan without the project.
QJsonObject scenarioFileFor(const Document& document);
/// Converted from the file's `unit`, if it names one, to that of the series.
ReleaseScenario releaseScenarioFor(const JsonReader& json, const Document& document);

/// The document's selection, with the answers that the file carries. They belong to the data set.
Selection selectionWithAnswers(const JsonReader& json, const Document& document);
/// Adds the file's waivers, which belong to the release.
void addWaivers(const JsonReader& json, Choices& choices);

QJsonObject toJson(const TeamScenario& scenario);
/// `series` and `facts`, either of which may be absent, stand in for the fields that the file leaves out. The result
/// may still meet an `objectionTo` it.
TeamScenario teamScenarioOf(const JsonReader& json, const Series* series = nullptr,
                            const std::optional<TeamFacts>& facts = {});

} // namespace plateau
