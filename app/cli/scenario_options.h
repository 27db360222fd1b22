#pragma once

#include "app/cli/command.h"
#include "core/io/project/project_content.h"
#include "core/io/project/scenario_json.h"

namespace plateau::cli {

/// Reads the scenario file, and hands its JSON to `take`, which may throw a Refusal. Throws a Failure that
/// names the file and the field.
void readScenario(const QString& path, const std::function<void(const JsonReader&)>& take);

/// What the current data set tells about its team. Absent without a series, or if its forecast has no total.
std::optional<TeamFacts> teamFactsIn(const ProjectContent& content);

/// With the current data set of `content`, if it has one, standing in for what the file leaves out. Throws a
/// Refusal.
TeamScenario teamScenarioIn(const JsonReader& json, const ProjectContent& content);

/// Throws a Failure at a gate without a target or criteria, and at a field or value that the data lack. `document` may
/// be null.
void refuseWhatCannotBeJudged(const QCommandLineParser& parser, const ReleaseScenario& scenario,
                              const Document* document);

/// The value of --scenario, for a command that takes only one. Throws a Failure at a second.
std::optional<QString> onlyScenarioPath(const QCommandLineParser& parser);
/// Reads a release scenario for a document, and gives the document the file's answers and waivers.
ReleaseScenario takeReleaseScenario(const JsonReader& json, Document& document);

} // namespace plateau::cli
