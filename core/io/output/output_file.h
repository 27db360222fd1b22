#pragma once

#include "core/data/table/import_settings.h"
#include "core/data/table/table.h"
#include "core/io/refusal.h"

#include <QString>

namespace plateau {

/// Replaces a file whole or not at all, and writes into a pipe or a device. Returns the reason if it cannot.
/// `mayReplace` is asked once the new file is complete. If it says no, or throws, the old file stays as it is.
std::optional<Refusal> writeFile(const QString& path, const QByteArray& content,
                                 const std::function<bool()>& mayReplace = {});

/// Puts U+FFFD in the place of each character that XML or HTML cannot hold. Tabs and line feeds stay.
QString printable(QString text);

/// A table for a spreadsheet. A cell of text that it would run as a formula gets an apostrophe in front.
QByteArray toDelimited(const std::vector<Row>& rows, Separator separator);
void appendDelimited(QByteArray& text, const Row& row, Separator separator);

} // namespace plateau
