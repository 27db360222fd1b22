#pragma once

#include "core/io/formats/workbook.h"
#include "core/io/project/project_content.h"
#include "core/io/refusal.h"

/// The .plateau file, as docs/project-format.md describes it.
namespace plateau {

/// Raise it with any change that an older program would misread, and add a fixture of it to tests/fixtures.
inline constexpr int projectFormatVersion = 3;

/// Judges a file by its name, or by its first member.
bool isProjectFile(const QString& path);

using ProjectResult = std::variant<Refusal, ProjectContent>;

/// Loading never writes to the file.
ProjectResult loadProject(const QString& path);
/// Reads a project from the members of its zip file. Throws a Refusal.
ProjectContent readProject(const PartReader& part);

/// Replaces the file whole or not at all, whatever it holds, and returns the reason if not. A file that the user
/// has named is saved by `replaceProject`.
std::optional<Refusal> saveProject(const ProjectContent& content, const QString& path,
                                   const Progress& progress = runToTheEnd);
/// The bytes of the file, once it is known that they would open again.
std::variant<Refusal, QByteArray> packProject(const ProjectContent& content, const Progress& progress);
/// The members of its zip file.
std::vector<Content> projectParts(const ProjectContent& content);

} // namespace plateau
