#pragma once

#include "core/data/base/progress.h"
#include "core/io/formats/sheet.h"

#include <QString>

/// Tells formats apart by their content, never by their name. Each function throws a Refusal, and Cancelled.
namespace plateau {

QByteArray readFile(const QString& path);

/// The files in an archive, in order of name; anything else as it is.
std::vector<Content> unpack(Content content);

std::vector<Sheet> readSheets(const QByteArray& bytes, const ImportSettings& settings, const Progress& progress);

/// "*.csv *.xlsx" and so on, for a file dialog.
QString importablePatterns();

} // namespace plateau
