#pragma once

#include "core/io/project/project_file.h"

/// Saving a project where another may already be, without losing that one.
namespace plateau {

/// The SHA-256 of a file's bytes, in hexadecimal. It is empty if there is no such file, or it cannot be read.
using Fingerprint = QByteArray;

Fingerprint fingerprintOf(const QString& path);

/// Whether a file is there that is a project by its name or by its content, even a damaged or a newer one.
bool holdsProject(const QString& path);

/// The file is no longer the one that the caller knew, and was left alone.
struct ChangedOnDisk {};

/// A successful save gives the fingerprint of the new file.
using ReplacementResult = std::variant<Refusal, ChangedOnDisk, Fingerprint>;

/// Saves as `saveProject` does, but never over a project of a newer format. With `known`, the file is replaced only
/// if it still has that fingerprint. Without it, a project that is replaced is kept as PATH.bak.
ReplacementResult replaceProject(const ProjectContent& content, const QString& path,
                                 const std::optional<Fingerprint>& known, const Progress& progress = runToTheEnd);

} // namespace plateau
